package io.mmsgateway.config;

import static java.util.Objects.requireNonNull;

import java.net.Socket;
import java.security.KeyStore;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedKeyManager;
import org.jspecify.annotations.Nullable;

/** The certificate that this end shows. A renewed one serves from the next handshake on. */
public final class OwnCertificate extends X509ExtendedKeyManager {
  private static final int KEPT = 2;

  /** A handshake asks for the chain and the key in turn, and may have begun before a renewal. */
  private final NavigableMap<Long, KeyStore.PrivateKeyEntry> versions = new TreeMap<>();

  /** {@code tls} must have a certificate. */
  public OwnCertificate(TlsConfig tls) {
    versions.put(0L, identity(tls));
  }

  public synchronized void renew(TlsConfig tls) {
    KeyStore.PrivateKeyEntry next = identity(tls);
    if (!Arrays.equals(
        next.getCertificateChain(), versions.lastEntry().getValue().getCertificateChain())) {
      versions.put(versions.lastKey() + 1, next);
      versions.headMap(versions.lastKey() - KEPT, true).clear();
    }
  }

  /** The one in use, and the one before it. */
  public synchronized List<X509Certificate> recent() {
    return versions.values().stream()
        .map(entry -> (X509Certificate) entry.getCertificate())
        .toList();
  }

  @Override
  public @Nullable String chooseEngineClientAlias(
      String[] types, Principal[] issuers, SSLEngine engine) {
    return alias(types);
  }

  @Override
  public @Nullable String chooseClientAlias(String[] types, Principal[] issuers, Socket socket) {
    return alias(types);
  }

  @Override
  public @Nullable String chooseEngineServerAlias(
      String type, Principal[] issuers, SSLEngine engine) {
    return alias(type);
  }

  @Override
  public @Nullable String chooseServerAlias(String type, Principal[] issuers, Socket socket) {
    return alias(type);
  }

  @Override
  public String[] getClientAliases(String type, Principal[] issuers) {
    return Stream.ofNullable(alias(type)).toArray(String[]::new);
  }

  @Override
  public String[] getServerAliases(String type, Principal[] issuers) {
    return getClientAliases(type, issuers);
  }

  @Override
  public X509Certificate[] getCertificateChain(String alias) {
    return (X509Certificate[]) version(alias).getCertificateChain();
  }

  @Override
  public PrivateKey getPrivateKey(String alias) {
    return version(alias).getPrivateKey();
  }

  private synchronized KeyStore.PrivateKeyEntry version(String alias) {
    return requireNonNull(versions.ceilingEntry(Long.parseLong(alias))).getValue();
  }

  /** Shown whatever issuers the peer names, so that its refusal says what is wrong. */
  private synchronized @Nullable String alias(String... types) {
    String own = versions.lastEntry().getValue().getPrivateKey().getAlgorithm();
    return Arrays.asList(types).contains(own) ? versions.lastKey().toString() : null;
  }

  private static KeyStore.PrivateKeyEntry identity(TlsConfig tls) {
    return Pem.identity(requireNonNull(tls.certificate()), requireNonNull(tls.key()));
  }
}
