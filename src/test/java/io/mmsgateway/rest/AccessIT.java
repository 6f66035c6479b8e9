package io.mmsgateway.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Audit;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Events;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Issuer;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged gateway, with keys and an issuer. */
class AccessIT {
  private static final List<String> ROLES = List.of("viewer", "operator", "engineer");
  private static final String KEYS =
      """
      auth:
        api-keys:
          - {name: viewer, key: viewer-s3cret-0123456789, role: viewer}
          - {name: operator, key: operator-s3cret-0123456789, role: operator}
          - {name: engineer, key: engineer-s3cret-0123456789, role: engineer}
          - {name: cell, key: cell-s3cret-0123456789, role: engineer, devices: ["ov*"]}
          - {name: rotating, key: "${file:rotating.key}", role: viewer}
        oidc: {issuer: "%s", audience: gateway}
      """;

  /** By the operations' IDs. Services are not here: services.tsv says which change a device. */
  private static final Map<String, String> NEEDED =
      Map.of(
          "viewer",
              "listDevices getDevice getCaller getGateway getWritable stream listNotifications listVariables readVariable readBatch getType exportTags listAlarms listDomains getDomain listFiles listPrograms getProgram listJournals getJournal listUnits getUnit listBlocks getBlock listControls getControl getModel getLogicalDevice getLogicalNode readDataSet holdAssociation renewAssociation releaseAssociation",
          "operator",
              "writeVariable writeBatch acknowledgeAlarm performControl stepControl write acknowledgeEventNotification",
          "engineer",
              "removeDomain uploadDomain downloadDomain getFile putFile renameFile removeFile controlProgram removeUnit startUnit stopUnit uploadUnit loadUnit startTrace getTrace stopTrace initiateUploadSequence uploadSegment terminateUploadSequence fileOpen fileRead fileClose unitControlUpload");

  @TempDir static Path directory;
  @AutoClose static Issuer issuer;
  @AutoClose static TestDevice device;
  @AutoClose static RunningGateway gateway;
  static Http http;
  static Audit audit;
  @AutoClose static Mosquitto broker;

  @BeforeAll
  static void start() throws Exception {
    issuer = new Issuer();
    device =
        new TestDevice(new Behaviour().password("device-s3cret"))
            .withDemoPlant()
            .add("Set", Values.INT, "0")
            .add("Locked", Values.INT, "0")
            .addList("List", "Set");
    Files.writeString(directory.resolve("rotating.key"), "first-s3cret-0123456789\n");
    broker = new Mosquitto(directory);
    gateway =
        RunningGateway.start(
            directory,
            KEYS.formatted(issuer.url())
                + """
        mqtt: {url: "tcp://127.0.0.1:%d", commands: true}
        audit: {console: true}
        devices:
          oven: {host: 127.0.0.1, port: %d, password: device-s3cret, writable: true}
          other: {host: 127.0.0.1, port: %2$d, password: device-s3cret, writable: [Set]}
          off: {enabled: false}
        """
                    .formatted(broker.port(), device.port()));
    http = gateway.http();
    audit = new Audit(directory);
    Stream.of("oven", "other")
        .forEach(
            id ->
                Wait.until(
                    () ->
                        assertThat(call("viewer", "GET", id, "").ok().get("state").asText())
                            .isEqualTo("connected")));
  }

  @AfterAll
  static void noSecretWasLogged() {
    assertThat(
            gateway.process().err()
                + gateway.process().out()
                + audit.text()
                + http.get("/q/metrics").text())
        .contains("audit {")
        .doesNotContain("s3cret", "eyJ");
  }

