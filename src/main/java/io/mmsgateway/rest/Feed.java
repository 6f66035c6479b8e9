package io.mmsgateway.rest;

import io.mmsgateway.mms.asn1.Json;
import io.vertx.core.http.HttpServerResponse;
import java.util.concurrent.CompletableFuture;

/** One reader's server-sent events. */
interface Feed {
  long STALL_MILLIS = 10_000;

  /** Completes when the reader has gone. */
  CompletableFuture<Void> start();

  /** Sends what there is so far, if the reader takes it, and ends. Any thread may call it. */
  void finish();

  static void open(HttpServerResponse response) {
    // The last is for nginx, which would otherwise hold events back.
    response
        .setChunked(true)
        .putHeader("Content-Type", "text/event-stream")
        .putHeader("Cache-Control", "no-cache")
        .putHeader("X-Accel-Buffering", "no");
  }

  static String gap(String detail) {
    return "event: gap\ndata: "
        + Json.text(
            Json.object().put("kind", "gap").put("reason", "stream-behind").put("detail", detail))
        + "\n\n";
  }
}
