package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged gateway's topics, as a real Mosquitto shows them. */
class MqttIT {
  @TempDir Path directory;

  @Test
  void everyTopicIsPublishedAndTheWillFollowsACrash() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber live = broker.subscribe("plant/a/#");
        TestDevice device = device();
        FaultProxy proxy = new FaultProxy(device.port());
        RunningGateway gateway = start(broker, proxy.port())) {
      live.await("plant/a/_gateway/edge", json -> json.get("state").asText().equals("online"));
      live.await("plant/a/d/status", json -> json.get("state").asText().equals("connected"));
      live.await("plant/a/d/values/Oven/T", json -> json.get("value").asDouble() == 20);
      device.report("Oven/L");
      device.raise("Oven/Hot", true);
      JsonNode report = live.await("plant/a/d/reports/Oven/L", any -> true).payload();
      JsonNode event = live.await("plant/a/d/events/Oven/Hot", any -> true).payload();
      proxy.refuse(true);
      proxy.reset();
      JsonNode gap = live.await("plant/a/d/gaps", any -> true).payload();
      live.await("plant/a/d/values/Oven/T", json -> json.path("stale").asBoolean());
      live.await("plant/a/d/status", json -> json.has("error"));
      assertThat(
              Stream.of(report, event, gap)
                  .map(json -> json.get("kind").asText() + json.get("seq")))
          .containsExactly("report1", "event2", "gap3");
      assertThat(live.all())
          .allMatch(message -> message.qos() == 1)
          .filteredOn(message -> message.topic().contains("/d/"))
          .allMatch(
              message -> message.payload().has("device") && message.payload().has("received"));

      gateway.close();
      live.await("plant/a/_gateway/edge", json -> json.get("state").asText().equals("offline"));
      try (Mosquitto.Subscriber late =
          broker.subscribe("plant/a/#", "--retained-only", "-W", "1")) {
        late.process().exit();
        assertThat(late.all())
            .extracting(Mosquitto.Received::topic)
            .containsExactlyInAnyOrder(
                "plant/a/_gateway/edge", "plant/a/d/status", "plant/a/d/values/Oven/T");
      }
    }
  }

  @Test
  void whatCameWhileTheBrokerWasAwayIsPublishedAfterARestartAndAStopIsAnnounced()
      throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        TestDevice device = device()) {
      broker.close();
      try (RunningGateway gateway = start(broker, device.port())) {
        gateway.http().awaitState("d", "connected");
        device.raise("Oven/Hot", true);
        Wait.until(
            () ->
                assertThat(gateway.http().get("d/notifications").ok().get("notifications"))
                    .hasSize(1));
      }
      broker.start();
      try (Mosquitto.Subscriber live = broker.subscribe("#");
          RunningGateway gateway = start(broker, device.port())) {
        assertThat(
                live.await("plant/a/d/events/Oven/Hot", any -> true).payload().get("seq").asInt())
            .isEqualTo(1);
        gateway.http().awaitState("d", "connected");
        gateway.process().stop();
        live.await("plant/a/_gateway/edge", json -> json.get("state").asText().equals("offline"));
        assertThat(live.on("plant/a/d/status"))
            .last()
            .satisfies(
                status -> assertThat(status.get("state").asText()).isEqualTo("disconnected"));
        assertThat(device.requests(DeleteEventEnrollment.Specific.class)).hasSize(1);
      }
    }
  }

  private static TestDevice device() {
    return new TestDevice()
        .add("Oven/T", Values.FLOAT, "20")
        .addList("Oven/L", "Oven/T")
        .addCondition("Oven/Hot", 1);
  }

  private RunningGateway start(Mosquitto broker, int port) throws IOException {
    return RunningGateway.start(
        directory,
        """
        instance: edge
        mqtt: {url: "tcp://127.0.0.1:%d", topic-prefix: plant/a}
        devices:
          d: {host: 127.0.0.1, port: %d, events: [Oven/Hot], polls: {p: {every: 50ms, variables: [Oven/T]}}}
        """
            .formatted(broker.port(), port));
  }
}
