package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * Certificates and a key, in PEM.
 *
 * @param ca those to trust; null trusts what the JDK does
 */
public record TlsConfig(@Nullable String ca, @Nullable String certificate, @Nullable String key) {
  private static final int MAX_OCTETS = 1 << 20;

  static TlsConfig of(Section tls) {
    Setting certificate = tls.get("certificate");
    Setting key = tls.get("key");
    if (certificate.isPresent() != key.isPresent()) {
      (key.isPresent() ? certificate : key).fault("a certificate and its key go together");
    }
    String chain = certificate.parsed(file -> checked(read(file), TlsConfig::trust)).orElse(null);
    return new TlsConfig(
        tls.get("ca").parsed(file -> checked(read(file), TlsConfig::trust)).orElse(null),
        chain,
        chain == null
            ? null
            : key.parsed(file -> checked(read(file), pem -> identity(chain, pem))).orElse(null));
  }

  public SSLContext toContext() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          certificate == null || key == null ? null : identity(certificate, key),
          ca == null ? null : trust(ca),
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

  private static String read(String file) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      return new String(in.readNBytes(MAX_OCTETS), US_ASCII);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          e instanceof NoSuchFileException ? "no such file" : "the file cannot be read");
    }
  }

  private static TrustManager[] trust(String pem) {
    try {
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init(KeyStoreHelper.loadCA(Stream.of(Buffer.buffer(pem))));
      return factory.getTrustManagers();
    } catch (Exception e) {
      throw new IllegalArgumentException("expected certificates in PEM: " + e.getMessage(), e);
    }
  }

  private static KeyManager[] identity(String chain, String key) {
    try {
      KeyStore store =
          KeyStoreHelper.loadKeyCert(List.of(Buffer.buffer(key)), List.of(Buffer.buffer(chain)));
      return new KeyStoreHelper(store, KeyStoreHelper.DUMMY_PASSWORD, null).getKeyMgr();
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "expected an unencrypted RSA or EC key in PEM: " + e.getMessage(), e);
    }
  }
}
