package io.mmsgateway.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gateway is killed while a relay sends numbered buffered events. */
class BufferedEventsIT {
  private static final int KILLS = 3;

  @Test
  void eachArrivesInOrderUnderOneSeq(@TempDir Path directory) throws Exception {
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    try (Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#");
        TestRelay relay = new TestRelay(new Behaviour().bufferSize(100_000))) {
      String yaml =
          "mqtt: {url: 'tcp://127.0.0.1:%d'}\ndevices:\n  d: {host: 127.0.0.1, port: %d, reports: auto}"
              .formatted(broker.port(), relay.port());
      AtomicInteger last = new AtomicInteger();
      var unused =
          clock.scheduleAtFixedRate(
              () -> relay.change(TestRelay.COUNTER, Integer.toString(last.incrementAndGet())),
              0,
              5,
              TimeUnit.MILLISECONDS);
      for (int run = 0; run <= KILLS; run++) {
        try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
          gateway.http().awaitState("d", "connected");
          if (run == KILLS) {
            clock.shutdown();
            assertThat(clock.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
          }
          // One kill comes in the middle of the replay, the others among live events.
          int goal = run == 1 ? 0 : last.get();
          Wait.until(
              () ->
                  assertThat(
                          TestRelay.counted(distinct(subscriber)).stream()
                              .mapToInt(number -> number)
                              .max()
                              .orElse(0))
                      .isGreaterThanOrEqualTo(goal));
        }
      }
      List<JsonNode> messages = distinct(subscriber);
      assertThat(TestRelay.counted(messages))
          .isEqualTo(IntStream.rangeClosed(1, last.get()).boxed().toList());
      assertThat(messages)
          .map(message -> message.get("seq").asInt())
          .isEqualTo(IntStream.rangeClosed(1, messages.size()).boxed().toList());
      assertThat(messages)
          .filteredOn(message -> message.has("reason"))
          .map(gap -> gap.get("reason").asText())
          .isEqualTo(Collections.nCopies(KILLS, "unclean-stop"));
    } finally {
      clock.shutdownNow();
    }
  }

  /** A message may come again, but only as it was, with its seq. */
  private static List<JsonNode> distinct(Mosquitto.Subscriber subscriber) {
    return subscriber.all().stream()
        .map(Mosquitto.Received::payload)
        .filter(payload -> payload.has("seq"))
        .distinct()
        .toList();
  }
}
