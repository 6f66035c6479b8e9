package io.mmsgateway.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.profile.iec61850.ControlModel;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged gateway against servers that are not ours. Each test runs if its port is given; the
 * names default to those of libiec61850's examples.
 */
class InteropIT {
  private static final String HOST = System.getProperty("interop.host", "127.0.0.1");
  private static final String MEASURED =
      System.getProperty("interop.measured", "simpleIOGenericIO/GGIO1.AnIn1[MX]");
  private static final String TEXT =
      System.getProperty("interop.text", "simpleIOGenericIO/GGIO1.NamPlt.vendor[DC]");
  private static final List<String> BLOCKS =
      names(
          "interop.reports",
          "simpleIOGenericIO/LLN0.BR.Measurements,simpleIOGenericIO/LLN0.RP.EventsRCB");
  private static final String SPARE =
      System.getProperty("interop.spare", "simpleIOGenericIO/LLN0.BR.EventsBRCB");

  @TempDir Path directory;

  @Test
  void browseReadWriteAndReports() throws IOException {
    try (RunningGateway gateway =
        start(
            "interop.port",
            "writable: ['%s'], reports: %s".formatted(TEXT, Json.text(Json.strings(BLOCKS))))) {
      Http http = gateway.http();
      JsonNode names = http.get("peer/variables").ok().get("names");
      assertThat(names).map(JsonNode::asText).contains(Reference.parse(MEASURED).toString());
      JsonNode all =
          http.post("peer/read", Json.text(Json.object("variables", names))).ok().get("results");
      assertThat(all)
          .hasSameSizeAs(names)
          .filteredOn(sample -> sample.has("error"))
          .map(sample -> sample.at("/error/code").asText())
          .doesNotContain("protocol-error", "invalid-value", "internal-error", "timeout");
      assertThat(http.get("peer/types/" + MEASURED).ok().findValuesAsText("componentName"))
          .contains("q", "t");
      assertThat(http.get("peer/variables/" + MEASURED).ok().fieldNames())
          .toIterable()
          .contains("value", "quality", "time");
      http.get("peer/variables/" + MEASURED.replace("/", "/No"))
          .problem(404, "object-non-existent");
      assertThat(http.get("peer/model").ok().at("/logicalDevices/0/dataSets")).isNotEmpty();
      assertThat(http.get("peer/model/" + MEASURED.substring(0, MEASURED.indexOf('.'))).text())
          .contains(MEASURED);

      JsonNode before = http.get("peer/variables/" + TEXT).ok().get("value");
      http.put("peer/variables/" + TEXT, "{'value':'interop'}").ok();
      assertThat(http.get("peer/variables/" + TEXT).ok().get("value").asText())
          .isEqualTo("interop");
      http.put("peer/variables/" + TEXT, Json.text(Json.object("value", before))).ok();

      Wait.until(
          () ->
              assertThat(notifications(http, "report").findValuesAsText("name"))
                  .containsAll(BLOCKS));
      assertThat(notifications(http, "report").findValuesAsText("variable"))
          .isNotEmpty()
          .allMatch(name -> name.matches(".+/.+\\[[A-Z]{2}]"));
      assertThat(notifications(http, "gap").findValuesAsText("reason"))
          .doesNotContain("unreadable-notification", "association-lost");
      gateway.process().stop();
    }
  }

  @Test
  void aCreatedDataSetIsReportedAndResumedAfterAKill() throws IOException {
    String settings =
        "reports: [{name: %s, variables: ['%s'], integrity: 100ms}]".formatted(SPARE, MEASURED);
    int before;
    try (RunningGateway gateway = start("interop.port", settings)) {
      Wait.until(
          () ->
              assertThat(notifications(gateway.http(), "report").findValuesAsText("variable"))
                  .contains(MEASURED));
      before = notifications(gateway.http(), "gap").size();
    }
    try (RunningGateway gateway = start("interop.port", settings)) {
      int reports = notifications(gateway.http(), "report").size();
      Wait.until(
          () ->
              assertThat(notifications(gateway.http(), "report")).hasSizeGreaterThan(reports + 5));
      assertThat(
              notifications(gateway.http(), "gap").findValuesAsText("reason").stream().skip(before))
          .containsExactly("unclean-stop");
      assertThat(notifications(gateway.http(), "report").findValuesAsText("entryId"))
          .doesNotHaveDuplicates();
      gateway.process().stop();
    }
  }

  @Test
  void autoTakesEachDataSet() throws IOException {
    try (RunningGateway gateway = start("interop.port", "reports: auto")) {
      JsonNode subscriptions = gateway.http().get("peer").ok().get("subscriptions");
      assertThat(subscriptions).allMatch(one -> one.get("active").asBoolean());
      assertThat(subscriptions.findValuesAsText("dataSet")).isNotEmpty().doesNotHaveDuplicates();
      Wait.until(
          () ->
              assertThat(notifications(gateway.http(), "report").findValuesAsText("name"))
                  .containsAll(subscriptions.findValuesAsText("dataSet")));
      gateway.process().stop();
    }
  }

