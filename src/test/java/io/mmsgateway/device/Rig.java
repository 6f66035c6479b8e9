package io.mmsgateway.device;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** The gateway's device layer, connected to one device through a fault proxy. */
public final class Rig implements AutoCloseable {
  public final FaultProxy proxy;
  public final MeterRegistry meters = new SimpleMeterRegistry();
  public final Devices devices;
  public final Device device;

  private final Collected messages = new Collected();

  /**
   * {@code settings} are the device's further lines of YAML. Extensions are off unless they say
   * otherwise, so that a connect is one connection.
   */
  public Rig(int port, String... settings) {
    this(new FaultProxy(port), settings);
  }

  public Rig(FaultProxy proxy, String... settings) {
    this.proxy = proxy;
    String yaml =
        "instance: test\ndevices:\n  d:\n    host: 127.0.0.1\n    port: "
            + proxy.port()
            + (String.join("", settings).contains("extensions")
                ? "\n"
                : "\n    extensions: never\n")
            + Arrays.stream(settings).map(line -> "    " + line + "\n").collect(joining());
    devices =
        new Devices(
            TestDevice.VERTX, GatewayConfig.parse(yaml, "test", Map.of()), meters, messages);
    device = devices.get("d");
  }

  public static Rig connected(TestDevice device, String... settings) {
    Rig rig = new Rig(device.port(), settings);
    rig.awaitState("connected");
    return rig;
  }

  public JsonNode describe() {
    return Wait.result(device.describe());
  }

  public JsonNode awaitState(String state) {
    AtomicReference<JsonNode> last = new AtomicReference<>();
    Wait.until(
        () ->
            assertThat(last.updateAndGet(before -> describe()).path("state").asText())
                .as("%s", last)
                .isEqualTo(state));
    return last.get();
  }

  /** Resets the link, and waits until the gateway has noticed and is back. */
  public void reconnect() {
    int gaps = messages(MessageKind.GAP).size();
    proxy.reset();
    awaitMessages(MessageKind.GAP, gaps + 1);
    awaitState("connected");
  }

  /** The same, with the device out of reach while {@code meanwhile} runs. */
  public void whileAway(Runnable meanwhile) {
    proxy.refuse(true);
    proxy.reset();
    awaitState("disconnected");
    meanwhile.run();
    proxy.refuse(false);
    awaitState("connected");
  }

  public List<String> gaps() {
    return messages(MessageKind.GAP).stream().map(gap -> gap.get("reason").asText()).toList();
  }

  /** What has gone to a variable's topic. */
  public List<JsonNode> values(String variable) {
    return messages(MessageKind.VALUE).stream()
        .filter(sample -> sample.get("variable").asText().equals(variable))
        .toList();
  }

  public CompletableFuture<Sample> reading(String variable) {
    return device.read(Variable.parse(variable), Duration.ZERO);
  }

  /** The value as JSON, with single quotes. */
  public String read(String variable) {
    return Values.text(Wait.result(reading(variable)).value());
  }

  /** For each variable its value, or the code of its error. */
  public List<String> read(List<String> variables) {
    return Wait.result(device.read(variables.stream().map(Variable::parse).toList())).stream()
        .map(sample -> sample.error() == null ? Values.text(sample.value()) : sample.error().code())
        .toList();
  }

  /** From names and JSON values in turn. */
  public CompletableFuture<List<Written>> writing(String... pairs) {
    return device.write(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(
                i -> new Assignment(Variable.parse(pairs[2 * i]), Values.json(pairs[2 * i + 1])))
            .toList());
  }

  /** For each write "written", or the code of its error. */
  public List<String> write(String... pairs) {
    return Wait.result(writing(pairs)).stream()
        .map(written -> written.error() == null ? "written" : written.error().code())
        .toList();
  }

  public List<Message> messages() {
    return messages.all();
  }

  public List<JsonNode> messages(MessageKind kind) {
    return messages().stream()
        .filter(message -> message.kind() == kind)
        .map(message -> Json.parse(message.payload()))
        .toList();
  }

  public List<JsonNode> awaitMessages(MessageKind kind, int count) {
    Wait.until(() -> assertThat(messages(kind)).hasSizeGreaterThanOrEqualTo(count));
    return messages(kind);
  }

  public void awaitPool(String figure, int value) {
    Wait.until(
        () -> assertThat(describe().at("/pool/" + figure).asInt()).as(figure).isEqualTo(value));
  }

  @Override
  public void close() throws IOException {
    proxy.close();
    devices.close();
  }
}
