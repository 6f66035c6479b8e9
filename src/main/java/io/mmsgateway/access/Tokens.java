package io.mmsgateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.mmsgateway.config.AuthConfig;
import io.mmsgateway.config.Glob;
import io.mmsgateway.config.Role;
import io.mmsgateway.outbox.Daemons;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Checks the access tokens of one OpenID Connect issuer, off the event loop. */
final class Tokens {
  private static final int CLOCK_SKEW_SECONDS = 30;
  private static final int MAX_WAITING = 256;
  private static final int MAX_NAME = 256;

  final AuthConfig.Oidc config;
  private final String grant = UUID.randomUUID().toString();
  private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

  /** Not for long, so that a key which the issuer withdraws takes its tokens with it. */
  private final Cache<String, Caller> seen =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofMinutes(1)).build();

  private final ExecutorService worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new ArrayBlockingQueue<>(MAX_WAITING),
          Daemons.named("tokens"));

  Tokens(AuthConfig.Oidc config) {
    this.config = config;
    Set<JWSAlgorithm> asymmetric = new HashSet<>(JWSAlgorithm.Family.RSA);
    asymmetric.addAll(JWSAlgorithm.Family.EC);
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(asymmetric, new IssuerKeys(config)));
    // Issuers type their access tokens in many ways; the audience tells them from others.
    processor.setJWSTypeVerifier((type, context) -> {});
    DefaultJWTClaimsVerifier<SecurityContext> claims =
        new DefaultJWTClaimsVerifier<>(
            config.audience(),
            new JWTClaimsSet.Builder().issuer(config.issuer()).build(),
            Set.of("exp"));
    claims.setMaxClockSkew(CLOCK_SKEW_SECONDS);
    processor.setJWTClaimsSetVerifier(claims);
  }

  CompletableFuture<Caller> verify(String token, String digest) {
    Caller known = seen.getIfPresent(digest);
    if (known != null && stillAdmits(known)) {
      return CompletableFuture.completedFuture(known);
    }
    try {
      return CompletableFuture.supplyAsync(
          () -> {
            Caller caller = caller(claims(token));
            seen.put(digest, caller);
            return caller;
          },
          worker);
    } catch (RejectedExecutionException e) {
      return CompletableFuture.failedFuture(new Denial("too many tokens wait to be checked", true));
    }
  }

  boolean stillAdmits(Caller caller) {
    return caller.grant().equals(grant) && Instant.now().isBefore(caller.expires());
  }

  private JWTClaimsSet claims(String token) {
    try {
      return processor.process(SignedJWT.parse(token), null);
    } catch (ParseException e) {
      throw new Denial("it is neither a known key nor a signed token");
    } catch (KeySourceException e) {
      throw new Denial("the issuer's keys cannot be had just now", true);
    } catch (BadJOSEException | JOSEException e) {
      throw new Denial("the token is refused: " + StringUtils.abbreviate(e.getMessage(), 200));
    }
  }

  private Caller caller(JWTClaimsSet claims) {
    List<String> names = strings(claims, config.nameClaim());
    if (names.size() != 1 || names.get(0).length() > MAX_NAME) {
      throw new Denial("the token names nobody in " + config.nameClaim());
    }
    List<String> granted = words(claims, config.rolesClaim());
    Role role =
        config.roles().entrySet().stream()
            .filter(entry -> !Collections.disjoint(entry.getValue(), granted))
            .map(Map.Entry::getKey)
            .max(Comparator.naturalOrder())
            .orElse(null);
    List<Glob> devices =
        config.devicesClaim() == null
            ? List.of(Glob.ANY)
            : words(claims, config.devicesClaim()).stream().map(Glob::of).toList();
    return new Caller(
        "token",
        names.get(0),
        role,
        devices,
        claims.getExpirationTime().toInstant().plusSeconds(CLOCK_SKEW_SECONDS),
        grant);
  }

  /** A list, or a string with spaces between, as scope is. A name in a list may have a space. */
  private static List<String> words(JWTClaimsSet claims, String path) {
    return find(claims, path) instanceof String text
        ? List.of(StringUtils.split(text))
        : strings(claims, path);
  }

  private static List<String> strings(JWTClaimsSet claims, String path) {
    Object claim = find(claims, path);
    return (claim instanceof List<?> list ? list.stream() : Stream.ofNullable(claim))
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .toList();
  }

  /** A claim's own name may have dots; otherwise they lead into objects. */
  private static @Nullable Object find(JWTClaimsSet claims, String path) {
    if (claims.getClaim(path) != null) {
      return claims.getClaim(path);
    }
    Object at = claims.getClaims();
    for (String step : StringUtils.split(path, '.')) {
      at = at instanceof Map<?, ?> object ? object.get(step) : null;
    }
    return at;
  }
}
