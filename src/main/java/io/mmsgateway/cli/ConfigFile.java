package io.mmsgateway.cli;

import io.mmsgateway.config.GatewayConfig;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that {@code run} and {@code check} share, so that both read the file alike. */
final class ConfigFile {
  @Option(
      names = {"-c", "--config"},
      required = true,
      paramLabel = "FILE",
      description = "The YAML configuration.")
  Path path = Path.of("");

  GatewayConfig read() {
    return GatewayConfig.read(path, System.getenv());
  }
}
