package io.mmsgateway.access;

import io.mmsgateway.config.AuthConfig;
import io.mmsgateway.outbox.Digests;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Tells who a credential stands for. Any thread may call it. */
public final class Callers {
  /** Keys are found by their digests, so that the time of a search gives nothing away. */
  private record Rules(Map<String, Caller> keys, @Nullable Tokens tokens) {}

  private static final CompletableFuture<Caller> ANYONE =
      CompletableFuture.completedFuture(Caller.ANYONE);

  private volatile @Nullable Rules rules;

  public Callers(@Nullable AuthConfig auth) {
    apply(auth);
  }

  /** Null lets anyone in. */
  public synchronized void apply(@Nullable AuthConfig auth) {
    Rules before = rules;
    Tokens tokens = before == null ? null : before.tokens();
    AuthConfig.Oidc oidc = auth == null ? null : auth.oidc();
    if (tokens == null || !tokens.config.equals(oidc)) {
      tokens = oidc == null ? null : new Tokens(oidc);
    }
    Map<String, Caller> keys = new HashMap<>();
    for (AuthConfig.ApiKey key : auth == null ? List.<AuthConfig.ApiKey>of() : auth.apiKeys()) {
      String digest = Digests.of(key.key());
      keys.put(
          digest,
          new Caller("api-key", key.name(), key.role(), key.devices(), Instant.MAX, digest));
    }
    rules = auth == null ? null : new Rules(keys, tokens);
  }

  public boolean admitsAnyone() {
    return rules == null;
  }

  /** Fails with {@link Denial}. A key, or a token that has been seen, is answered at once. */
  public CompletableFuture<Caller> identify(@Nullable String credential) {
    Rules now = rules;
    if (now == null) {
      return ANYONE;
    }
    if (credential == null) {
      return CompletableFuture.failedFuture(
          new Denial("send a key or a token in the header Authorization: Bearer"));
    }
    String digest = Digests.of(credential);
    Caller caller = now.keys().get(digest);
    if (caller != null) {
      return CompletableFuture.completedFuture(caller);
    }
    return now.tokens() != null && credential.indexOf('.') != credential.lastIndexOf('.')
        ? now.tokens().verify(credential, digest)
        : CompletableFuture.failedFuture(new Denial("the key is not known"));
  }

  /** False once its key has been changed or its token has run out. */
  public boolean stillAdmits(Caller caller) {
    Rules now = rules;
    return now == null
        || caller.equals(now.keys().get(caller.grant()))
        || (now.tokens() != null && now.tokens().stillAdmits(caller));
  }
}
