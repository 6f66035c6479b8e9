package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Programs and files from outside the project. */
public final class Outside {
  private static final int PORTS_PER_FORK = 1000;

  /** Below the ports that the system hands out itself, which start at 32768 or later. */
  private static final int FIRST_PORT =
      20_000 + Integer.getInteger("test.fork", 0) % 12 * PORTS_PER_FORK;

  /** Starts anywhere, so that two builds on one host seldom meet. */
  private static final AtomicInteger nextPort =
      new AtomicInteger(ThreadLocalRandom.current().nextInt(PORTS_PER_FORK));

  private Outside() {}

  /** The path of a program. Without it the test is skipped, except in CI, where it fails. */
  public static String program(String name) {
    Optional<Path> found =
        Stream.concat(
                Arrays.stream(System.getenv("PATH").split(":", -1)),
                Stream.of("/usr/sbin", "/usr/local/sbin"))
            .map(directory -> Path.of(directory, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(name, found.isPresent());
    return found.orElseThrow().toString();
  }

  /** Skips the test unless the tool is installed, except in CI, where it fails. */
  public static void require(String tool, boolean installed) {
    if (System.getenv("CI") != null) {
      assertThat(installed).as(tool + " must be installed in CI").isTrue();
    }
    assumeTrue(installed, tool + " is not installed");
  }

  /** A path under the reference material beside the checkout. Without it the test is skipped. */
  public static Path shared(String relative) {
    Path path = Path.of("..", "shared", relative);
    assumeTrue(Files.exists(path), path + " is absent");
    return path;
  }

  /** A port that stays free until the test binds it: each fork goes round a range of its own. */
  public static int freePort() {
    IOException refusal = null;
    for (int tried = 0; tried < PORTS_PER_FORK; tried++) {
      int port = FIRST_PORT + nextPort.getAndIncrement() % PORTS_PER_FORK;
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException e) {
        refusal = e;
      }
    }
    throw new UncheckedIOException("no free port from " + FIRST_PORT + " on", refusal);
  }
}
