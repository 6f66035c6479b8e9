package io.mmsgateway.config;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Reads certificates and keys. Each method throws {@link IllegalArgumentException}. */
final class Pem {
  private Pem() {}

  static List<X509Certificate> certificates(String pem) {
    try {
      KeyStore store = KeyStoreHelper.loadCA(Stream.of(Buffer.buffer(pem)));
      List<X509Certificate> all = new ArrayList<>();
      for (String alias : Collections.list(store.aliases())) {
        all.add((X509Certificate) store.getCertificate(alias));
      }
      return all;
    } catch (Exception e) {
      throw new IllegalArgumentException("expected certificates in PEM: " + e.getMessage(), e);
    }
  }

  /** A renewal writes two files, and between the two they do not belong together. */
  static KeyStore.PrivateKeyEntry identity(String chain, String key) {
    KeyStore.PrivateKeyEntry identity;
    try {
      KeyStore store =
          KeyStoreHelper.loadKeyCert(List.of(Buffer.buffer(key)), List.of(Buffer.buffer(chain)));
      identity =
          (KeyStore.PrivateKeyEntry)
              store.getEntry(
                  store.aliases().nextElement(),
                  new KeyStore.PasswordProtection(KeyStoreHelper.DUMMY_PASSWORD.toCharArray()));
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "expected the certificate's unencrypted RSA or EC key in PEM: " + e.getMessage(), e);
    }
    if (!belongTogether(identity)) {
      throw new IllegalArgumentException("this is not the key of the certificate");
    }
    return identity;
  }

  private static boolean belongTogether(KeyStore.PrivateKeyEntry identity) {
    try {
      Signature signature =
          Signature.getInstance(
              identity.getPrivateKey().getAlgorithm().equals("EC")
                  ? "SHA256withECDSA"
                  : "SHA256withRSA");
      signature.initSign(identity.getPrivateKey());
      byte[] signed = signature.sign();
      signature.initVerify(identity.getCertificate().getPublicKey());
      return signature.verify(signed);
    } catch (GeneralSecurityException e) {
      return false;
    }
  }
}
