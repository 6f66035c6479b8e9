package io.mmsgateway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged gateway through a change of its configuration, and a stop. */
class LifecycleIT {
  @TempDir Path directory;

  @Test
  void aChangedFileDisturbsOnlyWhatChangedAndABadOneNothing() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber live = broker.subscribe("#");
        TestDevice device = new TestDevice().add("T", Values.INT, "1").add("U", Values.INT, "2");
        FaultProxy steady = new FaultProxy(device.port())) {
      String head =
          "instance: edge\nmqtt: {url: 'tcp://127.0.0.1:"
              + broker.port()
              + "'}\ndevices:\n"
              + device("steady", steady.port(), "T");
      try (RunningGateway gateway =
          RunningGateway.start(
              directory,
              head
                  + device("changed", device.port(), "T")
                  + device("removed", device.port(), "T"))) {
        List.of("steady", "changed", "removed")
            .forEach(id -> live.await("mms/" + id + "/values/T", any -> true));

        rewrite(head + "  typo: {hots: 127.0.0.1}\n");
        Wait.until(
            () -> assertThat(gateway.process().err()).contains("refused", "did you mean host?"));
        assertThat(gateway.http().get("/q/metrics").text())
            .contains("mms_config_refused 1.0", "device=\"removed\"");

        String next =
            head + device("changed", device.port(), "U") + device("added", device.port(), "T");
        rewrite(next);
        live.await("mms/changed/values/U", any -> true);
        live.await("mms/added/values/T", any -> true);
        assertThat(live.on("mms/changed/gaps"))
            .extracting(gap -> gap.get("reason").asText())
            .containsExactly("reconfigured");
        gateway.http().get("removed").problem(404, "unknown-device");
        assertThat(gateway.http().get("/q/metrics").text())
            .contains("mms_config_refused 0.0")
            .doesNotContain("device=\"removed\"");
        try (Mosquitto.Subscriber late = broker.subscribe("mms/#", "--retained-only", "-W", "1")) {
          late.process().exit();
          assertThat(late.all())
              .extracting(message -> message.topic().substring(4))
              .containsExactlyInAnyOrder(
                  "_gateway/edge",
                  "steady/status",
                  "steady/values/T",
                  "changed/status",
                  "changed/values/U",
                  "added/status",
                  "added/values/T");
        }

        rewrite(next.replace("mqtt: {", "mqtt: {topic-prefix: other, "));
        live.await("other/steady/values/T", any -> true);
        live.await("mms/steady/values/T", JsonNode::isEmpty);
        assertThat(steady.connections()).isEqualTo(1);
      }
    }
  }

  @Test
  void aStopAnswersWhatIsUnderWayConcludesAndFlushes() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber live = broker.subscribe("#");
        TestDevice device = new TestDevice().add("T", Values.INT, "1");
        FaultProxy well = new FaultProxy(device.port());
        FaultProxy mute = new FaultProxy(device.port());
        RunningGateway gateway =
            RunningGateway.start(
                directory,
                "mqtt: {url: 'tcp://127.0.0.1:"
                    + broker.port()
                    + "'}\ndevices:\n"
                    + device("well", well.port(), "T")
                    + device("mute", mute.port(), "T"))) {
      Http http = gateway.http();
      List.of("well", "mute").forEach(id -> live.await("mms/" + id + "/values/T", any -> true));
      http.put("mute/variables/T", "{'value':1}").ok();
      HttpResponse<Stream<String>> stream =
          Wait.result(
              http.send(http.request("/api/v1/stream"), HttpResponse.BodyHandlers.ofLines()));
      mute.holdAnswers();
      CompletableFuture<Http.Reply> write =
          http.sendAsync(http.withJson("PUT", "mute/variables/T", "{'value':2}"));
      Wait.until(() -> assertThat(device.get("T")).isEqualTo("2"));
      gateway.process().stop();
      assertThat(Wait.result(write).problem(502, "association-lost").get("outcome").asText())
          .isEqualTo("unknown");
      assertThat(stream.body()).anyMatch(line -> line.contains("gateway-stopped"));
      assertThat(well.sent(true)).as("Conclude").contains("a0028b00");
      for (String id : List.of("well", "mute")) {
        live.await(
            "mms/" + id + "/gaps", gap -> gap.get("reason").asText().equals("gateway-stopped"));
        live.await("mms/" + id + "/values/T", value -> value.has("stale"));
      }
      assertThat(gateway.process().err()).doesNotContain("ERROR", "\tat ");
    }
  }

  private void rewrite(String yaml) throws IOException {
    Files.writeString(directory.resolve("gateway.yaml"), "http: {port: 0}\n" + yaml);
  }

  private static String device(String id, int port, String variable) {
    return "  %s: {host: 127.0.0.1, port: %d, extensions: never, writable: true, timeout: 30s, polls: {p: {every: 1h, variables: [%s]}}}\n"
        .formatted(id, port, variable);
  }
}
