package io.mmsgateway.rest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.access.Attempt;
import io.mmsgateway.access.AuditLog;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.function.Function;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Puts the changes and the refusals of REST into the audit log. */
@Singleton
class Auditing {
  private static final String CHANGE = "audit-change";
  private static final String REFUSAL = "audit-refusal";

  private final AuditLog audit;
  private final Counter unauthenticated;
  private final Counter forbidden;
  private final Counter limit;

  Auditing(AuditLog audit, MeterRegistry meters) {
    this.audit = audit;
    Function<String, Counter> counter =
        reason ->
            Counter.builder("mms.refusals")
                .description("Calls refused before they reached a device")
                .tag("reason", reason)
                .register(meters);
    unauthenticated = counter.apply("unauthenticated");
    forbidden = counter.apply("forbidden");
    limit = counter.apply("limit");
  }

  /** Answers the call. */
  void refuse(RoutingContext routing, Attempt attempt, Refusal refusal) {
    audit.refused(attempt, refusal.code, String.valueOf(refusal.getMessage()));
    count(refusal);
    Problems.send(Problems.of(refusal), routing);
  }

  /** Goes on to the route once the change is on the record. */
  void begin(RoutingContext routing, Attempt attempt) {
    Api.proceed(
        routing,
        audit.begin(attempt),
        (change, failure) -> {
          if (change == null) {
            Problems.send(MmsException.from(requireNonNull(failure)), routing);
            return;
          }
          routing.put(CHANGE, change);
          if (routing.response().closed()) {
            onCallerGone(routing);
          } else {
            routing.next();
          }
        });
  }

  /** For a change that went to another replica, or could not. */
  void record(Attempt attempt, MmsException failure) {
    if (failure.isOutcomeUnknown()) {
      var unused = audit.begin(attempt).thenAccept(change -> change.end(failure.toJson()));
    } else {
      audit.refused(attempt, failure.code(), failure.getMessage());
    }
  }

  static boolean isChange(RoutingContext routing) {
    return routing.get(CHANGE) != null;
  }

  /** For a call that will not reach its route. */
  static void onCallerGone(RoutingContext routing) {
    AuditLog.Change change = routing.get(CHANGE);
    if (change != null) {
      change.end(
          Json.object()
              .put("code", "caller-gone")
              .put("detail", "the caller went away before anything was sent"));
    }
  }

  /** For one that a route has thrown. */
  static void note(RoutingContext routing, Refusal refusal) {
    routing.put(REFUSAL, refusal);
  }

  @ServerResponseFilter
  public void end(ContainerResponseContext response, RoutingContext routing) {
    AuditLog.Change change = routing.get(CHANGE);
    Refusal refusal = routing.get(REFUSAL);
    Visit visit = Visit.find(routing);
    if (change != null) {
      change.end(answer(response, routing));
    } else if (refusal != null && visit != null) {
      audit.refused(
          visit.attempt(routing.request()), refusal.code, String.valueOf(refusal.getMessage()));
    }
    if (refusal != null) {
      count(refusal);
    }
  }

  private static JsonNode answer(ContainerResponseContext response, RoutingContext routing) {
    if (response.getHeaderString(Idempotency.REPLAYED) != null) {
      return Json.object().put("replayed", true);
    }
    if (routing.response().headWritten() && !routing.response().ended()) {
      return Json.object().put("code", "cut-short").put("detail", "the transfer failed midway");
    }
    // A service's own answer has the standard's fields, which may be named like ours.
    boolean own = response.getStatus() >= 400 || !Visit.of(routing).permission().isService();
    if (!(response.getEntity() instanceof byte[] body)
        || response.getMediaType() == null
        || !response.getMediaType().getSubtype().endsWith("json")) {
      return response.getStatus() < 400
          ? Json.object()
          : Json.object().put("code", "status-" + response.getStatus());
    }
    return own
        ? Json.parseOwn(body)
        : Visit.of(routing).permission().route().startsWith("/services/write")
            ? ServiceJson.toResults(Json.parseOwn(body))
            : Json.object();
  }

  private void count(Refusal refusal) {
    switch (refusal.status) {
      case 401 -> unauthenticated.increment();
      case 403 -> forbidden.increment();
      case 408, 413, 429 -> limit.increment();
      default -> {}
    }
  }
}