  /**
   * Five single points: one of each model in their order, and one that fails at its termination.
   */
  @Test
  void allFourControlModels() throws IOException {
    List<String> controls =
        names(
            "interop.controls",
            IntStream.of(1, 2, 3, 4, 9)
                .mapToObj(i -> "simpleIOGenericIO/GGIO1.SPCSO" + i)
                .collect(joining(",")));
    try (RunningGateway gateway = start("interop.control-port", "writable: true")) {
      Http http = gateway.http();
      for (int i = 0; i < 4; i++) {
        for (boolean value : List.of(true, false)) {
          JsonNode result =
              http.post("peer/controls/" + controls.get(i), "{'value':" + value + "}").ok();
          assertThat(result.get("model").asText() + " " + result.get("outcome").asText())
              .isEqualTo(
                  Spelling.of(ControlModel.values()[i + 1]) + (i < 2 ? " accepted" : " completed"));
          Wait.until(
              () ->
                  assertThat(
                          http.get(
                                  "peer/variables/" + result.get("control").asText() + ".stVal[ST]")
                              .ok()
                              .get("value")
                              .asBoolean())
                      .isEqualTo(value));
        }
      }
      for (String control :
          List.of("peer/controls/" + controls.get(1), "peer/controls/" + controls.get(3))) {
        http.post(control + "/select", "{'value':true}").ok();
        http.post(control + "/cancel", "{}").ok();
        assertThat(http.post(control + "/operate", "{'value':true}").json().get("outcome").asText())
            .isEqualTo("failed");
        http.post(control + "/select", "{'value':true}").ok();
        http.post(control + "/operate", "{'value':true}").ok();
      }
      http.post("peer/controls/" + controls.get(3) + "/operate", "{'value':true}")
          .problem(409, "object-not-selected");
      assertThat(
              Values.text(http.post("peer/controls/" + controls.get(4), "{'value':true}").json()))
          .contains("'outcome':'failed','stage':'termination'");
    }
  }

  @Test
  void onlyTheRightPasswordGetsIn() throws IOException {
    try (RunningGateway gateway =
            start(
                "interop.password-port",
                "password: '" + System.getProperty("interop.password", "user1@testpw") + "'");
        Child wrong =
            Child.gateway(
                directory,
                "probe",
                HOST + ":" + System.getProperty("interop.password-port"),
                "--password",
                "wrong")) {
      assertThat(gateway.http().get("peer/domains").ok().get("names")).isNotEmpty();
      assertThat(wrong.exit()).isEqualTo(1);
    }
  }

  @Test
  void aFileGoesThereAndBack() throws IOException {
    byte[] content = new byte[300_000];
    new Random(61850).nextBytes(content);
    try (RunningGateway gateway = start("interop.files-port", "writable: true")) {
      Http http = gateway.http();
      http.send(
              http.request("peer/files/interop.bin")
                  .header("Content-Type", "application/octet-stream")
                  .PUT(HttpRequest.BodyPublishers.ofByteArray(content)))
          .ok();
      assertThat(http.get("peer/files").ok().findValuesAsText("name")).contains("interop.bin");
      assertThat(http.get("peer/files/interop.bin").response().body()).isEqualTo(content);
      http.send(http.request("peer/files/interop.bin").DELETE()).ok();
      http.get("peer/files/interop.bin").problem(404, "file-non-existent");
    }
  }

  @Test
  void partsOfAnArrayAreThoseOfTheWhole() throws IOException {
    String array =
        "peer/variables/"
            + System.getProperty("interop.array", "testComplexArray/MHAI1.HA.phsAHar");
    try (RunningGateway gateway = start("interop.array-port", "timeout: 5s")) {
      Function<String, JsonNode> read =
          part -> gateway.http().get(array + part + "[MX]").ok().get("value");
      JsonNode whole = read.apply("").findValue("cVal");
      assertThat(read.apply("(0).cVal").properties())
          .map(Map.Entry::getKey)
          .containsExactlyElementsOf(whole.properties().stream().map(Map.Entry::getKey).toList());
      assertThat(read.apply("[1..3]")).hasSize(3);
      assertThat(gateway.http().get(array + "(7)[MX]").ok().has("quality")).isTrue();
      gateway.http().get(array + "(9999)[MX]").problem(404, "object-non-existent");
    }
  }

  private RunningGateway start(String property, String settings) throws IOException {
    assumeTrue(
        System.getProperty(property) != null, "no server to try; name its port with -D" + property);
    RunningGateway gateway =
        RunningGateway.start(
            directory,
            "mqtt: {embedded-port: %d}\ndevices:\n  peer: {host: '%s', port: %s, pool: {max: 1}, %s}"
                .formatted(Outside.freePort(), HOST, System.getProperty(property), settings));
    try {
      gateway.http().awaitState("peer", "connected");
      return gateway;
    } catch (RuntimeException e) {
      gateway.close();
      throw e;
    }
  }

  private static JsonNode notifications(Http http, String kind) {
    return http.get("peer/notifications?after=0&limit=10000&kind=" + kind)
        .ok()
        .get("notifications");
  }

  private static List<String> names(String property, String usual) {
    return List.of(System.getProperty(property, usual).split(",", -1));
  }
}
