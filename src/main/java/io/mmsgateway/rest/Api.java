package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.device.Listing;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every route shares. */
final class Api {
  static final String ROOT = "/api/v1";

  /** The order of handlers on the router that come before the routes. */
  static final int AFTER_ACCESS = 0;

  static final String KEY = "X-API-Key";

  static final String DONE = "The device has done it";

  private Api() {}

  static Response ok(JsonNode body) {
    return Response.ok(Json.bytes(body), MediaType.APPLICATION_JSON_TYPE).build();
  }

  /**
   * A path, query or header value, through a parser that throws {@link IllegalArgumentException}.
   */
  static <T> T parameter(String name, String text, Function<String, T> parser) {
    return ValueException.within(name, () -> Json.parsed(TextNode.valueOf(text), parser));
  }

  static Response ok(Listing names) {
    return ok(names.toJson());
  }

  static Response.ResponseBuilder csv(byte[] body) {
    return Response.ok(body, "text/csv; charset=utf-8").header("X-Content-Type-Options", "nosniff");
  }

  static Response done(@Nullable Object unused) {
    return Response.noContent().build();
  }

  static String identifier(String name) {
    return parameter("name", name, ObjectName::identifier);
  }

  static boolean flag(String name, @Nullable String text) {
    return text != null
        && parameter(name, text, given -> Scalars.oneOf(given, "false", "true")).equals("true");
  }

  /** The request's own timeout, or null. */
  static @Nullable Duration timeout(HttpServerRequest request) {
    String text = request.getParam("timeout");
    return text == null ? null : parameter("timeout", text, Api::upToADay);
  }

  static Duration upToADay(String text) {
    Duration time = Scalars.duration(text);
    if (time.compareTo(Duration.ofDays(1)) > 0) {
      throw new IllegalArgumentException("expected at most 1d");
    }
    return time;
  }

  /**
   * Goes on with a call on its own event loop, which is at once if there is nothing to wait for.
   */
  static <T> void proceed(
      RoutingContext routing,
      CompletableFuture<T> awaited,
      BiConsumer<@Nullable T, @Nullable Throwable> next) {
    if (awaited.isDone() && !awaited.isCompletedExceptionally()) {
      next.accept(awaited.join(), null);
      return;
    }
    Context context = routing.vertx().getOrCreateContext();
    var unused =
        awaited.whenComplete(
            (result, failure) ->
                context.runOnContext(
                    back -> {
                      try {
                        next.accept(
                            result,
                            failure instanceof CompletionException ? failure.getCause() : failure);
                      } catch (RuntimeException e) {
                        routing.fail(e);
                      }
                    }));
  }
}
