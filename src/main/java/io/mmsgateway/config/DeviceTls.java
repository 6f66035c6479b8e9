package io.mmsgateway.config;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.osi.Tls;
import java.util.EnumSet;
import java.util.Objects;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/**
 * TLS to one device. Two that differ only in the gateway's certificate are equal: its renewal is no
 * reason to end an association.
 */
public final class DeviceTls implements Tls {
  public static final int PORT = 3782;

  /** How much of the device's certificate is checked. */
  public enum Verify {
    FULL,
    /** Many relays have a certificate that names no address. */
    CA,
    NONE
  }

  private final Verify verify;
  private final @Nullable String serverName;
  private volatile TlsConfig files;

  public DeviceTls(TlsConfig files, Verify verify, @Nullable String serverName) {
    this.files = files;
    this.verify = verify;
    this.serverName = serverName;
  }

  /** Null without TLS. */
  static @Nullable DeviceTls of(Setting tls) {
    if (!tls.isMap()) {
      return tls.bool(false)
          ? new DeviceTls(new TlsConfig(null, null, null), Verify.FULL, null)
          : null;
    }
    return tls.section(
        section ->
            new DeviceTls(
                TlsConfig.of(section),
                section
                    .get("verify")
                    .parsed(text -> Scalars.oneOf(text, EnumSet.allOf(Verify.class)))
                    .orElse(Verify.FULL),
                section.get("server-name").parsed(Scalars::host).orElse(null)));
  }

  public TlsConfig files() {
    return files;
  }

  public Verify verify() {
    return verify;
  }

  /** Takes over the certificate of an equal one, for the next association. */
  public void renewFrom(DeviceTls next) {
    files = next.files;
  }

  /** A context of its own resumes no session, so the device is verified each time. */
  @Override
  public SSLEngine engine(String host, int port) {
    SSLEngine engine =
        files
            .toContext(verify == Verify.NONE ? PeerCheck.none() : files.trustManager())
            .createSSLEngine(requireNonNullElse(serverName, host), port);
    engine.setUseClientMode(true);
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setProtocols(TlsConfig.PROTOCOLS.toArray(String[]::new));
    parameters.setEndpointIdentificationAlgorithm(verify == Verify.FULL ? "HTTPS" : null);
    engine.setSSLParameters(parameters);
    return engine;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeviceTls that
        && verify == that.verify
        && Objects.equals(serverName, that.serverName)
        && Objects.equals(files.ca(), that.files.ca());
  }

  @Override
  public int hashCode() {
    return Objects.hash(verify, serverName, files.ca());
  }
}
