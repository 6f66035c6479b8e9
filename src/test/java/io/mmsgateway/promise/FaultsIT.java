package io.mmsgateway.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar and a real Mosquitto, under faults that a seed chooses. */
class FaultsIT {
  private static final int FAULTS = Integer.getInteger("faults.count", 12);
  private static final long SEED = Long.getLong("faults.seed", 9506);

  private enum Fault {
    KILL,
    BROKER_STOP,
    RESET,
    SILENCE
  }

  /** The gateway was taking the numbers after {@code from} when it was killed. */
  private record Kill(int from, int to, long at) {}

  @TempDir Path directory;

  private final Random random = new Random(SEED);
  private final List<Kill> kills = new ArrayList<>();
  private RunningGateway gateway;

  @AfterEach
  void stop() {
    if (gateway != null) {
      gateway.close();
    }
  }

  @Test
  @Timeout(value = 1, unit = TimeUnit.HOURS) // For long runs; each wait has a bound of its own.
  void everyNumberIsDeliveredInOrderOrCoveredByAGap() throws Exception {
    try (Mosquitto broker = new Mosquitto(directory, "persistence true");
        Mosquitto.Subscriber subscriber = broker.subscribe("mms/d/#", "-c", "-i", "checker");
        Counting numbers = new Counting();
        FaultProxy link = new FaultProxy(numbers.device.port())) {
      link.stopRecording();
      String yaml =
          """
          mqtt: {url: "tcp://127.0.0.1:%d"}
          devices:
            d: {host: 127.0.0.1, port: %d, heartbeat: 200ms, timeout: 1s, extensions: never}
          """
              .formatted(broker.port(), link.port());
      gateway = RunningGateway.start(directory, yaml);
      gateway.http().awaitState("d", "connected");
      numbers.start();
      List<Fault> faults =
          IntStream.range(0, FAULTS)
              .mapToObj(i -> Fault.values()[i % 4])
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(faults, random);
      boolean brokerDown = false;
      for (Fault fault : faults) {
        // The broker stays away through some of the other faults.
        if (brokerDown && (fault == Fault.BROKER_STOP || random.nextBoolean())) {
          broker.start();
          brokerDown = false;
        }
        gateway.http().awaitState("d", "connected");
        int from = numbers.last() + 1;
        numbers.awaitMore(20 + random.nextInt(150));
        switch (fault) {
          case KILL -> {
            kills.add(new Kill(from, numbers.last(), System.nanoTime()));
            gateway.close();
            gateway = RunningGateway.start(directory, yaml);
          }
          case BROKER_STOP -> {
            broker.close();
            brokerDown = true;
          }
          case RESET, SILENCE -> interrupt(link, fault == Fault.SILENCE);
        }
      }
      if (brokerDown) {
        broker.start();
      }
      gateway.http().awaitState("d", "connected");
      numbers.awaitMore(20);
      int last = numbers.stop();
      Wait.until(
          () ->
              assertThat(
                      numbered(subscriber).stream()
                          .anyMatch(message -> Checker.numberOf(message) == last))
                  .isTrue());
      judge(numbered(subscriber), numbers, last);
    }
  }

  private void interrupt(FaultProxy link, boolean silently) {
    int connections = link.connections();
    link.silence(silently);
    if (!silently) {
      link.reset();
    }
    Wait.until(() -> assertThat(link.connections()).isGreaterThan(connections));
    if (silently) {
      // TCP loses no octets from a connection that goes on, so none of these may.
      link.reset();
      link.silence(false);
    }
  }

  private void judge(List<JsonNode> received, Counting numbers, int last) {
    Checker checker = new Checker(received, last);
    assertThat(checker.violations).as("seed " + SEED).isEmpty();
    assertThat(checker.gaps).isGreaterThanOrEqualTo(FAULTS / 4 * 3);

    int planted = checker.delivered.previousSetBit(last - 1);
    List<JsonNode> lossy =
        received.stream()
            .filter(message -> Checker.numberOf(message) != planted)
            .<JsonNode>map(
                message ->
                    Checker.numberOf(message) == last
                        ? message.<ObjectNode>deepCopy().put("seq", message.get("seq").asLong() - 1)
                        : message)
            .toList();
    assertThat(new Checker(lossy, last).violations)
        .containsExactly("no gap covers number " + planted);

    long[] ages =
        kills.stream()
            .mapToLong(
                kill -> {
                  int lost = checker.delivered.nextClearBit(kill.from() + 1);
                  return lost > kill.to()
                      ? 0
                      : TimeUnit.NANOSECONDS.toMillis(kill.at() - numbers.sentAt(lost));
                })
            .sorted()
            .toArray();
    System.out.printf(
        "Seed %d, %d faults: %d numbers sent, %d delivered, %d gaps, %d repeats; ms from the oldest number that a kill cost to the kill: %s%n",
        SEED,
        FAULTS,
        last,
        checker.delivered.cardinality(),
        checker.gaps,
        checker.repeats,
        Arrays.toString(ages));
  }

  private static List<JsonNode> numbered(Mosquitto.Subscriber subscriber) {
    return subscriber.all().stream()
        .map(Mosquitto.Received::payload)
        .filter(payload -> payload.has("seq"))
        .toList();
  }
}
