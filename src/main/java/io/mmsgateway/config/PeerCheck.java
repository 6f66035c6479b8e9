package io.mmsgateway.config;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/** Verifies a peer's certificate as the JDK does, and says plainly why one is refused. */
final class PeerCheck extends X509ExtendedTrustManager {
  private interface Check {
    void run() throws CertificateException;
  }

  /** Null takes any certificate. */
  private final @Nullable X509ExtendedTrustManager jdk;

  private PeerCheck(@Nullable X509ExtendedTrustManager jdk) {
    this.jdk = jdk;
  }

  static PeerCheck none() {
    return new PeerCheck(null);
  }

  /** Null trusts what the JDK does. */
  static PeerCheck trusting(@Nullable String pem) {
    try {
      KeyStore trusted = null;
      if (pem != null) {
        trusted = KeyStore.getInstance("JKS");
        trusted.load(null, null);
        for (X509Certificate certificate : Pem.certificates(pem)) {
          trusted.setCertificateEntry("ca-" + trusted.size(), certificate);
        }
      }
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init(trusted);
      return new PeerCheck((X509ExtendedTrustManager) factory.getTrustManagers()[0]);
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("cannot set up TLS", e);
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
    if (jdk != null) {
      requireTrusted(chain, () -> jdk.checkServerTrusted(chain, type));
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    checkServerTrusted(chain, type);
    if (jdk != null) {
      requireName(
          chain[0],
          ((SSLSocket) socket).getHandshakeSession().getPeerHost(),
          () -> jdk.checkServerTrusted(chain, type, socket));
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    checkServerTrusted(chain, type);
    if (jdk != null) {
      requireName(
          chain[0], engine.getPeerHost(), () -> jdk.checkServerTrusted(chain, type, engine));
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
    if (jdk != null) {
      requireTrusted(chain, () -> jdk.checkClientTrusted(chain, type));
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
      throws CertificateException {
    checkClientTrusted(chain, type);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
      throws CertificateException {
    checkClientTrusted(chain, type);
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return jdk == null ? new X509Certificate[0] : jdk.getAcceptedIssuers();
  }

  private static void requireTrusted(X509Certificate[] chain, Check check)
      throws CertificateException {
    // The JDK does not look at the dates of a certificate that is itself the trusted one.
    requireCurrent(chain[0]);
    try {
      check.run();
    } catch (CertificateException e) {
      for (X509Certificate issuer : chain) {
        requireCurrent(issuer);
      }
      throw refusal(
          chain[0],
          "is not trusted; its issuer is "
              + chain[0].getIssuerX500Principal()
              + " ("
              + String.valueOf(e.getMessage()).replaceAll("(: [a-z.]+\\.[A-Za-z]+Exception)", "")
              + ")");
    }
  }

  private static void requireCurrent(X509Certificate certificate) throws CertificateException {
    Instant from = certificate.getNotBefore().toInstant();
    Instant to = certificate.getNotAfter().toInstant();
    if (Instant.now().isAfter(to)) {
      throw refusal(certificate, "expired on " + to);
    }
    if (Instant.now().isBefore(from)) {
      throw refusal(certificate, "is not valid before " + from + "; check the clocks");
    }
  }

  private static void requireName(X509Certificate certificate, String host, Check check)
      throws CertificateException {
    try {
      check.run();
    } catch (CertificateException e) {
      if (!String.valueOf(e.getMessage()).matches("No (subject alternative|name matching).*")) {
        throw refusal(certificate, "is refused: " + e.getMessage());
      }
      Collection<List<?>> names = certificate.getSubjectAlternativeNames();
      throw refusal(
          certificate,
          "is for the wrong host: "
              + (names == null
                  ? "it does not name "
                  : "it names "
                      + names.stream()
                          .map(name -> String.valueOf(name.get(1)))
                          .collect(joining(", "))
                      + ", not ")
              + host);
    }
  }

  private static CertificateException refusal(X509Certificate certificate, String why) {
    return new CertificateException(
        "the certificate " + certificate.getSubjectX500Principal() + " " + why);
  }
}
