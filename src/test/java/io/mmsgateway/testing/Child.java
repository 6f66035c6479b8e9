package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that a test started, with what it has printed. */
public final class Child implements AutoCloseable {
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
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    Arrays.stream(arguments).filter(argument -> argument.startsWith("-X")).forEach(command::add);
    command.addAll(
        List.of("-jar", Path.of("target", "mms-gateway.jar").toAbsolutePath().toString()));
    Arrays.stream(arguments).filter(argument -> !argument.startsWith("-X")).forEach(command::add);
    return new Child(directory, command);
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
