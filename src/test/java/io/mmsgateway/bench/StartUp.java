package io.mmsgateway.bench;

import static java.util.stream.Collectors.joining;

import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Mosquitto;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** From the command to ready, and the memory at rest. */
final class StartUp {
  private StartUp() {}

  static void measure(Benchmark run) throws Exception {
    try (TestDevice device = new TestDevice().stopRecording();
        Mosquitto broker = new Mosquitto(run.directory)) {
      String devices =
          IntStream.range(0, 10)
              .mapToObj(i -> "  d" + i + ": {host: 127.0.0.1, port: " + device.port() + "}\n")
              .collect(joining());
      Callable<Application> empty = () -> Application.empty(run);
      Callable<Application> gateway = () -> Application.gateway(run, broker, devices);
      double[] times = run.medians(List.of(() -> millis(empty), () -> millis(gateway)));
      run.figure("An empty application is ready in", times[0], "ms");
      run.figure("The gateway with ten devices is ready in", times[1], "ms");
      run.atMost("to the empty application", times[1] / times[0], 1.5);
      try (Application one = empty.call();
          Application other = gateway.call()) {
        other.http.awaitState("d9", "connected");
        Pause.of(run.warmUp());
        run.figure("The empty application at rest", one.residentMegabytes(), "MB resident");
        run.atMost("the gateway at rest, in MB", other.residentMegabytes(), 200);
      }
    }
  }

  private static double millis(Callable<Application> start) throws Exception {
    try (Application started = start.call()) {
      return (double) started.startTime.toMillis();
    }
  }
}
