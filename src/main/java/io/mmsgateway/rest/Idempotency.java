package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Ledger;
import io.mmsgateway.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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

  private static final String CLAIMED = "claimed-key";
  private static final List<String> KEPT_HEADERS = List.of("Content-Type", "Location");

  /** Content that is streamed to the device cannot be read first. */
  private static final Pattern STREAMED =
      Pattern.compile(Api.ROOT + "/devices/[^/]+/(?!variables/).*");

  private final Ledger ledger;

  Idempotency(Outbox outbox) {
    this.ledger = outbox.ledger();
  }

  /** A null item lets the request through. */
  @ServerRequestFilter
  public Uni<@Nullable Response> claim(RoutingContext routing) {
    HttpServerRequest request = routing.request();
    String given = request.getHeader(HEADER);
    if (given == null
        || request.method().equals(HttpMethod.GET)
        || request.method().equals(HttpMethod.HEAD)) {
      return Uni.createFrom().nullItem();
    }
    if (given.isEmpty() || given.length() > Ledger.MAX_KEY_LENGTH) {
      throw new Refusal(
          400, "invalid-request", HEADER + " has 1 to " + Ledger.MAX_KEY_LENGTH + " characters");
    }
    String key = "rest " + given;
    boolean streamed =
        request.method().equals(HttpMethod.PUT)
            && STREAMED.matcher(routing.normalizedPath()).matches();
    CompletableFuture<byte[]> body =
        streamed
            ? CompletableFuture.completedFuture(bytes(request.getHeader("Content-Length")))
            : Bodies.readAhead(routing);
    Context context = routing.vertx().getOrCreateContext();
    return Uni.createFrom()
        .completionStage(
            body.thenCompose(
                octets -> ledger.claim(key, bytes(request.method()), bytes(request.uri()), octets)))
        .emitOn(work -> context.runOnContext(unused -> work.run()))
        .map(
            earlier -> {
              if (earlier.isEmpty()) {
                routing.put(CLAIMED, key);
              }
              return earlier.map(Idempotency::replay).orElse(null);
            });
  }

  @ServerResponseFilter
  public void settle(ContainerResponseContext response, RoutingContext routing) {
    String key = routing.remove(CLAIMED);
    if (key == null) {
      return;
    }
    String body = response.getEntity() instanceof byte[] octets ? new String(octets, UTF_8) : "";
    ObjectNode answer = Json.object().put("status", response.getStatus()).put("body", body);
    KEPT_HEADERS.forEach(name -> answer.put(name, response.getHeaderString(name)));
    // These tell the caller to try again, and nothing was done.
    boolean turnedAway =
        (response.getStatus() == 429 || response.getStatus() == 503)
            && !Json.parse(body).has("outcome");
    ledger.settle(key, turnedAway ? null : Json.text(answer));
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
