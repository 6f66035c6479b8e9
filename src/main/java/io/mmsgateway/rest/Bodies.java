package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** Reads request bodies, within a limit. */
final class Bodies {
  static final int MAX_JSON_OCTETS = 4 << 20;

  private static final Pattern JSON_TYPE =
      Pattern.compile("(?i)application/([a-z0-9.-]+\\+)?json *(;.*)?");

  private Bodies() {}

  /** A web page on another origin can send a form, but not JSON; so the type is insisted on. */
  static CompletableFuture<JsonNode> json(HttpServerRequest request) {
    if (!JSON_TYPE.matcher(requireNonNullElse(request.getHeader("Content-Type"), "")).matches()) {
      throw new Refusal(
          415,
          "unsupported-media-type",
          "send the body as JSON, with the header Content-Type: application/json");
    }
    String length = request.getHeader("Content-Length");
    if (length != null && Long.parseLong(length) > MAX_JSON_OCTETS) {
      throw tooLarge();
    }
    CompletableFuture<byte[]> body = new CompletableFuture<>();
    Buffer octets = Buffer.buffer();
    if (request.isEnded()) {
      return CompletableFuture.completedFuture(Json.parse(""));
    }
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
    begin(request);
    return body.thenApply(Json::parse);
  }

  static void begin(HttpServerRequest request) {
    if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
      request.response().writeContinue();
    }
    request.resume();
  }

  private static Refusal tooLarge() {
    return new Refusal(
        413, "body-too-large", "a JSON body has at most " + (MAX_JSON_OCTETS >> 20) + " MB");
  }
}
