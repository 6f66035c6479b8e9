package io.mmsgateway.rest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads request bodies, within a limit. */
final class Bodies {
  static final int MAX_JSON_OCTETS = 4 << 20;

  private static final Pattern JSON_TYPE =
      Pattern.compile("(?i)application/([a-z0-9.-]+\\+)?json *(;.*)?");

  /** Each request has a context of its own. */
  private static final String READ_AHEAD = "body";

  private static final long PATIENCE_SECONDS = 30;

  /** Content that is streamed to the device cannot be read first. */
  private static final Pattern STREAMED =
      Pattern.compile(Api.ROOT + "/devices/[^/]+/(?!variables/|trace/?$).*");

  private Bodies() {}

  /** No body counts as {}, except from a web page: one on another origin can send that too. */
  static CompletableFuture<JsonNode> optionalJson(HttpServerRequest request) {
    return !isAnnounced(request) && (request.getHeader("Origin") == null || isJson(request))
        ? CompletableFuture.completedFuture(Json.object())
        : json(request);
  }

  /** A web page on another origin can send a form, but not JSON; so the type is insisted on. */
  static CompletableFuture<JsonNode> json(HttpServerRequest request) {
    if (!isJson(request)) {
      throw new Refusal(
          415,
          "unsupported-media-type",
          "send the body as JSON, with the header Content-Type: application/json");
    }
    byte[] read = requireNonNull(Vertx.currentContext()).getLocal(READ_AHEAD);
    return (read == null ? octets(request) : CompletableFuture.completedFuture(read))
        .thenApply(Json::parse);
  }

  /** Reads the body, and keeps it for the route. */
  static CompletableFuture<byte[]> readAhead(RoutingContext routing) {
    Context context = routing.vertx().getOrCreateContext();
    byte[] read = context.getLocal(READ_AHEAD);
    return read != null
        ? CompletableFuture.completedFuture(read)
        : octets(routing.request())
            .thenApply(
                octets -> {
                  context.putLocal(READ_AHEAD, octets);
                  return octets;
                });
  }

  /**
   * What the audit log shows of a body: its JSON, or else its length. Null for one that does not
   * matter.
   */
  static CompletableFuture<@Nullable JsonNode> peek(
      RoutingContext routing, Predicate<byte[]> matters) {
    HttpServerRequest request = routing.request();
    if (!isAnnounced(request)) {
      return CompletableFuture.completedFuture(null);
    }
    if (isStreamed(routing)) {
      String length = request.getHeader("Content-Length");
      return CompletableFuture.completedFuture(
          length == null ? null : Json.object().put("octets", Long.parseLong(length)));
    }
    return readAhead(routing)
        .thenApply(
            octets -> {
              try {
                return matters.test(octets) ? Json.parse(octets) : null;
              } catch (ValueException e) {
                return Json.object().put("octets", octets.length);
              }
            });
  }

  static boolean isAnnounced(HttpServerRequest request) {
    return !requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0").equals("0")
        || request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
  }

  static boolean isStreamed(RoutingContext routing) {
    return routing.request().method().equals(HttpMethod.PUT)
        && STREAMED.matcher(routing.normalizedPath()).matches();
  }

  private static CompletableFuture<byte[]> octets(HttpServerRequest request) {
    String length = request.getHeader("Content-Length");
    if (length != null && Long.parseLong(length) > MAX_JSON_OCTETS) {
      return CompletableFuture.failedFuture(tooLarge());
    }
    if (request.isEnded()) {
      return CompletableFuture.completedFuture(new byte[0]);
    }
    CompletableFuture<byte[]> body = new CompletableFuture<>();
    Buffer octets = Buffer.buffer();
    request.exceptionHandler(
        broken ->
            body.completeExceptionally(
                new Refusal(400, "invalid-request", "the body was cut short")));
    request.endHandler(end -> body.complete(octets.getBytes()));
    request.handler(
        chunk -> {
          if (octets.length() + chunk.length() > MAX_JSON_OCTETS) {
            body.completeExceptionally(tooLarge());
          } else if (!body.isDone()) {
            octets.appendBuffer(chunk);
          }
        });
    invite(request);
    request.resume();
    Vertx vertx = requireNonNull(Vertx.currentContext()).owner();
    long timer =
        vertx.setTimer(
            TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS),
            late ->
                body.completeExceptionally(
                    new Refusal(
                        408,
                        "body-too-slow",
                        "a JSON body has to come within " + PATIENCE_SECONDS + " s")));
    return body.whenComplete((whole, failure) -> vertx.cancelTimer(timer));
  }

  /** Tells a caller who is waiting for it to send the body. */
  static void invite(HttpServerRequest request) {
    if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
      request.response().writeContinue();
    }
  }

  private static boolean isJson(HttpServerRequest request) {
    return JSON_TYPE.matcher(requireNonNullElse(request.getHeader("Content-Type"), "")).matches();
  }

  private static Refusal tooLarge() {
    return new Refusal(
        413, "body-too-large", "a JSON body has at most " + (MAX_JSON_OCTETS >> 20) + " MB");
  }
}
