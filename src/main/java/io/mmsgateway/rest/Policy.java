package io.mmsgateway.rest;

import io.mmsgateway.access.Callers;
import io.mmsgateway.access.RateLimit;
import io.mmsgateway.config.GatewayConfig;
import io.vertx.core.http.HttpServerRequest;
import org.jspecify.annotations.Nullable;

/** The rules for callers that are in force. Any thread may ask. */
public final class Policy {
  private final Callers callers;
  private volatile SameOrigin origins;
  private volatile @Nullable RateLimit rate;

  public Policy(GatewayConfig config) {
    callers = new Callers(config.auth());
    origins = new SameOrigin(config);
    apply(config);
  }

  public void apply(GatewayConfig config) {
    origins = new SameOrigin(config);
    callers.apply(config.auth());
    int perSecond = config.http().rateLimit();
    RateLimit before = rate;
    rate =
        perSecond == 0
            ? null
            : before != null && before.perSecond() == perSecond ? before : new RateLimit(perSecond);
  }

  Callers callers() {
    return callers;
  }

  /** With auth a page of another origin has no credential, since there are no cookies. */
  @Nullable Refusal checkOrigin(HttpServerRequest request) {
    return callers.admitsAnyone() ? origins.check(request) : null;
  }

  @Nullable Refusal checkRate(Visit visit) {
    RateLimit limit = rate;
    return limit == null
            || limit.admits(visit.caller().isAnonymous() ? visit.from() : visit.caller().toString())
        ? null
        : new Refusal(
            429, "rate-limited", "a caller has " + limit.perSecond() + " requests a second");
  }
}
