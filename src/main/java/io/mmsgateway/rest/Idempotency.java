package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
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
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Gives a request that repeats an {@code Idempotency-Key} the first answer, and does nothing else.
 * Its routes are not cancellable, so that the answer is kept when the caller has gone.
 */
class Idempotency {
  static final String HEADER = "Idempotency-Key";

  private static final String CLAIM = "idempotency-claim";
  private static final String FIRST = "idempotency-first";
  private static final List<String> KEPT_HEADERS = List.of("Content-Type", "Location");

  /** Content that is streamed to the device cannot be read first. */
  private static final Pattern STREAMED =
      Pattern.compile(Api.ROOT + "/devices/[^/]+/(?!variables/).*");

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
                  || request.method().equals(HttpMethod.HEAD)) {
                routing.next();
                return;
              }
              request.pause();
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
    boolean streamed =
        request.method().equals(HttpMethod.PUT)
            && STREAMED.matcher(routing.normalizedPath()).matches();
    CompletableFuture<byte[]> body =
        streamed
            ? CompletableFuture.completedFuture(bytes(request.getHeader("Content-Length")))
            : Bodies.readAhead(routing);
    return body.thenCompose(
        octets ->
            ledger.claim(keyOf(routing), bytes(request.method()), bytes(request.uri()), octets));
  }

  private void proceed(RoutingContext routing, CompletableFuture<Optional<String>> claim) {
    boolean first = !claim.isCompletedExceptionally() && claim.join().isEmpty();
    if (!routing.response().closed()) {
      routing.put(CLAIM, claim).put(FIRST, first).next();
    } else if (first) {
      ledger.settle(keyOf(routing), null);
    }
  }

  private static String keyOf(RoutingContext routing) {
    return "rest " + routing.request().getHeader(HEADER);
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
    ledger.settle(keyOf(routing), turnedAway ? null : Json.text(answer));
  }

  private static Response replay(String kept) {
    JsonNode answer = Json.parse(kept);
    Response.ResponseBuilder response =
        Response.status(answer.path("status").asInt()).header("Idempotent-Replayed", "true");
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
