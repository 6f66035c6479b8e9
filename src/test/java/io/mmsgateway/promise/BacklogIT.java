package io.mmsgateway.promise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BacklogIT {
  /** The usual number of messages is already more than the heap could hold. */
  private static final int COUNT = Integer.getInteger("backlog.count", 400_000);

  @TempDir Path directory;

  @Test
  @Timeout(value = 6, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aBacklogDrainsInOrderUnderASmallHeap() throws IOException {
    try (Mosquitto broker = new Mosquitto(directory)) {
      fill();
      // The broker's version comes first, and shows that the subscription stands.
      Process subscriber =
          new ProcessBuilder(
                  Outside.program("mosquitto_sub"),
                  "-h",
                  "127.0.0.1",
                  "-p",
                  "" + broker.port(),
                  "-W",
                  "300",
                  "-t",
                  "$SYS/broker/version",
                  "-t",
                  "mms/d/reports/#")
              .start();
      try (BufferedReader lines = subscriber.inputReader(UTF_8)) {
        assertThat(lines.readLine()).startsWith("mosquitto");
        try (RunningGateway gateway =
            RunningGateway.start(
                directory,
                "mqtt: {url: 'tcp://127.0.0.1:"
                    + broker.port()
                    + "'}\ndevices: {d: {enabled: false}}",
                "-Xmx128m",
                // So many messages repay the optimizing compiler.
                "-XX:TieredStopAtLevel=4",
                "-XX:+ExitOnOutOfMemoryError")) {
          long start = System.nanoTime();
          for (int seq = 1; seq <= COUNT; seq++) {
            String line = lines.readLine();
            if (line == null || !line.endsWith("\"seq\":" + seq + "}")) {
              throw new AssertionError(
                  "expected seq " + seq + ", but got " + line + "; " + gateway.process().err());
            }
          }
          System.out.printf(
              "Drained %d messages in %d s%n",
              COUNT, TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
          Wait.until(
              () ->
                  assertThat(gateway.http().get("/q/metrics").text())
                      .contains("mms_outbox_messages 0.0", "mms_outbox_dropped_total 0.0"));
        }
      } finally {
        subscriber.destroy();
      }
    }
  }

  private void fill() {
    Message report =
        Message.of(
            "d",
            MessageKind.REPORT,
            "r",
            Instant.EPOCH,
            Json.object().put("text", "x".repeat(200)));
    try (Outbox outbox = Outbox.open(directory.resolve("data"), 1 << 30, List.of("d"))) {
      for (int added = 0; added < COUNT; ) {
        IntStream.range(0, 10_000).forEach(i -> outbox.add(report));
        int stored = added += 10_000;
        Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(stored));
      }
    }
  }
}
