package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.eclipse.tahu.message.SparkplugBPayloadDecoder;
import org.eclipse.tahu.message.SparkplugBPayloadEncoder;
import org.eclipse.tahu.message.model.Metric;
import org.eclipse.tahu.message.model.MetricDataType;
import org.eclipse.tahu.message.model.SparkplugBPayload;

/**
 * A host application that decodes with Tahu, and holds all that it hears to the rules of Sparkplug
 * 3.0.
 */
public final class SparkplugHost implements AutoCloseable {
  /** One message. The device is empty for one of the node. */
  public record Heard(
      String verb,
      String node,
      String device,
      int qos,
      boolean retained,
      SparkplugBPayload payload) {
    public Metric metric(String name) {
      return payload.getMetrics().stream()
          .filter(metric -> metric.getName().equals(name))
          .findFirst()
          .orElse(null);
    }

    public Object value(String name) {
      return metric(name) == null ? null : metric(name).getValue();
    }

    public Object property(String name, String key) {
      var property = metric(name).getProperties().getPropertyValue(key);
      return property == null ? null : property.getValue();
    }

    @Override
    public String toString() {
      return verb
          + " "
          + node
          + " "
          + device
          + " "
          + payload.getSeq()
          + payload.getMetrics().stream()
              .limit(8)
              .map(metric -> metric.getName() + "=" + metric.getValue())
              .toList();
    }
  }

  private final MqttClient client;
  private final List<Heard> heard = new CopyOnWriteArrayList<>();
  private final List<Exception> unreadable = new CopyOnWriteArrayList<>();
  private int next;

  /** It listens to the group plant. */
  public SparkplugHost(int port) throws MqttException {
    client = new MqttClient("tcp://127.0.0.1:" + port, "test-host", new MemoryPersistence());
    client.connect(new MqttConnectOptions());
    client.subscribe("spBv1.0/plant/#", 1, this::hear);
  }

  public List<Heard> heard() {
    return List.copyOf(heard);
  }

  public Heard await(String verb) {
    return await(verb, any -> true);
  }

  /** The first such after the one that was last waited for. */
  public Heard await(String verb, Predicate<Heard> wanted) {
    Supplier<OptionalInt> found =
        () ->
            IntStream.range(next, heard.size())
                .filter(i -> heard.get(i).verb().equals(verb) && wanted.test(heard.get(i)))
                .findFirst();
    Wait.until(
        () ->
            assertThat(found.get())
                .as(() -> verb + " among " + heard().stream().skip(next).toList() + unreadable)
                .isPresent());
    next = found.get().getAsInt() + 1;
    return heard.get(next - 1);
  }

  /** The values that DDATA has brought for a metric. */
  public List<Object> values(String name, boolean historical) {
    return heard.stream()
        .filter(one -> one.verb().equals("DDATA"))
        .flatMap(one -> one.payload().getMetrics().stream())
        .filter(
            metric ->
                metric.getName().equals(name)
                    && Boolean.TRUE.equals(metric.isHistorical()) == historical)
        .map(Metric::getValue)
        .toList();
  }

  public void state(boolean online, long timestamp) throws MqttException {
    publish(
        "spBv1.0/STATE/scada",
        "{\"online\":%s,\"timestamp\":%d}".formatted(online, timestamp).getBytes(UTF_8),
        true);
  }

  /** Without its type if {@code strip}, as the specification advises. */
  public static byte[] command(String name, MetricDataType type, Object value, boolean strip)
      throws Exception {
    return new SparkplugBPayloadEncoder()
        .getBytes(
            new SparkplugBPayload.SparkplugBPayloadBuilder()
                .setTimestamp(Date.from(Instant.now()))
                .addMetric(new Metric.MetricBuilder(name, type, value).createMetric())
                .createPayload(),
            strip);
  }

  public void publish(String topic, byte[] payload, boolean retained) throws MqttException {
    client.publish(topic, payload, retained ? 1 : 0, retained);
  }

  /** Fails for the first message that breaks a rule. */
  public void assertRules() {
    assertThat(unreadable).isEmpty();
    heard().stream()
        .collect(Collectors.groupingBy(Heard::node))
        .values()
        .forEach(SparkplugHost::assertRules);
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(0, 100);
    client.close();
  }

  private static void assertRules(List<Heard> messages) {
    Map<String, Map<String, MetricDataType>> declared = new HashMap<>();
    Object bdSeq = null;
    long seq = -1;
    for (Heard one : messages) {
      assertThat(one.retained()).as("%s is retained", one).isFalse();
      assertThat(one.qos()).as("the QoS of %s", one).isEqualTo(one.verb().equals("NDEATH") ? 1 : 0);
      if (one.verb().equals("NDEATH")) {
        assertThat(one.payload().getSeq()).as("the seq of %s", one).isNull();
        assertThat(one.payload().getMetrics()).map(Metric::getName).containsExactly("bdSeq");
        if (!declared.isEmpty()) {
          assertThat(one.value("bdSeq")).as("the bdSeq of %s", one).isEqualTo(bdSeq);
        }
        declared.clear();
        continue;
      }
      seq = one.verb().equals("NBIRTH") ? 0 : (seq + 1) % 256;
      assertThat(one.payload().getSeq()).as("the seq of %s", one).isEqualTo(seq);
      assertThat(one.payload().getTimestamp()).isNotNull();
      assertThat(one.payload().getMetrics()).allMatch(metric -> metric.getTimestamp() != null);
      assertThat(
              one.payload().getMetrics().stream()
                  .filter(metric -> !Boolean.TRUE.equals(metric.isHistorical()))
                  .map(Metric::getTimestamp)
                  .toList())
          .as("the order of %s", one)
          .isSorted();
      Map<String, MetricDataType> types =
          one.payload().getMetrics().stream()
              .collect(
                  Collectors.toMap(Metric::getName, Metric::getDataType, (first, second) -> first));
      if (one.verb().equals("NBIRTH")) {
        // Only a rebirth comes without a death before it.
        assertThat(one.value("bdSeq").equals(bdSeq))
            .as("whether %s has the bdSeq of the birth before", one)
            .isEqualTo(!declared.isEmpty());
        assertThat(one.metric("bdSeq").getDataType()).isEqualTo(MetricDataType.Int64);
        assertThat(one.value("Node Control/Rebirth")).isEqualTo(false);
        bdSeq = one.value("bdSeq");
        declared.clear();
      } else {
        assertThat(declared)
            .as("births before %s", one)
            .containsKey(one.verb().equals("DBIRTH") ? "" : one.device());
      }
      if (one.verb().endsWith("BIRTH")) {
        assertThat(types).hasSameSizeAs(one.payload().getMetrics());
        declared.put(one.device(), types);
      } else if (one.verb().equals("DDEATH")) {
        declared.remove(one.device());
      } else {
        assertThat(declared.get(one.device()))
            .as("declared before %s", one)
            .containsAllEntriesOf(types);
      }
    }
  }

  private void hear(String topic, MqttMessage message) {
    String[] levels = topic.split("/", -1);
    try {
      if (!levels[2].endsWith("CMD")) {
        heard.add(
            new Heard(
                levels[2],
                levels[3],
                levels.length > 4 ? levels[4] : "",
                message.getQos(),
                message.isRetained(),
                new SparkplugBPayloadDecoder().buildFromByteArray(message.getPayload(), null)));
      }
    } catch (Exception e) {
      unreadable.add(e);
    }
  }
}
