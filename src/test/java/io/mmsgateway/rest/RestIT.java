package io.mmsgateway.rest;

import static io.mmsgateway.testing.Values.structure;
import static io.mmsgateway.testing.Values.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.simulator.TestIed;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes of the packaged gateway. */
class RestIT {
  @TempDir static Path directory;
  @AutoClose static TestDevice device;
  @AutoClose static FaultProxy proxy;
  @AutoClose static RunningGateway gateway;
  static Http http;

  @BeforeAll
  static void start() throws IOException {
    device =
        new TestDevice(new Behaviour().window(1))
            .add("Oven/Setpoint", Values.FLOAT, "0.1")
            .add("Oven/Count", new TypeDescription.Unsigned(64), "0")
            .add(
                "Oven/Zones",
                TypeDescription.Array.of(2, structure("a", Values.INT)),
                "[{'a':1},{'a':2}]")
            .add("Serial", Values.INT, "7")
            .addFlat(
                "LD0/MMXU1$MX$TotW",
                TestIed.MEASUREMENT,
                "{'mag':{'f':1.5},'q':'0100000000000','t':'2026-01-02T03:04:05.678Z'}")
            .addCondition("Oven/Hot", 3);
    proxy = new FaultProxy(device.port());
    gateway =
        RunningGateway.start(
            directory,
            """
            mqtt: {url: "tcp://127.0.0.1:%d"}
            devices:
              oven: {host: 127.0.0.1, port: %d, writable: ["Oven/*"], events: [Oven/Hot]}
              locked: {host: 127.0.0.1, port: %2$d}
              slow: {host: 127.0.0.1, port: %d, writable: true, timeout: 2s, pool: {max: 1, queue: 1}}
              dead: {host: 127.0.0.1, port: %1$d}
              off: {enabled: false}
            """
                .formatted(Outside.freePort(), device.port(), proxy.port()));
    http = gateway.http();
    Stream.of("oven", "locked", "slow").forEach(id -> http.awaitState(id, "connected"));
    http.awaitState("dead", "disconnected");
  }

  @Test
  void devices() {
    assertThat(http.get("/api/v1/devices").ok().get("devices").findValuesAsText("id"))
        .containsExactly("oven", "locked", "slow", "dead", "off");
    JsonNode oven = http.get("oven").ok();
    assertThat(text(oven.get("identity")))
        .isEqualTo("{'vendor':'MMS Gateway','model':'Simulator','revision':'1'}");
    assertThat(oven.at("/negotiated/window").asInt()).isEqualTo(1);
    assertThat(text(oven.get("services"))).contains("'read'");
    assertThat(http.get("dead").ok().at("/error/layer").asText()).isEqualTo("TCP");
    assertThat(http.get("off").ok().get("state").asText()).isEqualTo("disabled");
  }

