package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both versions of MQTT against what a real Mosquitto demands and refuses. */
class BrokersTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"3.1.1", "5"})
  void tlsWithAClientCertificateAndAPassword(String version) throws IOException {
    for (String name : List.of("broker", "client")) {
      run(
          "openssl",
          "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=N -addext subjectAltName=IP:127.0.0.1 -keyout @.key -out @.pem"
              .replace("@", name)
              .replace("=N ", "=" + name + " "));
    }
    run("mosquitto_passwd", "-c -b passwords edge secret");
    int port = Outside.freePort();
    try (Mosquitto broker =
            new Mosquitto(
                directory,
                "password_file passwords",
                "listener " + port + " 127.0.0.1",
                "cafile client.pem",
                "certfile broker.pem",
                "keyfile broker.key",
                "require_certificate true");
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#");
        Outbox outbox = open()) {
      String right =
          "url: 'ssl://127.0.0.1:%d', version: %s, user: edge, password: secret, tls: {ca: @/broker.pem, certificate: @/client.pem, key: @/client.key}"
              .formatted(port, version);
      outbox.add(message(MessageKind.EVENT, "e", 1));
      Map.of(
              right.replace("secret", "wrong"), "authorized",
              right.replace("ca: @/broker", "ca: @/client"), "PKIX",
              right.replace("127.0.0.1", "localhost"), "localhost",
              right.replace("@/client", "@/broker"), "")
          .forEach(
              (wrong, cause) -> {
                try (Publisher publisher = start(wrong, outbox)) {
                  Wait.until(
                      () ->
                          assertThat(publisher.failure())
                              .contains(cause)
                              .doesNotContain("still connecting"));
                }
              });
      assertThat(subscriber.all()).isEmpty();
      try (Publisher unused = start(right, outbox)) {
        subscriber.await("mms/d/events/e", any -> true);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.1.1", "5"})
  void aMessageThatIsTooLargeIsAGapAndBlocksNothing(String version) throws IOException {
    try (Mosquitto broker = new Mosquitto(directory, "max_packet_size 2000");
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#");
        Outbox outbox = open()) {
      outbox.add(message(MessageKind.EVENT, "e", 1));
      outbox.add(message(MessageKind.EVENT, "x".repeat(3000), 2));
      IntStream.range(3, 500).forEach(i -> outbox.add(message(MessageKind.EVENT, "e", i)));
      try (Publisher unused = start(plain(broker) + ", version: " + version, outbox)) {
        JsonNode gap = subscriber.await("mms/d/gaps", any -> true).payload();
        assertThat(gap.get("reason").asText()).isEqualTo("broker-refused");
        assertThat(subscriber.on("mms/d/events/e").stream().distinct()).hasSize(498);
        assertThat(outbox.dropped()).isEqualTo(1);
      }
    }
  }

  @Test
  void aTopicThatIsDeniedIsAGap() throws IOException {
    Files.writeString(
        directory.resolve("acl"), "topic deny mms/d/reports/#\ntopic readwrite mms/#\n");
    try (Mosquitto broker = new Mosquitto(directory, "acl_file acl");
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#");
        Outbox outbox = open();
        Publisher unused = start(plain(broker) + ", version: 5", outbox)) {
      outbox.add(message(MessageKind.REPORT, "r", 1));
      assertThat(subscriber.await("mms/d/gaps", any -> true).payload().get("detail").asText())
          .contains("mms/d/reports/r", "not authorized");
    }
  }

  @Test
  void theCurrentValueOvertakesALongBacklogAndNeverTurnsBack() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#");
        Outbox outbox = open()) {
      for (int i = 1; i <= 3000; i++) {
        outbox.add(message(MessageKind.EVENT, "e", i));
        outbox.add(message(MessageKind.VALUE, "v", i));
      }
      Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(6000));
      try (Publisher unused = start(plain(broker), outbox)) {
        outbox.add(message(MessageKind.EVENT, "end", 0));
        subscriber.await("mms/d/events/end", any -> true);
      }
      assertThat(subscriber.all().get(0).topic()).isEqualTo("mms/d/values/v");
      assertThat(values(subscriber, "values/v")).containsExactly(3000);
      assertThat(values(subscriber, "history/values/v"))
          .isEqualTo(IntStream.range(1, 3000).boxed().toList());
      assertThat(values(subscriber, "events/e"))
          .isEqualTo(IntStream.rangeClosed(1, 3000).boxed().toList());
    }
  }

  @Test
  void aBrokerThatHasLostItsRetainedMessagesGetsThemAgain() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory);
        Outbox outbox = open();
        Publisher unused = start(plain(broker), outbox)) {
      outbox.add(message(MessageKind.VALUE, "v", 1));
      Wait.until(() -> assertThat(outbox.publishedId()).isEqualTo(1));
      broker.close();
      broker.start();
      try (Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#")) {
        subscriber.await("mms/d/values/v", value -> value.get("value").asInt() == 1);
      }
    }
  }

  private void run(String program, String arguments) {
    try (Child child =
        new Child(
            directory,
            Stream.concat(Stream.of(Outside.program(program)), Arrays.stream(arguments.split(" ")))
                .toList())) {
      assertThat(child.exit()).as(child.err()).isZero();
    }
  }

  private Outbox open() {
    return Outbox.open(directory, 1 << 30, List.of("d"));
  }

  private Publisher start(String settings, Outbox outbox) {
    GatewayConfig config =
        GatewayConfig.parse(
            "mqtt: {" + settings.replace("@", directory.toString()) + "}", "test", Map.of());
    return Publisher.start(config.mqtt().url(), config, outbox, id -> Optional.empty());
  }

  private static String plain(Mosquitto broker) {
    return "url: 'tcp://127.0.0.1:" + broker.port() + "'";
  }

  private static Message message(MessageKind kind, String name, int value) {
    return Message.of("d", kind, name, Instant.EPOCH, Json.object().put("value", value));
  }

  private static List<Integer> values(Mosquitto.Subscriber subscriber, String topic) {
    return subscriber.on("mms/d/" + topic).stream().map(json -> json.get("value").asInt()).toList();
  }
}
