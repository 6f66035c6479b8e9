package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that a test started, with what it has printed. */
public final class Child implements AutoCloseable {
  private static final Path JAR = Path.of("target", "mms-gateway.jar").toAbsolutePath();

  private static List<String> sharing;

  private final Process process;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final List<Thread> readers;

  public Child(Path directory, List<String> command) {
    try {
      process = new ProcessBuilder(command).directory(directory.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    readers =
        List.of(collect(process.getInputStream(), out), collect(process.getErrorStream(), err));
  }

  /** The packaged jar. Options that start with -X go to the JVM. */
  public static Child gateway(Path directory, String... arguments) {
    return jar(directory, sharing(), arguments);
  }

  private static Child jar(Path directory, List<String> options, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // A JVM that cannot use an archive goes on without, but would say so on stdout.
                "-Xlog:cds*=off"));
    command.addAll(options);
    Arrays.stream(arguments).filter(argument -> argument.startsWith("-X")).forEach(command::add);
    command.addAll(List.of("-jar", JAR.toString()));
    Arrays.stream(arguments).filter(argument -> !argument.startsWith("-X")).forEach(command::add);
    return new Child(directory, command);
  }

  /** The option for a class-data archive of this very jar, which the first fork to ask makes. */
  private static synchronized List<String> sharing() {
    if (sharing == null) {
      try {
        Path directory = Files.createDirectories(JAR.resolveSibling("cds"));
        Path archive =
            directory.resolve(
                Files.getLastModifiedTime(JAR).toMillis() + "-" + Runtime.version() + ".jsa");
        try (FileChannel channel = FileChannel.open(directory.resolve("lock"), CREATE, WRITE);
            FileLock unused = channel.lock()) {
          if (!Files.exists(archive)) {
            dump(archive);
          }
        }
        sharing = Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive) : List.of();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sharing;
  }

  /** Archives what the demo loads. Should that fail, the tests are left to show why. */
  private static void dump(Path archive) throws IOException {
    Path directory = archive.getParent();
    try (DirectoryStream<Path> stale = Files.newDirectoryStream(directory, "*.jsa")) {
      for (Path file : stale) {
        Files.delete(file);
      }
    }
    // Half an archive can crash a JVM, so only a whole one gets the name.
    Path partial = directory.resolve("partial.jsa");
    int port = Outside.freePort();
    try (Child demo =
        jar(
            directory,
            List.of("-XX:ArchiveClassesAtExit=" + partial),
            "demo",
            "--port",
            "" + port,
            "--mqtt-port",
            "" + Outside.freePort())) {
      Wait.until(() -> assertThat(demo.out().contains("Try:") || !demo.process.isAlive()).isTrue());
      assertThat(demo.process.isAlive()).as(demo.err()).isTrue();
      new Http(port).awaitState("oven-1", "connected");
      demo.stop();
      assertThat(demo.exit()).as("the status after SIGTERM").isEqualTo(143);
      Files.move(partial, archive, ATOMIC_MOVE);
    } catch (AssertionError | IOException | RuntimeException e) {
      System.err.println("Gateways start without a class-data archive: " + e);
    }
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String out() {
    return out.toString();
  }

  public String err() {
    return err.toString();
  }

  public Child input(String text) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(text.getBytes(UTF_8));
    }
    return this;
  }

  /** Waits for the end, and returns the exit status. */
  public int exit() {
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS))
          .as("the process has ended; it said: " + err)
          .isTrue();
      for (Thread reader : readers) {
        reader.join(Wait.PATIENCE.toMillis());
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return process.exitValue();
  }

  /** SIGTERM. */
  public void stop() {
    process.toHandle().destroy();
    exit();
  }

  /** SIGKILL. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    exit();
  }

  private static Thread collect(InputStream from, StringWriter into) {
    Thread thread =
        new Thread(
            () -> {
              try (Reader in = new InputStreamReader(from, UTF_8)) {
                char[] chunk = new char[8192];
                for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                  into.write(chunk, 0, count);
                }
              } catch (IOException e) {
                into.write(e.toString());
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
