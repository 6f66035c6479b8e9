package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.access.Attempt;
import io.mmsgateway.access.Denial;
import io.mmsgateway.mms.MmsException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import org.jspecify.annotations.Nullable;

/** Ahead of every route: who calls, whether they may, and which replica is to answer. */
class Entrance {
  private static final int ORDER = Api.AFTER_ACCESS - 10;
  private static final String BEARER = "Bearer ";

  private final Policy policy;
  private final Auditing auditing;
  private final @Nullable Forwarding forwarding;

  Entrance(Policy policy, Auditing auditing, Replicas replicas) {
    this.policy = policy;
    this.auditing = auditing;
    this.forwarding = replicas.exist() ? new Forwarding(replicas, auditing) : null;
  }

  void onRouter(@Observes Router router) {
    router.route().order(ORDER).handler(this::enter);
  }

  private void enter(RoutingContext routing) {
    HttpServerRequest request = routing.request();
    String path;
    try {
      path = routing.normalizedPath();
      if (request.query() != null) {
        var unused = request.params();
      }
    } catch (IllegalArgumentException e) {
      Problems.send(
          Problems.of(new Refusal(400, "invalid-request", Problems.MALFORMED_URL)), routing);
      return;
    }
    // The routes drop what follows a semicolon, and would see another path than is judged here.
    Refusal refusal =
        path.indexOf(';') >= 0
            ? new Refusal(400, "invalid-request", "a ; in the path must be percent-encoded")
            : policy.checkOrigin(request);
    if (refusal != null) {
      auditing.refuse(routing, Visit.attempt(null, from(request), null, request), refusal);
    } else if (isPublic(path)) {
      routing.next();
    } else {
      Permission permission = Permission.of(request.method().name(), path);
      Api.proceed(
          routing,
          policy.callers().identify(credential(request)),
          (caller, failure) -> {
            if (caller != null) {
              admit(
                  routing,
                  new Visit(
                      caller,
                      from(request),
                      permission,
                      forwarding != null && request.headers().contains(Replicas.FORWARDED),
                      forwarding != null && forwarding.originalAddress(request) != null));
            } else {
              auditing.refuse(
                  routing,
                  Visit.attempt(null, from(request), permission.device(), request),
                  refusal(requireNonNull(failure)));
            }
          });
    }
  }

  private void admit(RoutingContext routing, Visit visit) {
    visit.attachTo(routing);
    Permission permission = visit.permission();
    boolean given = permission.isGivenTo(visit.caller());
    Refusal tooFast = policy.checkRate(visit);
    if (tooFast != null) {
      auditing.refuse(routing, visit.attempt(routing.request()), tooFast);
    } else if (given && forwarding != null && forwarding.forward(routing, visit)) {
      return;
    } else if (given
        && !permission.isAudited()
        && !permission.isService()
        && !permission.isBatchRead()) {
      routing.next();
    } else {
      Api.proceed(
          routing,
          Bodies.peek(
              routing,
              given && !permission.isAudited() && permission.isBatchRead()
                  ? Entrance::maySelect
                  : any -> true),
          (body, failure) -> judge(routing, visit, body, failure));
    }
  }

  private void judge(
      RoutingContext routing, Visit visit, @Nullable JsonNode body, @Nullable Throwable unread) {
    Permission permission = visit.permission().with(body);
    Attempt attempt = visit.attempt(routing.request()).with(body);
    if (!permission.isGivenTo(visit.caller())) {
      auditing.refuse(routing, attempt, permission.refusal(visit.caller()));
    } else if (unread != null) {
      auditing.refuse(routing, attempt, refusal(unread));
    } else if (permission.isAudited()) {
      auditing.begin(routing, attempt);
    } else {
      routing.next();
    }
  }

  /** Spares nearly every batch a second parsing. An escape or UTF-16 could hide the word. */
  private static boolean maySelect(byte[] body) {
    String text = new String(body, ISO_8859_1);
    return text.contains("SBO") || text.indexOf('\\') >= 0 || text.indexOf(0) >= 0;
  }

  private String from(HttpServerRequest request) {
    String original = forwarding == null ? null : forwarding.originalAddress(request);
    return original != null ? original : request.connection().remoteAddress().hostAddress();
  }

  /**
   * They tell nothing of a device's values, and probes, scrapers and a browser that has yet to sign
   * in have no credential.
   */
  private static boolean isPublic(String path) {
    return path.startsWith("/q/") || ConsolePages.has(path);
  }

  private static @Nullable String credential(HttpServerRequest request) {
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    return authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? authorization.substring(BEARER.length()).strip()
        : request.getHeader(Api.KEY);
  }

  private static Refusal refusal(Throwable failure) {
    if (failure instanceof Denial denial) {
      return denial.isUndecided()
          ? new Refusal(503, "issuer-unavailable", String.valueOf(denial.getMessage()))
          : new Refusal(401, "unauthenticated", String.valueOf(denial.getMessage()));
    }
    return failure instanceof Refusal refusal
        ? refusal
        : new Refusal(500, "internal-error", MmsException.from(failure).getMessage());
  }
}
