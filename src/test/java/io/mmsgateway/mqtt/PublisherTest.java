package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublisherTest {
  @TempDir Path directory;

  @Test
  void aNameThatMqttReservesIsEncodedAndBlocksNothing() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber subscriber = broker.subscribe("#");
        Outbox outbox = Outbox.open(directory, 1 << 30, List.of("d"));
        Publisher unused = publisher(broker.port(), outbox)) {
      outbox.add(report("a+b/#%\0\u0085\uffff😀é"));
      assertThat(
              subscriber
                  .await("mms/d/reports/a%2Bb/%23%25%00%C2%85%EF%BF%BF%F0%9F%98%80é", any -> true)
                  .qos())
          .isEqualTo(1);
    }
  }

  @Test
  void whatTheBrokerDidNotAcknowledgeIsSentAgainInOrder() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#");
        FaultProxy proxy = new FaultProxy(broker.port());
        Outbox outbox = Outbox.open(directory, 1 << 30, List.of("d"));
        Publisher publisher = publisher(proxy.port(), outbox)) {
      Wait.until(() -> assertThat(publisher.failure()).isNull());
      proxy.silence(true);
      IntStream.range(0, 1000).forEach(i -> outbox.add(report("r")));
      Wait.until(() -> assertThat(proxy.sent(true)).contains(ScriptedDevice.ascii("\"seq\":100}")));
      proxy.reset();
      proxy.silence(false);
      Wait.until(() -> assertThat(subscriber.on("mms/d/reports/r")).hasSize(1000));
      assertThat(subscriber.on("mms/d/reports/r").stream().map(report -> report.get("seq").asInt()))
          .containsExactlyElementsOf(IntStream.rangeClosed(1, 1000).boxed().toList());
      Wait.until(() -> assertThat(outbox.backlog()).isZero());
    }
  }

  @Test
  void theEmbeddedBrokerTakesLargeAndSplitMessages() throws IOException {
    int port = Outside.freePort();
    try (EmbeddedBroker unusedBroker = new EmbeddedBroker(port, directory);
        Mosquitto.Subscriber subscriber = Mosquitto.subscribe(directory, port, "mms/d/#");
        FaultProxy proxy = new FaultProxy(port);
        Outbox outbox = Outbox.open(directory, 1 << 30, List.of("d"));
        Publisher unused = publisher(proxy.port(), outbox)) {
      proxy.split();
      outbox.add(
          Message.of(
              "d",
              MessageKind.REPORT,
              "r",
              Instant.EPOCH,
              Json.object().put("text", "x".repeat(20_000))));
      IntStream.range(0, 50).forEach(i -> outbox.add(report("r")));
      Wait.until(() -> assertThat(subscriber.on("mms/d/reports/r")).hasSize(51));
      assertThat(proxy.connections()).isEqualTo(1);
    }
  }

  private static Message report(String name) {
    return Message.of("d", MessageKind.REPORT, name, Instant.EPOCH, Json.object());
  }

  private static Publisher publisher(int port, Outbox outbox) {
    return Publisher.start(
        URI.create("tcp://127.0.0.1:" + port),
        GatewayConfig.parse("instance: test", "test", Map.of()),
        outbox,
        id -> Optional.empty());
  }
}
