package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A real broker on loopback. */
public final class Mosquitto implements AutoCloseable {
  /** One message, as mosquitto_sub printed it. */
  public record Received(String topic, int qos, boolean retained, JsonNode payload) {}

  /** A running mosquitto_sub. */
  public record Subscriber(Child process) implements AutoCloseable {
    public List<Received> all() {
      String out = process.out();
      return out.substring(0, out.lastIndexOf('\n') + 1)
          .lines()
          .map(line -> line.split("\t", 4))
          .filter(parts -> parts.length == 4)
          .map(
              parts ->
                  new Received(
                      parts[0],
                      Integer.parseInt(parts[1]),
                      parts[2].equals("1"),
                      parts[3].startsWith("{") ? Json.parse(parts[3]) : Json.object()))
          .toList();
    }

    public List<JsonNode> on(String topic) {
      return all().stream()
          .filter(message -> message.topic().equals(topic))
          .map(Received::payload)
          .toList();
    }

    /** Waits for a message that matches. */
    public Received await(String topic, Predicate<JsonNode> wanted) {
      Predicate<Received> matches =
          message -> message.topic().equals(topic) && wanted.test(message.payload());
      Wait.until(() -> assertThat(all()).as("messages, for one on " + topic).anyMatch(matches));
      return all().stream().filter(matches).findFirst().orElseThrow();
    }

    @Override
    public void close() {
      process.close();
    }
  }

  private final String program = Outside.program("mosquitto");
  private final int port = Outside.freePort();
  private final Path directory;
  private Child process;

  /** {@code settings} are further lines of mosquitto.conf. */
  public Mosquitto(Path directory, String... settings) throws IOException {
    this.directory = directory;
    Files.writeString(
        directory.resolve("mosquitto.conf"),
        "listener "
            + port
            + " 127.0.0.1\nuser "
            + System.getProperty("user.name")
            + "\nallow_anonymous true\nmax_queued_messages 0\n"
            + String.join("\n", settings)
            + "\n");
    start();
  }

  public void start() {
    process = new Child(directory, List.of(program, "-c", "mosquitto.conf"));
    Wait.until(() -> assertThat(process.err()).contains(" running"));
  }

  public int port() {
    return port;
  }

  /** Sends one message at QoS 1, and returns once the broker has taken it. */
  public void publish(String topic, String payload, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Outside.program("mosquitto_pub"),
                "-h",
                "127.0.0.1",
                "-p",
                Integer.toString(port),
                "-q",
                "1",
                "-t",
                topic,
                "-m",
                payload));
    command.addAll(List.of(options));
    try (Child publisher = new Child(directory, command)) {
      assertThat(publisher.exit()).as(publisher.err()).isZero();
    }
  }

  public Subscriber subscribe(String filter, String... options) {
    return subscribe(directory, port, filter, options);
  }

  /** Returns once the broker, which may be any, has confirmed the subscription. */
  public static Subscriber subscribe(Path directory, int port, String filter, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Outside.program("stdbuf"),
                "-oL",
                Outside.program("mosquitto_sub"),
                "-d",
                "-h",
                "127.0.0.1",
                "-p",
                Integer.toString(port),
                "-q",
                "1",
                "-t",
                filter,
                "-F",
                "%t\\t%q\\t%r\\t%p"));
    command.addAll(List.of(options));
    Child process = new Child(directory, command);
    Wait.until(() -> assertThat(process.out()).as(process.err()).contains("SUBACK"));
    return new Subscriber(process);
  }

  @Override
  public void close() {
    process.stop();
  }
}