  @Test
  void everyRouteAgainstEveryRole() throws IOException {
    Map<String, String> needed = new HashMap<>();
    Files.readAllLines(Outside.shared("standards/services.tsv")).stream()
        .map(row -> row.split("\t", -1))
        .forEach(row -> needed.put(row[0], row[7].equals("reads") ? "viewer" : "engineer"));
    NEEDED.forEach(
        (role, operations) ->
            Stream.of(operations.split(" ")).forEach(operation -> needed.put(operation, role)));
    List<String> seen = new ArrayList<>();
    new YAMLMapper()
        .readTree(http.get("/q/openapi").text())
        .get("paths")
        .forEachEntry(
            (template, item) ->
                item.forEachEntry(
                    (method, operation) -> {
                      String id = operation.get("operationId").asText();
                      String path =
                          template.replace("{device}", "off").replaceAll("\\{[^}]+}", "x")
                              + (id.equals("stream") ? "?device=nothing" : "");
                      String verb = method.toUpperCase(Locale.ROOT);
                      seen.add(id);
                      assertThat(operation.get("x-role").asText()).as(id).isEqualTo(needed.get(id));
                      assertThat(call(null, verb, path, "{}").header("WWW-Authenticate"))
                          .as(id)
                          .startsWith("Bearer");
                      call("wrong", verb, path, "{}").problem(401, "unauthenticated");
                      for (String role : ROLES) {
                        Http.Reply reply = call(role, verb, path, "{}");
                        assertThat(reply.status() == 401 || reply.text().contains("\"forbidden\""))
                            .as("%s refused to %s: %s", id, role, reply.text())
                            .isEqualTo(ROLES.indexOf(role) < ROLES.indexOf(needed.get(id)));
                      }
                      if (template.contains("{device}") || id.equals("stream")) {
                        call("cell", verb, path, "{}").problem(403, "forbidden");
                      }
                    }));
    assertThat(seen)
        .hasSizeGreaterThan(150)
        .containsAll(List.of(String.join(" ", NEEDED.values()).split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "GET,/api/v1/nothing",
    "GET,/api",
    "HEAD,oven/files/MANUAL.TXT",
    "OPTIONS,oven",
    "GET,oven/files/MANUAL.TXT/",
    "GET,oven/domains/Recipe/content/",
    "GET,oven/domains/Recipe/%63ontent",
    "GET,oven/variables/../files/MANUAL.TXT",
    "GET,oven/variables/%2e%2e/files/MANUAL.TXT",
    "GET,oven//files//MANUAL.TXT",
    "GET,/q/../api/v1/devices/oven/files/MANUAL.TXT",
    "POST,oven/services/%6bill",
    "POST,oven/services/kill/"
  })
  void noOtherSpellingGetsPast(String method, String path) {
    assertThat(call(null, method, path, "{}").status()).isEqualTo(401);
    assertThat(call("viewer", method, path, "{}").status()).isEqualTo(403);
  }

  @Test
  void neitherASemicolonNorAModifierGetsPast() {
    call("viewer", "GET", "oven/domains/Recipe/content;x", "").problem(400, "invalid-request");
    call(null, "GET", "/api;x/v1/devices", "").problem(400, "invalid-request");
    call(
            "operator",
            "POST",
            "oven/services/identify",
            "{'listOfModifiers':[{'attachToSemaphore':{'semaphoreName':'Door'}}]}")
        .problem(403, "forbidden");
    call("viewer", "POST", "oven/services/identify", "{}").ok();
  }

  @Test
  void readingAControlsSboIsSelectingIt() {
    for (String name :
        List.of(
            "LD/GGIO1$CO$Pos$SBO",
            "LD/GGIO1%24CO%24Pos%24%53BO",
            "LD/GGIO1.Pos.SBO[CO]",
            "LD/GGIO1$CO.Pos.SBO")) {
      call("viewer", "GET", "oven/variables/" + name, "").problem(403, "forbidden");
      call("operator", "GET", "other/variables/" + name, "").problem(403, "not-writable");
      call("operator", "GET", "oven/variables/" + name, "").problem(404, "object-non-existent");
    }
    Map.of(
            "read",
            "{'variables':['Set','LD/GGIO1$CO$Pos$\\u0053BO']}",
            "services/read",
            "{'variableAccessSpecification':{'listOfVariable':[{'variableSpecification':{'name':'LD/GGIO1$CO$Pos$SBO'}}]}}")
        .forEach(
            (route, body) -> {
              call("viewer", "POST", "oven/" + route, body).problem(403, "forbidden");
              call("operator", "POST", "other/" + route, body).problem(403, "not-writable");
            });
    audit.await("failed", "Pos$SBO");
    call("viewer", "GET", "oven/variables/LD/GGIO1$CO$Pos$SBOw", "")
        .problem(404, "object-non-existent");
  }

  @Test
  void aMisplacedPasswordIsNotEchoed() {
    for (String condition : List.of("{'password':'list-s3cret'}", "[{'password':'s3cret'}]")) {
      assertThat(
              call(
                      "engineer",
                      "POST",
                      "oven/services/defineAccessControlList",
                      "{'accessControlListName':'x','accessControlListElements':{'readAccessCondition':%s}}"
                          .formatted(condition))
                  .problem(400, "invalid-request")
                  .toString())
          .doesNotContain("s3cret");
    }
  }

  @Test
  void aCredentialSeesOnlyItsDevices() throws IOException {
    assertThat(call("cell", "GET", "/api/v1/devices", "").ok().findValuesAsText("id"))
        .containsExactly("oven");
    assertThat(Values.text(call("cell", "GET", "/api/v1/caller", "").ok()))
        .isEqualTo("{'name':'cell','kind':'api-key','role':'engineer','devices':['ov*']}");
    call("cell", "GET", "other/variables/Set", "").problem(403, "forbidden");
    try (Events all = stream(key("viewer"));
        Events some = stream(key("cell"))) {
      device.report("List");
      all.await(message -> message.path("device").asText().equals("other"));
      device.report("List");
      Wait.until(
          () -> assertThat(some.data()).filteredOn(message -> message.has("seq")).hasSize(2));
      assertThat(some.data()).allMatch(message -> message.get("device").asText().equals("oven"));
    }
  }

  @Test
  void aTokenCarriesItsRole() throws Exception {
    String operator = "Bearer " + issuer.token("{'roles':['operator']}");
    http.put("oven/variables/Set", "{'value':71}", "Authorization", operator).ok();
    assertThat(audit.await("done", "\"value\":71").get("who").asText()).isEqualTo("token:shift-a");
    http.post("oven/programs/Bake/start", "{}", "Authorization", operator)
        .problem(403, "forbidden");
    http.post("oven/read", "{}", "Authorization", "Bearer " + issuer.token("{}"))
        .problem(403, "forbidden");
    assertThat(
            http.post(
                    "oven/read",
                    "{}",
                    "Authorization",
                    "Bearer " + issuer.token("{'exp':1700000000}"))
                .problem(401, "unauthenticated")
                .get("detail")
                .asText())
        .contains("Expired");
    try (Events events =
        stream(
            issuer.token(
                "{'roles':['viewer'],'exp':%d}".formatted(Instant.now().getEpochSecond() - 27)))) {
      Wait.until(() -> assertThat(events.hasEnded()).isTrue());
    }
  }

  @Test
  void aChangedKeyFileTakesEffectAndEndsItsStreams() throws IOException {
    try (Events events = stream("first-s3cret-0123456789")) {
      Files.writeString(directory.resolve("rotating.key"), "second-s3cret-0123456789\n");
      Wait.until(() -> assertThat(events.hasEnded()).isTrue());
    }
    call("first", "GET", "oven", "").problem(401, "unauthenticated");
    http.send(http.request("oven").header("X-API-Key", key("second"))).ok();
  }

  @Test
  void changesAndRefusalsAreOnTheRecord() {
    call("operator", "PUT", "oven/variables/Set", "{'value':41}").ok();
    assertThat(
            Values.text(
                ((ObjectNode) audit.await("done", "\"value\":41")).without(List.of("time", "id"))))
        .isEqualTo(
            "{'who':'api-key:operator','role':'operator','from':'127.0.0.1','via':'rest','device':'oven','action':'PUT /api/v1/devices/oven/variables/Set','value':{'value':41},'outcome':'done'}");
    call("viewer", "PUT", "oven/variables/Set", "{'value':42}").problem(403, "forbidden");
    assertThat(audit.await("refused", "\"value\":42").get("who").asText())
        .isEqualTo("api-key:viewer");
    call(null, "PUT", "oven/variables/Marked?key=in-the-query-s3cret", "{'value':43}")
        .problem(401, "unauthenticated");
    assertThat(audit.await("refused", "Marked").get("who").asText()).isEqualTo("unknown");
    call(
            "operator",
            "POST",
            "other/write",
            "{'writes':[{'variable':'Set','value':44},{'variable':'Locked','value':1}]}")
        .ok();
    assertThat(audit.await("partly-done", "\"value\":44").at("/failures/0/error/code").asText())
        .isEqualTo("not-writable");
    call("operator", "PUT", "oven/variables/Set", "{'value':'45'}")
        .problem(422, "value-does-not-fit");
    audit.await("failed", "\"value\":\"45\"");
    call(
            "operator",
            "POST",
            "oven/services/write",
            "{'variableAccessSpecification':{'listOfVariable':[{'variableSpecification':{'name':'Missing'}}]},'listOfData':[{'integer':46}]}")
        .ok();
    audit.await("failed", "\"integer\":46");
    assertThat(call("engineer", "GET", "oven/files/MANUAL.TXT", "").status()).isEqualTo(200);
    audit.await("done", "GET /api/v1/devices/oven/files/MANUAL.TXT");
    call("cell", "GET", "/api/v1/stream?device=other", "").problem(403, "forbidden");
    audit.await("refused", "stream?device=other");
    assertThat(http.get("/q/metrics").text())
        .containsPattern("mms_refusals_total\\{reason=\"forbidden\"} [1-9]");
  }

  @Test
  void soAreThoseOverMqtt() {
    Wait.until(() -> assertThat(http.get("/q/metrics").text()).contains("mms_mqtt_connected 1"));
    Map.of(
            "{'id':1,'writes':[{'variable':'Set','value':51}]}",
            "done",
            "{'id':2,'writes':[{'variable':'Locked','value':52}]}",
            "refused",
            "{'id':3,'write':53}",
            "refused")
        .forEach(
            (command, outcome) -> {
              String json = command.replace('\'', '"');
              broker.publish("mms/other/commands", json);
              assertThat(Values.text(audit.await(outcome, json)))
                  .contains(
                      "'who':'mqtt','from':'tcp://127.0.0.1:"
                          + broker.port()
                          + "','via':'mqtt','device':'other','action':'mms/other/commands'");
            });
  }

  @Test
  void oneCallersKeyGetsNoOthersAnswer() {
    for (String role : List.of("operator", "engineer", "engineer")) {
      http.put(
              "oven/variables/Locked",
              "{'value':61}",
              "X-API-Key",
              key(role),
              "Idempotency-Key",
              "same")
          .ok();
    }
    audit.await("replayed", "\"value\":61");
    assertThat(audit.lines())
        .filteredOn(
            line ->
                line.at("/value/value").asInt() == 61
                    && line.get("outcome").asText().equals("done"))
        .hasSize(2);
  }

  @Test
  void oneCallerCannotTakeAllStreams() throws IOException {
    List<Events> open = IntStream.range(0, 64).mapToObj(i -> stream(key("operator"))).toList();
    call("operator", "GET", "/api/v1/stream", "").problem(429, "too-many-streams");
    stream(key("engineer")).close();
    for (Events events : open) {
      events.close();
    }
  }

  @Test
  void aTraceFeedsDecodeAndHoldsNoPassword() throws IOException {
    call("engineer", "PUT", "oven/trace", "{'duration':'1m'}").ok();
    String held = call("viewer", "POST", "oven/associations", "{}").ok().get("id").asText();
    call("viewer", "DELETE", "oven/associations/" + held, "").ok();
    call("viewer", "GET", "oven/variables/Oven/Temperature", "").ok();
    call("viewer", "GET", "other/variables/Oven/Heating", "").ok();
    call(
            "engineer",
            "POST",
            "oven/services/defineAccessControlList",
            "{'accessControlListName':'Acl','accessControlListElements':{'readAccessCondition':{'password':{'charstring':'list-s3cret'}}}}")
        .ok();
    call("engineer", "DELETE", "oven/trace", "").ok();
    call("viewer", "GET", "oven/variables/Oven/BatchCount", "").ok();
    String trace = call("engineer", "GET", "oven/trace", "").text();
    assertThat(trace)
        .contains("sent on association", "# left out")
        .doesNotContain(ScriptedDevice.ascii("s3cret"));
    try (Child decode = Child.gateway(directory, "decode").input(trace)) {
      assertThat(decode.exit()).as(decode.out()).isZero();
      assertThat(decode.out())
          .contains(
              "initiateRequestPDU", "initiateResponsePDU", "Oven/Temperature", "floatingPoint")
          .doesNotContain("Heating", "BatchCount");
    }
  }

  private static Events stream(String credential) {
    return new Events(
        http, http.request("/api/v1/stream").header("Authorization", "Bearer " + credential));
  }

  private static String key(String name) {
    return name + "-s3cret-0123456789";
  }

  private static Http.Reply call(String name, String method, String path, String json) {
    HttpRequest.Builder request =
        method.matches("PUT|POST|PATCH")
            ? http.withJson(method, path, json)
            : http.request(path).method(method, HttpRequest.BodyPublishers.noBody());
    return http.send(
        name == null ? request : request.header("Authorization", "Bearer " + key(name)));
  }
}
