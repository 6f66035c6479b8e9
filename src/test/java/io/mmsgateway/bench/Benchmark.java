package io.mmsgateway.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.LongStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code bin/benchmark} runs. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    description = "Measure the packaged gateway beside its baselines, on loopback.")
public final class Benchmark implements Callable<Integer> {
  enum Part {
    READS,
    LOAD,
    REPORTS,
    DEVICES,
    NAMES,
    START,
    CODEC
  }

  private static final int STOLEN = 7;

  @Parameters(
      paramLabel = "PART",
      description = "Any of ${COMPLETION-CANDIDATES}; all if left out.")
  private List<Part> parts = new ArrayList<>();

  @Option(
      names = "--server",
      paramLabel = "PORT",
      description = "An MMS server on 127.0.0.1 for the reads, in place of the simulator.")
  int server;

  @Option(
      names = "--peer-client",
      paramLabel = "PROGRAM",
      description =
          "Another stack's client. It gets the port, how many requests to keep outstanding, the seconds and a file of names, and prints its reads per second.")
  String peerClient;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The length of one measurement (default: ${DEFAULT-VALUE}).")
  private int seconds = 3;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      description = "Seconds of the same load before it (default: ${DEFAULT-VALUE}).")
  private int warmUp = 30;

  Path directory;
  private boolean missed;

  public static void main(String... arguments) {
    Logger.getLogger("").setLevel(Level.WARNING);
    // The simulator's threads would outlive a wrong value.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              Logger.getGlobal().log(Level.SEVERE, "The benchmark failed", failure);
              Runtime.getRuntime().halt(2);
            });
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    directory = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
    System.out.printf(
        "%d cores, %s %s, Java %s%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.version());
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      long[] before = ticks();
      switch (part) {
        case READS -> ReadRates.measure(this);
        case LOAD -> SlowDevice.measure(this);
        case REPORTS -> ReportRates.measure(this);
        case DEVICES -> Scale.measureDevices(this);
        case NAMES -> Scale.measureNames(this);
        case START -> StartUp.measure(this);
        case CODEC -> Codec.measure();
      }
      long[] after = ticks();
      figure(
          "Processor time that the host gave to others meanwhile",
          100.0
              * (after[STOLEN] - before[STOLEN])
              / (LongStream.of(after).sum() - LongStream.of(before).sum()),
          "%");
    }
    return missed ? 1 : 0;
  }

  Duration time() {
    return Duration.ofSeconds(seconds);
  }

  Duration warmUp() {
    return Duration.ofSeconds(warmUp);
  }

  /**
   * Takes the measurements in turn, five times over, so that a noisy moment meets them alike. Gives
   * their medians.
   */
  double[] medians(List<Callable<Double>> measurements) throws Exception {
    double[][] figures = new double[measurements.size()][5];
    for (int round = 0; round < 5; round++) {
      for (int i = 0; i < figures.length; i++) {
        figures[i][round] = measurements.get(i).call();
      }
    }
    return Arrays.stream(figures)
        .mapToDouble(one -> Arrays.stream(one).sorted().toArray()[2])
        .toArray();
  }

  void figure(String what, double value, String unit) {
    System.out.printf(Locale.ROOT, "%-74s %,12.1f %s%n", what, value, unit);
  }

  void atLeast(String what, double value, double goal) {
    judge(what, value, "at least", goal, value >= goal);
  }

  void atMost(String what, double value, double goal) {
    judge(what, value, "at most", goal, value <= goal);
  }

  private static long[] ticks() throws IOException {
    return Arrays.stream(Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1))
        .skip(1)
        .limit(STOLEN + 1)
        .mapToLong(Long::parseLong)
        .toArray();
  }

  private void judge(String what, double value, String bound, double goal, boolean met) {
    missed |= !met;
    System.out.printf(
        Locale.ROOT,
        "%-74s %,12.2f (%s %s)%s%n",
        "  " + what,
        value,
        bound,
        goal,
        met ? "" : " MISSED");
  }
}
