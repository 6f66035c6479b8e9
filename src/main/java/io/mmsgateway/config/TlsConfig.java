package io.mmsgateway.config;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * Certificates and a key, in PEM.
 *
 * @param ca those to trust; null trusts what the JDK does
 */
public record TlsConfig(@Nullable String ca, @Nullable String certificate, @Nullable String key) {
  public static final List<String> PROTOCOLS = List.of("TLSv1.3", "TLSv1.2");

  /** Throws {@link IllegalArgumentException} with the file that is at fault. */
  public static TlsConfig read(@Nullable Path ca, @Nullable Path certificate, @Nullable Path key) {
    if ((certificate == null) != (key == null)) {
      throw new IllegalArgumentException("a certificate and its key go together");
    }
    String chain = read(certificate, Pem::certificates);
    return new TlsConfig(
        read(ca, Pem::certificates),
        chain,
        read(key, pem -> Pem.identity(requireNonNull(chain), pem)));
  }

  private static @Nullable String read(@Nullable Path file, Consumer<String> reader) {
    try {
      return file == null
          ? null
          : checked(new Sources(Map.of(), path -> {}).read(file.toString()), reader);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  static TlsConfig of(Section tls) {
    Setting certificate = tls.get("certificate");
    Setting key = tls.get("key");
    if (certificate.isPresent() != key.isPresent()) {
      (key.isPresent() ? certificate : key).fault("a certificate and its key go together");
    }
    return of(certificates(tls.get("ca")), certificate, key);
  }

  /** For a server that asks for no client certificate. */
  static TlsConfig ofServer(Section tls) {
    return of(null, tls.require("certificate"), tls.require("key"));
  }

  private static TlsConfig of(@Nullable String ca, Setting certificate, Setting key) {
    String chain = certificates(certificate);
    return new TlsConfig(
        ca,
        chain,
        chain == null
            ? null
            : key.file(pem -> checked(pem, text -> Pem.identity(chain, text))).orElse(null));
  }

  static @Nullable String certificates(Setting file) {
    return file.file(pem -> checked(pem, Pem::certificates)).orElse(null);
  }

  /** When the first of its own chain runs out; null without a certificate. */
  public @Nullable Instant expires() {
    return certificate == null
        ? null
        : Collections.min(
            Pem.certificates(certificate).stream()
                .map(one -> one.getNotAfter().toInstant())
                .toList());
  }

  public X509TrustManager trustManager() {
    return PeerCheck.trusting(ca);
  }

  public SSLContext toContext() {
    return toContext(trustManager());
  }

  SSLContext toContext(X509TrustManager peers) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          certificate == null || key == null ? null : new KeyManager[] {new OwnCertificate(this)},
          new TrustManager[] {peers},
          null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("cannot set up TLS", e);
    }
  }

  @Override
  public String toString() {
    return "TLS";
  }

  private static String checked(String pem, Consumer<String> reader) {
    reader.accept(pem);
    return pem;
  }
}
