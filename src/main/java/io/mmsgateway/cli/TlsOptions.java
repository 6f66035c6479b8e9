package io.mmsgateway.cli;

import io.mmsgateway.config.TlsConfig;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files for TLS, as {@code probe} and {@code simulate} take them. */
final class TlsOptions {
  @Option(
      names = "--tls-ca",
      paramLabel = "FILE",
      description = "Speak TLS, and trust the peers that these certificates have signed.")
  private @Nullable Path ca;

  @Option(
      names = "--tls-certificate",
      paramLabel = "FILE",
      description = "Speak TLS, and show this certificate.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its key. All three are in PEM.")
  private @Nullable Path key;

  boolean isGiven() {
    return ca != null || certificate != null || key != null;
  }

  TlsConfig read() {
    return Failure.argument("TLS", this, given -> TlsConfig.read(ca, certificate, key));
  }
}
