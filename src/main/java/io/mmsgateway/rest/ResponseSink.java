package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.device.Sink;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;

/**
 * Streams a device's content as the response. Until the first piece, a failure can still be a
 * problem document.
 */
final class ResponseSink implements Sink {
  static final String CAPABILITIES = "MMS-Capabilities";
  static final String LOAD_DATA = "MMS-Load-Data";
  static final String OCTETS = "application/octet-stream";

  private final HttpServerResponse response;
  private final Map<String, String> headers = new LinkedHashMap<>();

  private ResponseSink(HttpServerResponse response, String type, String name) {
    this.response = response;
    headers.put("Content-Type", type);
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put(
        "Content-Disposition",
        "attachment; filename*=UTF-8''" + encoded(name.replaceFirst("(?s).*[/\\\\]", "")));
  }

  /** A job that fails midway ends the connection, so that a part is never taken for the whole. */
  static CompletionStage<Void> send(
      HttpServerRequest request,
      String type,
      String name,
      Function<Sink, CompletableFuture<Void>> job) {
    HttpServerResponse response = request.response();
    return job.apply(new ResponseSink(response, type, name))
        .thenCompose(done -> response.end().otherwiseEmpty().toCompletionStage())
        .exceptionallyCompose(
            failure -> {
              if (!response.headWritten()) {
                return CompletableFuture.failedFuture(failure);
              }
              Connections.cut(request);
              return CompletableFuture.allOf();
            });
  }

  /** Percent-encoded, so that no text of a device or a caller can end a header. */
  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
  }

  @Override
  public void describe(List<String> capabilities, boolean coded) {
    if (!capabilities.isEmpty()) {
      headers.put(
          CAPABILITIES, capabilities.stream().map(ResponseSink::encoded).collect(joining(",")));
    }
    if (coded) {
      headers.put(LOAD_DATA, "coded");
    }
  }

  @Override
  public CompletionStage<Void> write(Octets piece) {
    if (!response.headWritten()) {
      headers.forEach(response::putHeader);
      response.setChunked(true);
    }
    return response.write(Buffer.buffer(piece.toArray())).toCompletionStage();
  }
}
