package io.mmsgateway.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What many devices, and many names in one, cost. */
final class Scale {
  private static final int VARIABLES = 100;

  private record Cost(double cpu, double megabytes, long threads) {}

  private Scale() {}

  static void measureDevices(Benchmark run) throws IOException {
    double base = base(run);
    Cost few = poll(run, 100);
    Cost many = poll(run, 1000);
    run.atMost("peak resident memory, in MB", many.megabytes(), 512);
    run.atMost("threads, to those for 100 devices", (double) many.threads() / few.threads(), 1.1);
    compare(run, base, few, many);
  }

  static void measureNames(Benchmark run) throws IOException {
    compare(run, base(run), browse(run, 10_000), browse(run, 100_000));
  }

  private static double base(Benchmark run) throws IOException {
    try (Mosquitto broker = new Mosquitto(run.directory);
        Application gateway = Application.gateway(run, broker, "  d: {enabled: false}")) {
      run.figure("Peak resident memory with no device", gateway.peakMegabytes(), "MB");
      return gateway.peakMegabytes();
    }
  }

  private static void compare(Benchmark run, double base, Cost few, Cost many) {
    run.atMost("CPU, for ten times the work", many.cpu() / few.cpu(), 10);
    run.atMost(
        "memory beyond that with no device, for ten times the work",
        (many.megabytes() - base) / (few.megabytes() - base),
        10);
  }

  /** One simulator stands for all devices. Each second, one of its 100 variables changes. */
  private static Cost poll(Benchmark run, int count) throws IOException {
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    try (TestDevice device =
            new TestDevice(new Behaviour().maxAssociations(5 * count)).stopRecording();
        Mosquitto broker = new Mosquitto(run.directory);
        Listener values = new Listener(broker.port(), "mms/+/values/#", Scale::check)) {
      List<String> names = device.addNumbered("Plant/Value", VARIABLES);
      AtomicLong polled = new AtomicLong();
      device.bend(
          Read.Request.class,
          (request, usual) -> usual.get().onSuccess(answer -> polled.incrementAndGet()));
      AtomicInteger tick = new AtomicInteger(VARIABLES);
      var unused =
          clock.scheduleAtFixedRate(
              () -> device.set(names.get(tick.get() % VARIABLES), "" + tick.getAndIncrement()),
              1,
              1,
              TimeUnit.SECONDS);
      String devices =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      "  d"
                          + i
                          + ": {host: 127.0.0.1, port: "
                          + device.port()
                          + ", polls: {all: {every: 1s, variables: "
                          + names
                          + "}}}\n")
              .collect(joining());
      try (Application gateway = Application.gateway(run, broker, devices)) {
        run.figure(
            "Seconds from ready until every value of " + count + " devices is published",
            secondsUntil(
                () ->
                    values.count() >= (long) count * VARIABLES
                        && gateway.metric("mms_outbox_messages", "") < count),
            "");
        Pause.of(run.warmUp());
        double early = gateway.metric("mms_poll_overruns_total", "");
        run.figure("Overruns while warming up", early, "");
        double cpu = gateway.cpuSeconds();
        long changes = values.count();
        long reads = polled.get();
        long seconds = run.time().toSeconds() * 10;
        Pause.of(Duration.ofSeconds(seconds));
        cpu = (gateway.cpuSeconds() - cpu) / seconds;
        run.figure(
            count + " devices of 100 variables, polled each second", cpu * 100, "% of a core");
        run.atLeast(
            "Reads that came, to those that were due",
            (double) (polled.get() - reads) / seconds / count,
            0.99);
        run.figure(
            "Their changes at the subscriber",
            (double) (values.count() - changes) / seconds,
            "a second");
        run.atMost("overruns", gateway.metric("mms_poll_overruns_total", "") - early, 0);
        device.switchOff();
        Wait.until(() -> assertThat(connected(gateway)).isZero());
        // Long enough for the back-off to reach its longest pause.
        Pause.of(Duration.ofSeconds(count < 1000 ? 0 : 35));

        device.switchOn();

        run.atMost(
            "seconds until all are back after an outage",
            secondsUntil(() -> connected(gateway) == count),
            30);
        Pause.of(run.warmUp());
        run.atMost("messages dropped", gateway.metric("mms_outbox_dropped_total", ""), 0);
        run.figure("Peak resident memory", gateway.peakMegabytes(), "MB");
        run.figure("Threads", (double) gateway.threads(), "");
        return new Cost(cpu, gateway.peakMegabytes(), gateway.threads());
      }
    } finally {
      clock.shutdownNow();
    }
  }

  /** A variable's value always ends in its own number. */
  private static void check(String payload, long number) {
    JsonNode sample = Json.parse(payload);
    assertThat("Plant/Value" + sample.get("value").asInt() % VARIABLES)
        .isEqualTo(sample.get("variable").asText());
  }

  private static double secondsUntil(BooleanSupplier condition) {
    long start = System.nanoTime();
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofMillis(500))
        .until(condition::getAsBoolean);
    return (System.nanoTime() - start) / 1e9;
  }

  private static long connected(Application gateway) {
    return gateway
        .http
        .get("/api/v1/devices")
        .ok()
        .get("devices")
        .valueStream()
        .filter(device -> device.get("state").asText().equals("connected"))
        .count();
  }

  /** Lists every name, and reads every variable. */
  private static Cost browse(Benchmark run, int count) throws IOException {
    try (TestDevice device = new TestDevice().stopRecording();
        Mosquitto broker = new Mosquitto(run.directory)) {
      List<String> names = device.addNumbered("Plant/Value", count);
      try (Application gateway =
          Application.gateway(run, broker, "  d: {host: 127.0.0.1, port: " + device.port() + "}")) {
        gateway.http.awaitState("d", "connected");
        ToDoubleFunction<Duration> cpuOfARound =
            time -> {
              double before = gateway.cpuSeconds();
              int rounds = 0;
              for (long start = System.nanoTime();
                  System.nanoTime() - start < time.toNanos();
                  rounds++) {
                readAll(gateway.http, names);
              }
              return (gateway.cpuSeconds() - before) / rounds;
            };
        run.figure(
            count + " names, while warming up",
            cpuOfARound.applyAsDouble(run.warmUp()) * 1000,
            "ms of CPU");
        double cpu = cpuOfARound.applyAsDouble(run.time().multipliedBy(3));
        run.figure(count + " names, listed and all read", cpu * 1000, "ms of CPU");
        run.figure("Peak resident memory", gateway.peakMegabytes(), "MB");
        return new Cost(cpu, gateway.peakMegabytes(), gateway.threads());
      }
    }
  }

  private static void readAll(Http http, List<String> names) {
    assertThat(http.get("d/variables?domain=Plant").ok().get("names").size())
        .isEqualTo(names.size());
    for (int from = 0; from < names.size(); from += 1000) {
      JsonNode results =
          Json.parse(
                  http.post(
                          "d/read",
                          Json.text(
                              Json.object(
                                  "variables", Json.strings(names.subList(from, from + 1000)))))
                      .response()
                      .body())
              .get("results");
      assertThat(results.valueStream().mapToInt(sample -> sample.get("value").asInt()).toArray())
          .isEqualTo(IntStream.range(from, from + 1000).toArray());
    }
  }
}
