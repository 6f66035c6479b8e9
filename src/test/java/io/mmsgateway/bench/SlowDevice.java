package io.mmsgateway.bench;

import static java.util.stream.Collectors.joining;

import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Mosquitto;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A device that takes 10 ms and allows one request: under many callers, too many, and beside other
 * work.
 */
final class SlowDevice {
  private static final int VARIABLES = 5000;

  private SlowDevice() {}

  static void measure(Benchmark run) throws Exception {
    try (TestDevice device =
            new TestDevice(new Behaviour().delay(Duration.ofMillis(10)).window(1)).stopRecording();
        Mosquitto broker = new Mosquitto(run.directory)) {
      List<String> names = device.addNumbered("D/V", VARIABLES);
      String polls =
          IntStream.range(0, 50)
              .mapToObj(
                  i ->
                      "p"
                          + i
                          + ": {every: 100ms, variables: "
                          + names.subList(100 * i, 100 * i + 100)
                          + "}")
              .collect(joining(", "));
      String address = "{host: 127.0.0.1, port: " + device.port();
      String devices =
          "  d: "
              + address
              + ", pool: {max: 1}}\n  small: "
              + address
              + ", window: 1, pool: {max: 1, queue: 50}}\n";
      try (Application gateway = Application.gateway(run, broker, devices)) {
        gateway.http.awaitState("d", "connected");
        HttpLoad load = reads(gateway, "d");
        load.run(64, run.warmUp());
        double[] rates =
            run.medians(
                List.of(
                    () -> load.run(1, run.time()).rate(), () -> load.run(64, run.time()).rate()));
        run.figure("A device of 10 ms and one request, one caller", rates[0], "reads/s");
        run.figure("The same, 64 callers", rates[1], "reads/s");
        run.atLeast("to one caller", rates[1] / rates[0], 30);
        overload(run, reads(gateway, "small"));
      }
      try (Application gateway =
          Application.gateway(
              run, broker, "  d: " + address + ", pool: {max: 1}, polls: {" + polls + "}}")) {
        gateway.http.awaitState("d", "connected");
        reads(gateway, "d").run(1, run.warmUp().dividedBy(3));
        run.figure(
            "One caller's median beside polls that want five times the device's time",
            reads(gateway, "d").run(1, run.time()).answered().millis(50),
            "ms");
      }
    }
  }

  private static void overload(Benchmark run, HttpLoad load) throws IOException {
    load.run(300, run.warmUp().dividedBy(3));
    HttpLoad.Result overloaded = load.run(300, run.time());
    run.figure("300 callers for a queue of 50: answered", overloaded.rate(), "reads/s");
    run.atLeast(
        "their 429s a second", (double) overloaded.refused().count() / run.time().toSeconds(), 1);
    run.figure("The 99th percentile of a 429", overloaded.refused().millis(99), "ms");
    HttpLoad.Result after = load.run(10, run.time());
    run.figure("The median of ten callers straight after", after.answered().millis(50), "ms");
    run.atMost("their 429s", (double) after.refused().count(), 0);
  }

  private static HttpLoad reads(Application gateway, String device) {
    return new HttpLoad(
        gateway.port,
        IntStream.range(0, VARIABLES)
            .mapToObj(
                i ->
                    new HttpLoad.Question(
                        "/api/v1/devices/" + device + "/variables/D/V" + i, "\"value\":" + i + ","))
            .toList());
  }
}
