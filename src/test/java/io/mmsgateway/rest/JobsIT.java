package io.mmsgateway.rest;

import static io.mmsgateway.testing.Values.text;
import static io.vertx.core.Future.failedFuture;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.file.ObtainFile;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.mms.vmd.Status;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The resources for jobs of several steps, against the demo plant. */
class JobsIT extends DemoDevices {
  @ParameterizedTest
  @CsvSource({
    "d,domains/D0/content,0",
    "d,domains/D1/content,1968",
    "d,domains/D2/content,300001",
    "d,files/F0,0",
    "d,files/dir/F%5C1,1968",
    "d,files/%2FF2,300001",
    "old,domains/D/content,200000",
    "old,files/F,200000"
  })
  void whatIsSentComesBackIdentical(String id, String path, int size) {
    byte[] content = new byte[size];
    new Random(size).nextBytes(content);
    upload(id + "/" + path, content).ok();
    assertThat(http.get(id + "/" + path).response().body()).isEqualTo(content);
    assertThat(upload(id + "/" + path, content).status()).isEqualTo(409);
    http.send(http.request(id + "/" + path.replace("/content", "")).DELETE()).ok();
    assertThat(http.get(id + "/" + path).status()).isEqualTo(404);
  }

  @Test
  void aDomainKeepsItsCapabilitiesAndItsCodedContent() {
    byte[] coded = HexFormat.of().parseHex(ScriptedDevice.ber("28(81('one')) 28(81('two'))"));
    upload(
            "d/domains/Coded/content?sharable=true",
            coded,
            "MMS-Capabilities",
            "heater, steam",
            "MMS-Load-Data",
            "coded")
        .ok();
    Http.Reply back = http.get("d/domains/Coded/content");
    assertThat(back.response().body()).isEqualTo(coded);
    assertThat(List.of(back.header("MMS-Capabilities"), back.header("MMS-Load-Data")))
        .containsExactly("heater,steam", "coded");
    assertThat(http.get("d/domains/Coded").ok().get("sharable").asBoolean()).isTrue();
    upload("d/domains/Bad/content", "plain".getBytes(UTF_8), "MMS-Load-Data", "coded")
        .problem(400, "invalid-content");
    upload("d/domains/Bad/content", coded, "MMS-Capabilities", "wings")
        .problem(422, "capability-unknown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"domains/Cut/content", "files/CUT", "units/Cut/content"})
  void aCallerWhoGoesAwayWhileSendingLeavesNothingOnTheDevice(String path) throws IOException {
    String start =
        "{\"beginDomainDef\":{\"domainName\":\"Cut\",\"capabilities\":[],\"sharable\":true}}\n{\"endDomainDef\":\"Cut\"}\n{\"piDefinition\":{\"piName\":\"Cut\",\"listOfDomains\":[\"Cut\"]}}\n"
            + "{\"endDomainDef\":\"X\"}\n"
            + " ".repeat(10_000);
    int puts = device.requests(ObtainFile.Request.class).size();
    try (Socket socket =
        call(
            "PUT /api/v1/devices/d/"
                + path
                + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 1000000\r\n\r\n"
                + start)) {
      Wait.until(
          () ->
              assertThat(
                      path.startsWith("files")
                          ? device.requests(ObtainFile.Request.class).size() > puts
                          : text(http.get(path.startsWith("units") ? "d/programs" : "d/domains")
                                  .ok())
                              .contains("Cut"))
                  .isTrue());
      socket.setSoLinger(true, 0);
    }
    Wait.until(() -> assertThat(http.get("d").ok().at("/pool/inFlight").asInt()).isZero());
    Wait.until(
        () ->
            assertThat(
                    Stream.of("domains", "files", "programs", "units")
                        .map(kind -> http.get("d/" + kind).text())
                        .collect(joining()))
                .doesNotContainIgnoringCase("cut"));
    assertThat(http.get("d/notifications?kind=gap").ok().get("notifications")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"domains/Long/content", "files/LONG"})
  void aCallerWhoGoesAwayWhileReceivingLeavesNothingOpen(String path) throws IOException {
    upload("d/" + path, new byte[20 << 20]).ok();
    try (Socket socket =
        call("GET /api/v1/devices/d/" + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n")) {
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 200");
      assertThat(device.openHandles()).isEqualTo(1);
    }
    Wait.until(() -> assertThat(device.openHandles()).isZero());
  }

  @Test
  void aFailureMidwayNeverLooksLikeTheEnd() {
    upload("old/files/HALF", new byte[200_000]).ok();
    AtomicInteger reads = new AtomicInteger();
    old.bend(
        FileRead.Request.class,
        (request, usual) ->
            reads.incrementAndGet() == 2
                ? failedFuture(MmsException.of("file", "other"))
                : usual.get());
    assertThatThrownBy(() -> http.get("old/files/HALF")).hasCauseInstanceOf(IOException.class);
    assertThat(old.openHandles()).isZero();
  }

  @Test
  void filesAreListedAcrossPagesAndRenamedAndTheirNamesStayText() {
    Stream.of("L1", "L2", "L3", "L4").forEach(name -> upload("d/files/" + name, new byte[2]).ok());
    http.send(http.withJson("PATCH", "d/files/L4", "{'name':'L\\r\\nX: y'}")).ok();
    assertThat(http.get("d/files?directory=L").ok().findValuesAsText("name"))
        .contains("L\r\nX: y", "L1", "L2", "L3")
        .doesNotContain("L4", "MANUAL.TXT");
    Http.Reply odd = http.get("d/files/L%0D%0AX:%20y");
    assertThat(odd.header("Content-Disposition"))
        .isEqualTo("attachment; filename*=UTF-8''L%0D%0AX%3A%20y");
    assertThat(odd.header("X")).isNull();
  }

  @Test
  void aProgramMovesThroughItsStatesAndRefusesAWrongTransition() {
    assertThat(text(http.get("d/programs").ok())).contains("'Bake'");
    for (String step :
        List.of("start running", "stop stopped", "resume running", "stop stopped", "reset idle")) {
      http.send(
              http.request("d/programs/Bake/" + step.substring(0, step.indexOf(' ')))
                  .POST(HttpRequest.BodyPublishers.noBody()))
          .ok();
      assertThat(http.get("d/programs/Bake").ok().get("state").asText())
          .isEqualTo(step.substring(step.indexOf(' ') + 1));
    }
    assertThat(
            text(
                http.post("d/programs/Bake/resume", "{}")
                    .problem(409, "object-state-conflict")
                    .at("/serviceError/serviceSpecificInfo")))
        .isEqualTo("{'resume':'idle'}");
    assertThat(
            text(
                http.post("d/programs/None/start", "{}")
                    .problem(404, "object-non-existent")
                    .at("/serviceError/serviceSpecificInfo")))
        .isEqualTo("{'start':'non-existent'}");
    http.post("d/programs/Bake/start", "{'argument':'rye'}").ok();
    http.post("d/programs/Bake/kill", "{}").ok();
    assertThat(text(http.get("d/programs/Bake").ok()))
        .contains("'state':'unrunnable'", "'argument':'rye'");
    http.send(
            http.request("d/programs/Bake/kill")
                .header("Origin", "http://127.0.0.1:1")
                .POST(HttpRequest.BodyPublishers.noBody()))
        .problem(403, "cross-origin");
  }

  @Test
  void aJournalIsReadByTimeAndPageAsJsonOrCsv() {
    http.post("d/services/createJournal", "{'journalName':'Oven/J'}").ok();
    for (int day = 1; day <= 9; day++) {
      http.post(
              "d/services/writeJournal",
              "{'journalName':'Oven/J','listOfJournalEntry':[{'occurrenceTime':'2026-01-0%dT00:00:00Z','entryForm':{'data':{'listOfVariables':[{'variableTag':'@n','valueSpecification':{'integer':-%1$d}}]}}}]}"
                  .formatted(day))
          .ok();
    }
    http.post(
            "d/services/writeJournal",
            "{'journalName':'Oven/J','listOfJournalEntry':[{'occurrenceTime':'2026-02-01T00:00:00Z','entryForm':{'annotation':'=1+1,x'}}]}")
        .ok();
    assertThat(text(http.get("d/journals").ok())).isEqualTo("{'names':['Oven/J','Oven/Log']}");
    String range =
        "d/journals/Oven/J?from=2026-01-02T01:00:00+01:00&to=2026-01-08T00:00:00Z&limit=4";
    JsonNode first = http.get(range).ok();
    JsonNode second = http.get(range + "&after=" + first.get("next").asText()).ok();
    assertThat(
            Stream.of(first, second)
                .map(page -> page.findValuesAsText("value") + " " + page.has("next")))
        .containsExactly("[-2, -3, -4, -5] true", "[-6, -7, -8] false");
    assertThat(http.get(range + "&format=csv").header("Link"))
        .endsWith("&after=" + first.get("next").asText() + ">; rel=\"next\"");
    assertThat(
            http.send(
                    http.request("d/journals/Oven/J?from=2026-01-09T00:00:00Z")
                        .header("Accept", "text/csv"))
                .text())
        .isEqualTo(
            "time,id,kind,name,value\r\n2026-01-09T00:00:00.000Z,0000000000000009,value,'@n,-9\r\n2026-02-01T00:00:00.000Z,000000000000000a,annotation,,\"'=1+1,x\"\r\n");
  }

  @Test
  void aUnitIsLoadedRunAndUploadedAndABadLineUndoesTheLoad() {
    String data = "ab".repeat(5000);
    String unit =
        ("{'beginDomainDef':{'domainName':'UD','capabilities':[],'sharable':false,'loadData':{'nonCoded':'"
                + data
                + "'}}}\n{'endDomainDef':'UD'}\n\n{'piDefinition':{'piName':'UP','listOfDomains':['UD']}}")
            .replace('\'', '"');
    assertThat(
            upload("d/units/U/content", (unit + "\n{}").getBytes(UTF_8))
                .problem(400, "invalid-content")
                .get("detail")
                .asText())
        .startsWith("line 5");
    upload("d/units/U/content", unit.getBytes(UTF_8)).ok();
    assertThat(
            upload("d/units/Twin/content", unit.getBytes(UTF_8))
                .problem(409, "object-exists")
                .get("detail")
                .asText())
        .contains("UD");
    assertThat(HexFormat.of().formatHex(http.get("d/domains/UD/content").response().body()))
        .isEqualTo(data);
    http.post("d/units/U/start", "{}").ok();
    assertThat(http.get("d/programs/UP").ok().get("state").asText()).isEqualTo("running");
    http.post("d/units/U/stop", "{}").ok();
    byte[] uploaded = http.get("d/units/U/content").response().body();
    http.send(http.request("d/units/U").DELETE()).ok();
    upload("d/units/U/content", uploaded).ok();
    assertThat(text(http.get("d/units/U").ok()))
        .isEqualTo("{'name':'U','domains':['UD'],'programs':['UP']}");
    assertThat(http.get("d/units/U/content").response().body()).isEqualTo(uploaded);
  }

  @Test
  void aBlockIsDecodedAndKnowsWhetherItIsInService() {
    assertThat(text(http.get("d/blocks").ok())).isEqualTo("{'names':['TIC101']}");
    assertThat(text(http.get("d/blocks/TIC101").ok()))
        .contains(
            "'inService':true",
            "'description':'Oven temperature'",
            "'processValue':150.0",
            "'setpoint':180.0",
            "'output':100.0",
            "'units':'degC'",
            "'setpointHigh':300.0",
            "'class':'regulatory'",
            "'alarms':[]",
            "'limited':['output-high']",
            "'qualityFlags':[]");
    http.post("d/programs/TIC101/stop", "{}").ok();
    assertThat(text(http.get("d/blocks/TIC101").ok()))
        .contains("'inService':false", "'qualityFlags':['not-executing']");
    http.get("d/blocks/Oven").problem(404, "object-non-existent");
  }

  @Test
  void theGenericWriteObeysThePatternsAndTheVariablesType() {
    String write =
        "{'variableAccessSpecification':{'listOfVariable':[{'variableSpecification':%s}]},'listOfData':[%s]}";
    http.post("some/services/write", write.formatted("{'name':'Wide'}", "{'floatingPoint':0.1}"))
        .ok();
    assertThat(device.get("Wide")).isEqualTo("0.1");
    int sent = device.requests(Write.Request.class).size();
    http.post("some/services/write", write.formatted("{'name':'Wide'}", "{'boolean':true}"))
        .problem(422, "value-does-not-fit");
    http.post(
            "d/services/write", write.formatted("{'name':'Recipe/Minutes'}", "{'unsigned':70000}"))
        .problem(422, "value-does-not-fit");
    http.post(
            "some/services/write",
            write.formatted("{'name':'Oven/Setpoint'}", "{'floatingPoint':1}"))
        .problem(403, "not-writable");
    http.post(
            "some/services/write",
            write.formatted("{'address':{'numericAddress':100}}", "{'floatingPoint':1}"))
        .problem(403, "not-writable");
    http.post(
            "some/services/write",
            "{'variableAccessSpecification':{'variableListName':'Oven/Batch'},'listOfData':[{'unsigned':1},{'boolean':true},{'boolean':true}]}")
        .problem(403, "not-writable");
    assertThat(device.requests(Write.Request.class)).hasSize(sent);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      some/services/stop | {'programInvocationName':'TIC101'} | 403 | not-writable | writable: true
      some/programs/TIC101/stop | {} | 403 | not-writable | writable: true
      some/services/identify | {'listOfModifiers':[{'attachToSemaphore':{'semaphoreName':'Door'}}]} | 403 | not-writable | writable: true
      old/services/kill | {'programInvocationName':'Bake'} | 501 | service-not-offered | kill
      old/services/stopUnitControl | {'value':'Line'} | 501 | building-block-not-negotiated | cspi
      old/services/deleteAccessControlList | {'value':'L'} | 501 | service-not-offered | version 3
      old/services/start | {'programInvocationName':'Bake','serviceExt':{'start':{'normal':{}}}} | 501 | building-block-not-negotiated | csr
      old/services/alterEventConditionMonitoring | {'eventConditionName':'C','evaluationInterval':1} | 501 | building-block-not-negotiated | cei
      old/services/read | {'variableAccessSpecification':{'listOfVariable':[{'variableSpecification':{'name':'V'},'alternateAccess':[]}]}} | 501 | building-block-not-negotiated | valt
      old/services/defineEventAction | {'eventActionName':'A','confirmedServiceRequest':{'kill':{'programInvocationName':'P'}}} | 501 | service-not-offered | kill
      d/services/reconfigureProgramInvocation | {} | 501 | service-has-no-tag | no tag
      d/services/downloadSegment | {} | 404 | unknown-service | not a request
      d/services/fly | {} | 404 | unknown-service | no service
      d/services/start | {'programName':'Bake'} | 400 | invalid-request | programName
      d/services/status | {} | 400 | invalid-request | value
      d/services/stop | {'programInvocationName':'P','serviceExt':{'start':{'normal':{}}}} | 400 | invalid-request | serviceExt.start
      d/services/abort | {} | 400 | invalid-request | MMS-Association
      """)
  void aRefusalNamesItsCauseAndSendsNothing(
      String path, String body, int status, String code, String detail) {
    Supplier<Long> sent =
        () ->
            Stream.of(device, old)
                .flatMap(one -> one.requests(ConfirmedRequest.class).stream())
                .filter(request -> !(request instanceof Status.Request))
                .count();
    long before = sent.get();
    assertThat(http.post(path, body).problem(status, code).get("detail").asText()).contains(detail);
    assertThat(sent.get()).isEqualTo(before);
  }

  @Test
  void aDeviceShowsItsSubsetAndItsClasses() {
    assertThat(text(http.get("d").ok()))
        .contains("'version':4", "'cspi'", "'recl'", "'isaClasses':[1,2,3,4,5,6]", "'vMDStop'");
    assertThat(text(http.get("old").ok()))
        .contains(
            "'version':0",
            "'buildingBlocks':['str1','str2','vnam','vadr','vsca','tpy','vlis']",
            "'isaClasses':[1,2,6]")
        .doesNotContain("'exchangeData'");
  }

  private static Http.Reply upload(String path, byte[] content, String... headers) {
    HttpRequest.Builder request =
        http.request(path).PUT(HttpRequest.BodyPublishers.ofByteArray(content));
    return http.send(headers.length == 0 ? request : request.headers(headers));
  }

  private static Socket call(String request) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), http.port());
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }
}
