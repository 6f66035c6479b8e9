package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.access.Caller;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Digests;
import io.mmsgateway.outbox.Ledger;
import io.mmsgateway.outbox.Outbox;
import io.vertx.core.Context;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Gives a request that repeats an {@code Idempotency-Key} the first answer, and does nothing else.
 * Its routes are not cancellable, so that the answer is kept when the caller has gone.
 */
class Idempotency {
  static final String HEADER = "Idempotency-Key";

  static final String REPLAYED = "Idempotent-Replayed";
  private static final String CLAIM = "idempotency-claim";
  private static final String FIRST = "idempotency-first";
  private static final List<String> KEPT_HEADERS = List.of("Content-Type", "Location");

  private final Ledger ledger;

  Idempotency(Outbox outbox) {
    this.ledger = outbox.ledger();
  }

  /**
   * Claims the key ahead of the routes. A filter that waited for it would be dropped if its caller
   * went, with the key claimed and the route never run.
   */
  void onRouter(@Observes Router router) {
    router
        .route(Api.ROOT + "/*")
        .order(Api.AFTER_ACCESS + 1)
        .handler(
            routing -> {
              HttpServerRequest request = routing.request();
              String given = request.getHeader(HEADER);
              if (given == null
                  || request.method().equals(HttpMethod.GET)
                  || request.method().equals(HttpMethod.HEAD)
                  || Visit.of(routing).permission().device() == null) {
                routing.next();
                return;
              }
              if (!request.isEnded()) {
                request.pause();
              }
              Context context = routing.vertx().getOrCreateContext();
              CompletableFuture<Optional<String>> claim =
                  CompletableFuture.completedFuture(given).thenCompose(key -> claim(routing, key));
              var unused =
                  claim.whenComplete(
                      (earlier, failure) -> context.runOnContext(next -> proceed(routing, claim)));
            });
  }

  /** Answers a repeat, or one whose key is refused; otherwise gives nothing. */
  @ServerRequestFilter
  public Optional<Response> answerRepeat(RoutingContext routing) {
    CompletableFuture<Optional<String>> claim = routing.get(CLAIM);
    try {
      return claim == null ? Optional.empty() : claim.join().map(Idempotency::replay);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException refusal ? refusal : e;
    }
  }

  private CompletableFuture<Optional<String>> claim(RoutingContext routing, String given) {
    if (given.isEmpty() || given.length() > Ledger.MAX_KEY_LENGTH) {
      throw new Refusal(
          400, "invalid-request", HEADER + " has 1 to " + Ledger.MAX_KEY_LENGTH + " characters");
    }
    HttpServerRequest request = routing.request();
    CompletableFuture<byte[]> body =
        Bodies.isStreamed(routing)
            ? CompletableFuture.completedFuture(bytes(request.getHeader("Content-Length")))
            : Bodies.readAhead(routing);
    return body.thenCompose(
        octets -> {
          byte[][] parts = {bytes(request.method()), bytes(request.uri()), octets};
          // The next owner is told of few keys, so a read takes no place there.
          return Auditing.isChange(routing)
              ? ledger.claimFor(deviceOf(routing), keyOf(routing), parts)
              : ledger.claim(keyOf(routing), parts);
        });
  }

  private void proceed(RoutingContext routing, CompletableFuture<Optional<String>> claim) {
    boolean first = !claim.isCompletedExceptionally() && claim.join().isEmpty();
    if (!routing.response().closed()) {
      routing.put(CLAIM, claim).put(FIRST, first).next();
      return;
    }
    Auditing.onCallerGone(routing);
    if (first) {
      ledger.release(deviceOf(routing), keyOf(routing));
    }
  }

  /** One caller's key gets no other caller's answer. */
  private static String keyOf(RoutingContext routing) {
    Caller caller = Visit.of(routing).caller();
    return (caller.isAnonymous() ? "rest " : "caller " + Digests.of(caller.toString()) + " ")
        + routing.request().getHeader(HEADER);
  }

  private static String deviceOf(RoutingContext routing) {
    return requireNonNull(Visit.of(routing).permission().device());
  }

  @ServerResponseFilter
  public void settle(ContainerResponseContext response, RoutingContext routing) {
    if (!Boolean.TRUE.equals(routing.remove(FIRST))) {
      return;
    }
    String body = response.getEntity() instanceof byte[] octets ? new String(octets, UTF_8) : "";
    ObjectNode answer = Json.object().put("status", response.getStatus()).put("body", body);
    KEPT_HEADERS.forEach(name -> answer.put(name, response.getHeaderString(name)));
    // These tell the caller to try again, and nothing was done.
    boolean turnedAway =
        (response.getStatus() == 429 || response.getStatus() == 503)
            && !Json.parse(body).has("outcome");
    if (turnedAway) {
      ledger.release(deviceOf(routing), keyOf(routing));
    } else {
      ledger.settle(keyOf(routing), Json.text(answer));
    }
  }

  private static Response replay(String kept) {
    JsonNode answer = Json.parse(kept);
    Response.ResponseBuilder response =
        Response.status(answer.path("status").asInt()).header(REPLAYED, "true");
    KEPT_HEADERS.stream()
        .filter(answer::hasNonNull)
        .forEach(name -> response.header(name, answer.path(name).asText()));
    String body = answer.path("body").asText();
    return (body.isEmpty() ? response : response.entity(bytes(body))).build();
  }

  private static byte[] bytes(@Nullable Object part) {
    return String.valueOf(part).getBytes(UTF_8);
  }
}
