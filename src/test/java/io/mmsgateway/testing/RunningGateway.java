package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar, running a configuration in a directory outside the checkout. */
public record RunningGateway(Child process, Http http) implements AutoCloseable {
  /** The configuration must leave {@code http} out. Options for the JVM start with -X. */
  public static RunningGateway start(Path directory, String yaml, String... options)
      throws IOException {
    Files.writeString(directory.resolve("gateway.yaml"), "http: {port: 0}\n" + yaml);
    Child process =
        Child.gateway(
            directory,
            Stream.concat(Stream.of("run", "--config", "gateway.yaml"), Arrays.stream(options))
                .toArray(String[]::new));
    try {
      Pattern listening = Pattern.compile("listening on http://127.0.0.1:(\\d+)\\s");
      Wait.until(() -> assertThat(process.err()).containsPattern(listening));
      return new RunningGateway(
          process,
          new Http(
              Integer.parseInt(
                  listening.matcher(process.err()).results().findFirst().orElseThrow().group(1))));
    } catch (RuntimeException e) {
      process.close();
      throw e;
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
