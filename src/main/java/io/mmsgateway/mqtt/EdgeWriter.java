package io.mmsgateway.mqtt;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;

/** Sends an edge node's messages over one connection, under one seq. */
final class EdgeWriter {
  static final String REBIRTH = "Node Control/Rebirth";

  /** Both seq and bdSeq start again after so many. */
  static final int NUMBERS = 256;

  private static final String LOST = "Node Info/Lost Messages";
  private static final int METRICS_IN_A_MESSAGE = 1000;
  private static final int MOST_UNWRITTEN = 16;

  private final BrokerClient broker;
  private final EdgeTopics topics;
  private final long bdSeq;
  private final Deque<CompletableFuture<Integer>> unwritten = new ArrayDeque<>();
  private final List<Metric> data = new ArrayList<>();
  private final Map<String, Long> times = new HashMap<>();
  private String dataOf = "";
  private int seq;
  private boolean unconfirmed;

  EdgeWriter(BrokerClient broker, EdgeTopics topics, long bdSeq) {
    this.broker = broker;
    this.topics = topics;
    this.bdSeq = bdSeq;
  }

  byte[] death() {
    return Payload.newBuilder()
        .setTimestamp(System.currentTimeMillis())
        .addMetrics(number("bdSeq", bdSeq))
        .build()
        .toByteArray();
  }

  void nodeBirth(long lost) throws IOException {
    flush();
    seq = 0;
    send(
        topics.of("NBIRTH"),
        List.of(
            number("bdSeq", bdSeq),
            metric(REBIRTH, DataType.Boolean).setBooleanValue(false).build(),
            number(LOST, lost)));
  }

  void lost(long count) throws IOException {
    flush();
    send(topics.of("NDATA"), List.of(number(LOST, count)));
  }

  void deviceBirth(String device, List<Metric> metrics) throws IOException {
    flush();
    send(topics.of("DBIRTH", device), inOrderOfTime(metrics));
  }

  void deviceDeath(String device) throws IOException {
    flush();
    send(topics.of("DDEATH", device), List.of());
  }

  /** It may wait for more of its kind, until {@link #flush}. */
  void data(String device, Metric metric) throws IOException {
    if (!data.isEmpty()
        && (data.size() == METRICS_IN_A_MESSAGE
            || !device.equals(dataOf)
            || data.get(0).getIsHistorical() != metric.getIsHistorical()
            // Put in order of time, it would come before the value that it replaces.
            || (!metric.getIsHistorical()
                && metric.getTimestamp() < times.getOrDefault(metric.getName(), 0L)))) {
      flush();
    }
    dataOf = device;
    data.add(metric);
    times.put(metric.getName(), metric.getTimestamp());
  }

  void flush() throws IOException {
    if (!data.isEmpty()) {
      send(topics.of("DDATA", dataOf), data.get(0).getIsHistorical() ? data : inOrderOfTime(data));
      data.clear();
      times.clear();
    }
  }

  /**
   * Returns once the broker has all that was sent. Nothing answers QoS 0, but a later request is
   * answered after it.
   */
  void confirm() throws IOException {
    flush();
    if (unconfirmed) {
      // Paho lets such a request overtake what it has not written yet.
      awaitWritten(0);
      broker.unsubscribe(topics.of("NCMD", "none"));
      unconfirmed = false;
    }
  }

  private void send(String topic, List<Metric> metrics) throws IOException {
    awaitWritten(MOST_UNWRITTEN);
    unwritten.add(
        broker.publish(
            topic,
            Payload.newBuilder()
                .setTimestamp(System.currentTimeMillis())
                .setSeq(seq)
                .addAllMetrics(metrics)
                .build()
                .toByteArray(),
            0,
            false));
    seq = (seq + 1) % NUMBERS;
    unconfirmed = true;
  }

  private void awaitWritten(int allowed) throws IOException {
    while (unwritten.size() > allowed) {
      BrokerClient.await(
          unwritten.remove(), "the messages of " + topics, BrokerClient.PATIENCE_MILLIS);
    }
  }

  /** Sparkplug asks for that of all that is not historical. */
  private static List<Metric> inOrderOfTime(List<Metric> metrics) {
    return metrics.stream().sorted(Comparator.comparingLong(Metric::getTimestamp)).toList();
  }

  private static Metric number(String name, long value) {
    return metric(name, DataType.Int64).setLongValue(value).build();
  }

  private static Metric.Builder metric(String name, DataType type) {
    return Metric.newBuilder()
        .setName(name)
        .setDatatype(type.getNumber())
        .setTimestamp(System.currentTimeMillis());
  }
}
