package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import io.mmsgateway.mms.asn1.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * An OpenID Connect issuer on loopback. It signs with the JDK alone, not with the gateway's
 * library.
 */
public final class Issuer implements AutoCloseable {
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private volatile KeyPair keys;
  private volatile String keyId;

  public Issuer() throws IOException, GeneralSecurityException {
    rotate();
    serve(
        "/.well-known/openid-configuration",
        () -> Json.object().put("issuer", url()).put("jwks_uri", url() + "/keys"));
    serve(
        "/keys",
        () -> {
          RSAPublicKey key = (RSAPublicKey) keys.getPublic();
          byte[] modulus = key.getModulus().toByteArray();
          return Json.object(
              "keys",
              Json.array()
                  .add(
                      Json.object()
                          .put("kty", "RSA")
                          .put("kid", keyId)
                          .put("n", encoded(Arrays.copyOfRange(modulus, 1, modulus.length)))
                          .put("e", encoded(key.getPublicExponent().toByteArray()))));
        });
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public void rotate() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    keys = generator.generateKeyPair();
    keyId = UUID.randomUUID().toString();
  }

  /**
   * Good for an hour and for the audience gateway, unless the claims say otherwise. A null claim is
   * left out.
   */
  public String token(String claims) throws GeneralSecurityException {
    ObjectNode body =
        Json.object()
            .put("iss", url())
            .put("aud", "gateway")
            .put("sub", "shift-a")
            .put("exp", Instant.now().getEpochSecond() + 3600)
            .setAll((ObjectNode) Values.json(claims));
    body.removeNulls();
    String signed =
        encoded(
                Json.bytes(
                    Json.object().put("alg", "RS256").put("typ", "at+jwt").put("kid", keyId)))
            + "."
            + encoded(Json.bytes(body));
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(keys.getPrivate());
    signature.update(signed.getBytes(UTF_8));
    return signed + "." + encoded(signature.sign());
  }

  public static String encoded(byte[] octets) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(octets);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void serve(String path, Supplier<JsonNode> document) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(Json.bytes(document.get()));
          }
        });
  }
}
