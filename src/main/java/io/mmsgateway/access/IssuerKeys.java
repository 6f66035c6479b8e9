package io.mmsgateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.ResourceRetriever;
import io.mmsgateway.config.AuthConfig;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** An issuer's signing keys, fetched when first needed. It blocks. */
final class IssuerKeys implements JWKSource<SecurityContext> {
  private static final Logger LOG = Logger.getLogger(IssuerKeys.class.getName());
  private static final int TIMEOUT_MILLIS = 3000;
  private static final int MAX_OCTETS = 256 << 10;
  private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(5);

  /**
   * A plant's link to its issuer can be down for a while; the tokens still run out by themselves.
   */
  private static final Duration OUTAGE = Duration.ofHours(12);

  private final AuthConfig.Oidc config;
  private @Nullable JWKSource<SecurityContext> source;
  private @Nullable KeySourceException failure;
  private long failedAt;

  IssuerKeys(AuthConfig.Oidc config) {
    this.config = config;
  }

  @Override
  public synchronized List<JWK> get(JWKSelector selector, @Nullable SecurityContext context)
      throws KeySourceException {
    if (failure != null && System.nanoTime() - failedAt < BETWEEN_FETCHES.toNanos()) {
      throw failure;
    }
    try {
      source = source == null ? discover() : source;
      List<JWK> keys = source.get(selector, context);
      failure = null;
      return keys;
    } catch (RateLimitReachedException e) {
      // It has just looked for a key of an unknown name.
      if (failure != null) {
        throw failure;
      }
      return List.of();
    } catch (KeySourceException | IOException | IllegalArgumentException | ValueException e) {
      if (failure == null) {
        LOG.warning("Cannot get the keys of " + config.issuer() + ": " + e.getMessage());
      }
      failure = new KeySourceException(e.getMessage(), e);
      failedAt = System.nanoTime();
      throw failure;
    }
  }

  private JWKSource<SecurityContext> discover() throws IOException {
    ResourceRetriever web =
        new DefaultResourceRetriever(
            TIMEOUT_MILLIS,
            TIMEOUT_MILLIS,
            MAX_OCTETS,
            true,
            config.tls().toContext().getSocketFactory());
    URI keys = config.jwksUrl();
    if (keys == null) {
      URL document =
          URI.create(config.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration")
              .toURL();
      JsonNode issuer = Json.parse(web.retrieveResource(document).getContent());
      if (!issuer.path("issuer").asText().equals(config.issuer())) {
        throw new IOException("it calls itself " + issuer.path("issuer"));
      }
      keys = Json.required(issuer, "jwks_uri", url -> Json.parsed(url, AuthConfig.Oidc::url));
    }
    return JWKSourceBuilder.create(keys.toURL(), web)
        .refreshAheadCache(false)
        .rateLimited(BETWEEN_FETCHES.toMillis())
        .outageTolerant(OUTAGE.toMillis())
        .build();
  }
}
