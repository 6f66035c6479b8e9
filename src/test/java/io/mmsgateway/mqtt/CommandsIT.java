package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands through a real Mosquitto, to the packaged gateway. */
class CommandsIT {
  private static final String WRITE = "{'id':'%s','writes':[{'variable':'%s','value':%s}]}";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"3.1.1", "5"})
  void eachIsCarriedOutAtMostOnceAndUnderThePolicy(String version) throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber live = broker.subscribe("mms/#");
        TestDevice device =
            new TestDevice()
                .add("Set", Values.INT, "0")
                .add("Locked", Values.INT, "0")
                .addCondition("Hot", 1)) {
      String yaml =
          """
          instance: edge
          mqtt: {url: "tcp://127.0.0.1:%d", version: %s, commands: true}
          devices:
            d: {host: 127.0.0.1, port: %d, events: [Hot], writable: [Set, Hot]}
          """
              .formatted(broker.port(), version, device.port());
      send(broker, WRITE.formatted("old", "Set", 9), "-r");
      // Paho cannot read a topic with U+FF0D. By way of printf, so that no locale is in the way.
      try (Child other =
          new Child(
              directory,
              List.of(
                  "sh",
                  "-c",
                  "mosquitto_pub -h 127.0.0.1 -p "
                      + broker.port()
                      + " -r -q 1 -m '{}' -t \"$(printf 'mms/\\357\\274\\215/commands')\""))) {
        assertThat(other.exit()).as(other.err()).isZero();
      }
      try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
        gateway.http().awaitState("d", "connected");
        assertThat(reply(live, "old").at("/error/code").asText()).isEqualTo("retained");
        send(broker, WRITE.formatted("one", "Set", 1));
        assertThat(reply(live, "one").at("/results/0/outcome").asText()).isEqualTo("written");
        send(broker, WRITE.formatted("locked", "Locked", 1));
        assertThat(reply(live, "locked").at("/results/0/error/code").asText())
            .isEqualTo("not-writable");
        send(
            broker,
            "{'id':'late','expires':'2020-01-01T00:00:00Z','writes':[{'variable':'Set','value':2}]}");
        assertThat(reply(live, "late").at("/error/code").asText()).isEqualTo("expired");
        send(broker, "{'id':'typo','write':[]}");
        assertThat(reply(live, "typo").at("/error/detail").asText()).contains("write");
        send(broker, "[not json");
        assertThat(reply(live, "").at("/error/code").asText()).isEqualTo("invalid-request");
        if (version.equals("5")) {
          send(broker, WRITE.formatted("kept", "Set", 3), "-r");
          assertThat(reply(live, "kept").at("/error/code").asText()).isEqualTo("retained");
        }
        device.raise("Hot", true);
        live.await("mms/d/events/Hot", any -> true);
        send(broker, "{'id':7,'acknowledge':{'condition':'Hot'}}");
        assertThat(reply(live, "7").get("outcome").asText()).isEqualTo("acknowledged");
        assertThat(gateway.http().get("d/alarms").ok().at("/alarms/0/acknowledged").asBoolean())
            .isTrue();
      }
      try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
        gateway.http().awaitState("d", "connected");
        Wait.until(() -> assertThat(live.on("mms/_gateway/edge")).hasSize(3));
        send(broker, WRITE.formatted("one", "Set", 1));
        live.await(
            "mms/d/replies",
            json -> json.path("id").asText().equals("one") && json.has("replayed"));
        send(broker, WRITE.formatted("one", "Set", 4));
        live.await("mms/d/replies", json -> json.at("/error/code").asText().equals("key-reused"));
      }
      assertThat(device.requests(Write.Request.class)).hasSize(1);
      assertThat(device.get("Set")).isEqualTo("1");
    }
  }

  private static void send(Mosquitto broker, String json, String... options) {
    broker.publish("mms/d/commands", json.replace('\'', '"'), options);
  }

  private static JsonNode reply(Mosquitto.Subscriber live, String id) {
    return live.await("mms/d/replies", json -> json.path("id").asText().equals(id)).payload();
  }
}