  /** A query takes a read past the shortcut, to the route itself. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "oven/variables/Serial",
        "oven/variables/Oven/Zones[1].a",
        "oven/variables/LD0/MMXU1%24MX%24TotW",
        "oven/variables/Oven/None",
        "oven/variables/Oven/Zones[",
        "dead/variables/Serial",
        "none/variables/Serial"
      })
  void theShortcutAnswersAsTheRouteDoes(String path) {
    Function<Http.Reply, List<String>> essence =
        reply ->
            Arrays.asList(
                "" + reply.status(),
                reply.header("Content-Type").replaceFirst(";.*", ""),
                reply.header("Retry-After"),
                reply.text().replaceFirst("\"received\":\"[^\"]+", ""));
    assertThat(essence.apply(http.get(path)))
        .isEqualTo(essence.apply(http.get(path + "?maxAge=0")));
  }

  @Test
  void browsing() {
    assertThat(text(http.get("oven/domains").ok())).isEqualTo("{'names':['LD0','Oven']}");
    assertThat(text(http.get("oven/variables?domain=Oven").ok()))
        .isEqualTo("{'names':['Oven/Count','Oven/Setpoint','Oven/Zones']}");
    assertThat(text(http.get("oven/variables?domain=").ok())).isEqualTo("{'names':['Serial']}");
    assertThat(text(http.get("oven/variables").ok())).contains("'Serial'", "'Oven/Count'");
    assertThat(text(http.get("oven/types/Oven/Zones[0].a").ok())).isEqualTo("{'integer':32}");
  }

  @Test
  void aSampleKeepsItsSpellingAndHasQualityOnlyFromTheDevice() {
    JsonNode measured = http.get("oven/variables/LD0/MMXU1.TotW[MX]").ok();
    assertThat(Stream.of("variable", "quality", "time").map(key -> measured.get(key).asText()))
        .containsExactly("LD0/MMXU1.TotW[MX]", "bad", "2026-01-02T03:04:05.678Z");
    assertThat(http.get("oven/variables/LD0/MMXU1$MX$TotW$mag$f?maxAge=5s").ok().fieldNames())
        .toIterable()
        .containsExactly("variable", "value", "received");
  }

  @ParameterizedTest
  @CsvSource({"Oven/Zones[1].a,200,'\"value\":2,'", "a%zz,400,invalid-request"})
  void whatBrowsersLeaveUnencodedIsTaken(String name, int status, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), http.port())) {
      socket
          .getOutputStream()
          .write(
              ("GET /api/v1/devices/oven/variables/"
                      + name
                      + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status)
          .contains(body);
    }
  }

  @Test
  void writesKeepEveryDigit() {
    assertThat(http.put("oven/variables/Oven/Count", "{'value':18446744073709551615}").status())
        .isEqualTo(204);
    assertThat(device.get("Oven/Count")).isEqualTo("18446744073709551615");
    assertThat(http.get("oven/variables/Oven/Count").text())
        .contains("\"value\":18446744073709551615,");
  }

  @Test
  void batches() {
    JsonNode written =
        http.post(
                "oven/write",
                "{'writes':[{'variable':'Serial','value':1},{'variable':'Oven/Setpoint','value':0.3}]}")
            .ok();
    assertThat(written.get("results").findValuesAsText("outcome"))
        .containsExactly("failed", "written");
    JsonNode read =
        http.post("oven/read", "{'variables':['Oven/Setpoint','Nope','Serial']}")
            .ok()
            .get("results");
    assertThat(Stream.of("/0/value", "/1/error/code", "/2/value").map(at -> read.at(at).asText()))
        .containsExactly("0.3", "object-non-existent", "7");
    assertThat(text(http.post("oven/read", "{'variables':[]}").ok())).isEqualTo("{'results':[]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      GET | nobody/domains | | 404 | unknown-device | nobody
      GET | oven/variables/Nope | | 404 | object-non-existent | Nope
      GET | oven/variables?domain=Nope | | 404 | object-non-existent | answered
      GET | oven/nothing | | 404 | not-found | route
      DELETE | oven | | 405 | method-not-allowed | route
      PUT | oven/variables/Oven/Setpoint;x | {'value':1} | 400 | invalid-request | percent-encoded
          GET | oven/variables/a[x] | | 400 | invalid-request | name:
      GET | oven/variables/Serial?maxAge=soon | | 400 | invalid-request | maxAge:
      GET | oven/notifications?kind=value | | 400 | invalid-request | kind:
      GET | oven/notifications?after=-1 | | 400 | invalid-request | after:
      GET | oven/notifications?limit=0 | | 400 | invalid-request | limit:
      GET | /api/v1/stream?device=nobody | | 404 | unknown-device | nobody
      GET | dead/variables/X | | 503 | not-connected | TCP
      GET | off/domains | | 503 | not-connected | disabled
      PUT | oven/variables/Oven/Setpoint | {'value': | 400 | invalid-request | not valid JSON
      PUT | oven/variables/Oven/Setpoint | {'value':1,'value':2} | 400 | invalid-request | Duplicate
      PUT | oven/variables/Oven/Setpoint | {'value':1} 2 | 400 | invalid-request | not valid JSON
      PUT | oven/variables/Oven/Setpoint | {} | 400 | invalid-request | value:
      PUT | oven/variables/Oven/Setpoint | {'valeu':1} | 400 | invalid-request | valeu:
      PUT | oven/variables/Oven/Zones | {'value':[{'a':1},{'a':1.5}]} | 422 | value-does-not-fit | value[1].a:
      PUT | oven/variables/Serial | {'value':1} | 403 | not-writable | Serial
      PUT | locked/variables/Oven/Setpoint | {'value':1} | 403 | not-writable | read-only
      POST | oven/read | {'variables':['a',1]} | 400 | invalid-request | variables[1]:
      POST | oven/write | {'writes':[{'variable':'a'}]} | 400 | invalid-request | writes[0].value:
      """)
  void aBadRequestNamesItsCause(
      String method, String path, String body, int status, String code, String detail) {
    int writes = device.requests(Write.Request.class).size();
    assertThat(
            http.send(http.withJson(method, path, requireNonNullElse(body, "")))
                .problem(status, code)
                .get("detail")
                .asText())
        .contains(detail);
    assertThat(device.requests(Write.Request.class)).hasSize(writes);
  }

  @Test
  void limitsAreEnforced() {
    http.post("oven/read", "{'variables':[" + "'a',".repeat(10_000) + "'a']}")
        .problem(413, "batch-too-large");
    http.post("oven/read", " ".repeat(5 << 20)).problem(413, "body-too-large");
    http.put("oven/variables/Oven/Setpoint", "{'value':" + "[".repeat(5000))
        .problem(400, "invalid-request");
    http.send(http.request("oven/read").POST(HttpRequest.BodyPublishers.ofString("{}")))
        .problem(415, "unsupported-media-type");
  }

  @Test
  void aStalledDeviceGives504WithAnUnknownOutcomeAnd429() {
    http.put("slow/variables/Serial", "{'value':7}").ok();
    proxy.holdAnswers();
    CompletableFuture<Http.Reply> write =
        http.sendAsync(http.withJson("PUT", "slow/variables/Serial", "{'value':7}"));
    Wait.until(() -> assertThat(http.get("slow").ok().at("/pool/inFlight").asInt()).isEqualTo(1));
    CompletableFuture<Http.Reply> queued = http.sendAsync(http.request("slow/variables/Serial"));
    Wait.until(() -> assertThat(http.get("slow").ok().at("/pool/waiting").asInt()).isEqualTo(1));
    Http.Reply refused = http.get("slow/variables/Serial");
    refused.problem(429, "queue-full");
    assertThat(refused.header("Retry-After")).isEqualTo("1");
    assertThat(Wait.result(write).problem(504, "timeout").get("outcome").asText())
        .isEqualTo("unknown");
    assertThat(Wait.result(queued).problem(504, "timeout").has("outcome")).isFalse();
    proxy.releaseAnswers();
  }

  @Test
  void theStreamAndTheHistoryShowTheSameAndTheStreamResumes() {
    List<String> first;
    try (Stream<String> lines =
        Wait.result(
                http.send(
                    http.request("/api/v1/stream?device=oven"),
                    HttpResponse.BodyHandlers.ofLines()))
            .body()) {
      device.raise("Oven/Hot", true);
      first = event(lines);
    }
    device.raise("Oven/Hot", false);
    assertThat(first.get(1)).isEqualTo("event: event");
    try (Stream<String> lines =
        Wait.result(
                http.send(
                    http.request("/api/v1/stream?device=oven")
                        .header("Last-Event-ID", first.get(0).substring(4)),
                    HttpResponse.BodyHandlers.ofLines()))
            .body()) {
      JsonNode second = Json.parse(event(lines).get(2).substring(6));
      assertThat(second.get("state").asText()).isEqualTo("idle");
      assertThat(
              http.get(
                      "oven/notifications?kind=event&after="
                          + Json.parse(first.get(2).substring(6)).get("seq"))
                  .ok()
                  .get("notifications"))
          .containsExactly(second);
    }
  }

  @Test
  void isReadyWithoutItsBrokerAndHasEveryMetric() {
    http.get("oven/variables/Serial").ok();
    assertThat(http.get("/q/health/ready").ok().get("status").asText()).isEqualTo("UP");
    assertThat(http.get("/q/health/live").ok().get("status").asText()).isEqualTo("UP");
    assertThat(http.get("/q/metrics").text())
        .contains(
            "mms_pool_associations{device=\"locked\",state=\"connecting\"}",
            "mms_pool_waiting{device=\"oven\"}",
            "mms_pool_wait_seconds_count",
            "mms_requests_in_flight{device=\"oven\"}",
            "mms_request_seconds_count{device=\"oven\",outcome=\"success\",service=\"read\"}",
            "mms_connects_total{device=\"dead\",outcome=\"failure\"}",
            "mms_notifications_total{device=\"oven\",kind=\"event\"}",
            "mms_poll_overruns_total{device=\"oven\"}",
            "mms_outbox_messages ",
            "mms_outbox_dropped_total 0",
            "mms_mqtt_connected 0")
        .doesNotContain("Serial");
  }

  @Test
  void theCommittedOpenApiDocumentIsCurrent() throws IOException {
    assertThat(http.get("/q/swagger-ui/").status()).isEqualTo(200);
    assertThat(http.get("/q/openapi?format=json").ok().get("paths").has("/api/v1/devices"))
        .isTrue();
    assertThat(
            http.get("/q/openapi")
                .text()
                .equals(Files.readString(Path.of("openapi", "openapi.yaml"))))
        .as("openapi/openapi.yaml is current; if not, copy target/openapi/openapi.yaml over it")
        .isTrue();
  }

  private static List<String> event(Stream<String> lines) {
    return lines.filter(line -> !line.isEmpty() && !line.startsWith(":")).limit(3).toList();
  }
}
