package io.mmsgateway.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.simulator.TestIed;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/**
 * Buffered reports of ten members, from a device to a subscriber, beside Paho alone with the same
 * payload.
 */
final class ReportRates {
  private static final int MEMBERS = 10;
  private static final int WINDOW = 256;
  private static final Data OPTIONS = TestIed.bits("0111000100");
  private static final Data INCLUDED = TestIed.bits("1".repeat(MEMBERS));
  private static final Data CHANGED = TestIed.bits("010000");

  /** So many are under way at full load; the rate is then what gets through. */
  private static final int AHEAD = 2000;

  private final TestIed device;
  private final AtomicLongArray sentAt = new AtomicLongArray(1 << 20);
  private volatile Times delays = new Times();
  private long sent;

  private ReportRates(TestIed device) {
    this.device = device;
  }

  static void measure(Benchmark run) throws Exception {
    try (TestIed device = new TestIed();
        Mosquitto broker = new Mosquitto(run.directory)) {
      String[] members =
          IntStream.range(0, MEMBERS)
              .mapToObj(i -> "LD0/GGIO1$ST$IntIn" + i + "$stVal")
              .toArray(String[]::new);
      Arrays.stream(members).forEach(member -> device.add(member, Values.INT, "0"));
      device.addBlock("brcb", "id", "LD0/LLN0$Ten", false).addList("LD0/LLN0$Ten", members);
      new ReportRates(device).compare(run, broker);
    }
  }

  private void compare(Benchmark run, Mosquitto broker) throws Exception {
    try (Application gateway =
            Application.gateway(
                run,
                broker,
                "  d: {host: 127.0.0.1, port: "
                    + device.port()
                    + ", reports: [{name: LD0/LLN0.BR.brcb, values: false}]}");
        Listener reports = new Listener(broker.port(), "mms/d/reports/#", this::check);
        Listener plain = new Listener(broker.port(), "paho/#", (payload, number) -> {});
        MqttAsyncClient paho =
            new MqttAsyncClient(
                "tcp://127.0.0.1:" + broker.port(), "paho", new MemoryPersistence())) {
      gateway.http.awaitState("d", "connected");
      MqttConnectOptions options = new MqttConnectOptions();
      options.setMaxInflight(4 * WINDOW);
      paho.connect(options).waitForCompletion();
      flood(reports, run.warmUp());
      byte[] payload = reports.last().getBytes(ISO_8859_1);
      publish(paho, payload, plain, run.warmUp().dividedBy(3));
      double[] rates =
          run.medians(
              List.of(
                  () -> publish(paho, payload, plain, run.time()),
                  () -> flood(reports, run.time())));
      paho.disconnect().waitForCompletion();
      run.figure("Paho alone, QoS 1, " + payload.length + " octets", rates[0], "messages/s");
      run.figure("Ten-member reports to MQTT, stored first", rates[1], "reports/s");
      run.atLeast("to Paho alone", rates[1] / rates[0], 0.5);
      double commits = gateway.metric("mms_outbox_commit_seconds_count", "");
      double prompt = promptCommits(gateway);
      pace(reports, rates[1] / 2, run.time().multipliedBy(5));
      run.figure(
          "At half that load, the median from device to subscriber", delays.millis(50), "ms");
      run.atMost("the 99th percentile, in ms", delays.millis(99), 25);

      run.figure(
          "Commits that were durable within 50 ms of their oldest message",
          100
              * (promptCommits(gateway) - prompt)
              / (gateway.metric("mms_outbox_commit_seconds_count", "") - commits),
          "%");
      run.atMost("messages dropped", gateway.metric("mms_outbox_dropped_total", ""), 0);
      run.figure("The gateway's peak resident memory", gateway.peakMegabytes(), "MB");
    }
  }

  private static double promptCommits(Application gateway) {
    return gateway.metric("mms_outbox_commit_seconds_bucket", "\"0.05\"");
  }

  private void check(String payload, long number) {
    delays.addSince(sentAt.get((int) (number % sentAt.length())));
    if (!payload.endsWith("\"seq\":" + (number + 1) + "}")
        || !payload.contains("IntIn0.stVal[ST]\",\"value\":" + number + ",")) {
      throw new AssertionError("expected report " + number + ", but got " + payload);
    }
  }

  private double flood(Listener listener, Duration time) {
    long first = sent;
    long start = System.nanoTime();
    while (System.nanoTime() - start < time.toNanos()) {
      send(listener.count() + AHEAD - sent);
    }
    Wait.until(() -> assertThat(listener.count()).isEqualTo(sent));
    return (sent - first) * 1e9 / (System.nanoTime() - start);
  }

  private void pace(Listener listener, double rate, Duration time) {
    delays = new Times();
    long first = sent;
    long start = System.nanoTime();
    while (System.nanoTime() - start < time.toNanos()) {
      send(first + (long) (rate * (System.nanoTime() - start) / 1e9) - sent);
    }
    Wait.until(() -> assertThat(listener.count()).isEqualTo(sent));
  }

  private void send(long count) {
    long first = sent;
    sent += count;
    long last = sent;
    LongStream.range(first, last)
        .forEach(number -> sentAt.set((int) (number % sentAt.length()), System.nanoTime()));
    if (count > 0) {
      device.run(
          () ->
              LongStream.range(first, last).forEach(number -> device.broadcastNow(report(number))));
    }
    Pause.of(Duration.ofMillis(1));
  }

  static UnconfirmedService report(long number) {
    List<Data> fields =
        new ArrayList<>(
            List.of(
                new Data.VisibleString("id"),
                OPTIONS,
                Values.unsigned(number % 65_536),
                new Data.BinaryTime(TimeOfDay.of(Rfc3339.now())),
                new Data.OctetString(Octets.of(ByteBuffer.allocate(8).putLong(number + 1).array())),
                INCLUDED));
    fields.addAll(Collections.nCopies(MEMBERS, Values.integer(number)));
    fields.addAll(Collections.nCopies(MEMBERS, CHANGED));
    return TestIed.report(fields.toArray(Data[]::new));
  }

  private static double publish(
      MqttAsyncClient paho, byte[] payload, Listener listener, Duration time) throws MqttException {
    Deque<IMqttDeliveryToken> window = new ArrayDeque<>();
    long first = listener.count();
    long start = System.nanoTime();
    AtomicLong count = new AtomicLong();
    while (System.nanoTime() - start < time.toNanos()) {
      window.add(paho.publish("paho/reports/LD0/LLN0.BR.brcb", payload, 1, false));
      count.incrementAndGet();
      if (window.size() == WINDOW) {
        window.remove().waitForCompletion();
      }
    }
    Wait.until(() -> assertThat(listener.count()).isEqualTo(first + count.get()));
    return count.get() * 1e9 / (System.nanoTime() - start);
  }
}
