package io.mmsgateway.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The gateway or the empty application, each through the same launcher and so with the same JVM
 * options.
 */
final class Application implements AutoCloseable {
  final int port = Outside.freePort();
  final Http http = new Http(port);
  final Duration startTime;
  private final Path directory;
  private final Child process;

  private Application(Path home, Path jar, String yaml) throws IOException {
    directory = Files.createTempDirectory(Files.createDirectories(home), "run");
    if (!Files.exists(home.resolve("mms-gateway"))) {
      Files.copy(
          Path.of("bin", "mms-gateway"),
          home.resolve("mms-gateway"),
          StandardCopyOption.COPY_ATTRIBUTES);
      Files.copy(jar, home.resolve("mms-gateway.jar"));
    }
    Files.writeString(directory.resolve("gateway.yaml"), "http: {port: " + port + "}\n" + yaml);
    long start = System.nanoTime();
    process =
        new Child(
            directory,
            List.of(
                "env",
                "QUARKUS_HTTP_PORT=" + port,
                "../mms-gateway",
                "run",
                "--config",
                "gateway.yaml"));
    Wait.until(() -> assertThat(isReady()).as(process.err()).isTrue());
    startTime = Duration.ofNanos(System.nanoTime() - start);
  }

  static Application gateway(Benchmark run, Mosquitto broker, String devices) throws IOException {
    return new Application(
        run.directory.resolve("gateway"),
        Path.of("target", "mms-gateway.jar"),
        "mqtt: {url: 'tcp://127.0.0.1:" + broker.port() + "'}\ndevices:\n" + devices);
  }

  static Application empty(Benchmark run) throws IOException {
    return new Application(
        run.directory.resolve("empty"), Path.of("target", "baseline", "baseline.jar"), "");
  }

  double residentMegabytes() throws IOException {
    return status("VmRSS") / 1024.0;
  }

  double peakMegabytes() throws IOException {
    return status("VmHWM") / 1024.0;
  }

  long threads() throws IOException {
    return status("Threads");
  }

  double cpuSeconds() {
    return process.handle().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }

  /** The sum over the series of a metric that contain {@code label}. */
  double metric(String name, String label) {
    List<String> series =
        http.get("/q/metrics")
            .text()
            .lines()
            .filter(line -> line.startsWith(name) && line.contains(label))
            .toList();
    assertThat(series).as(name).isNotEmpty();
    return series.stream()
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  @Override
  public void close() throws IOException {
    process.stop();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private boolean isReady() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write("GET /q/health/ready HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".getBytes(US_ASCII));
      return new String(socket.getInputStream().readNBytes(12), US_ASCII).equals("HTTP/1.1 200");
    } catch (IOException notYet) {
      return false;
    }
  }

  private long status(String key) throws IOException {
    return Long.parseLong(
        Files.readAllLines(Path.of("/proc", "" + process.handle().pid(), "status")).stream()
            .filter(line -> line.startsWith(key))
            .findFirst()
            .orElseThrow()
            .replaceAll("\\D", ""));
  }
}
