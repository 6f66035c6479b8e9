package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Stored;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * One reader's stream. It reads the outbox only as fast as the reader takes it, so nothing piles
 * up, and a reader that takes nothing is cut off.
 */
final class EventStream implements Feed {
  private static final int BATCH = 256;

  private static final long KEEP_ALIVE_MILLIS = 15_000;

  private final RoutingContext routing;
  private final HttpServerResponse response;
  private final Context context;
  private final Outbox outbox;
  private final Predicate<String> devices;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private long sentId;
  private boolean busy;
  private boolean finishing;

  EventStream(RoutingContext routing, Outbox outbox, Predicate<String> devices, long afterId) {
    this.routing = routing;
    this.response = routing.response();
    this.context = routing.vertx().getOrCreateContext();
    this.outbox = outbox;
    this.devices = devices;
    this.sentId = afterId;
  }

  @Override
  public CompletableFuture<Void> start() {
    Runnable listener = () -> context.runOnContext(unused -> pump());
    long keepAlive = routing.vertx().setPeriodic(KEEP_ALIVE_MILLIS, unused -> comment());
    outbox.listen(listener);
    routing.addEndHandler(unused -> ended.complete(null));
    Feed.open(response);
    comment();
    if (sentId > outbox.lastId()) {
      sentId = outbox.lastId();
      response.write(Feed.gap("Last-Event-ID is not from this outbox"));
    }
    if (Visit.of(routing).forwarded()) {
      // So that the merging replica can resume even before the first event.
      response.write("id: " + sentId + "\n\n");
    }
    pump();
    return ended.whenComplete(
        (result, failure) -> {
          outbox.unlisten(listener);
          routing.vertx().cancelTimer(keepAlive);
        });
  }

  @Override
  public void finish() {
    context.runOnContext(
        unused -> {
          finishing = true;
          pump();
        });
  }

  /** Sends the headers, keeps proxies from timing out, and finds a reader that has gone. */
  private void comment() {
    if (!busy) {
      response.write(":\n\n").onFailure(gone -> ended.complete(null));
    }
  }

  private void pump() {
    if (busy || ended.isDone()) {
      return;
    }
    if (sentId >= outbox.lastId()) {
      if (finishing) {
        busy = true;
        response.end();
      }
      return;
    }
    busy = true;
    long from = sentId;
    long lastId = outbox.lastId();
    context
        .executeBlocking(() -> outbox.reader().following(from, BATCH), false)
        .compose(
            batch ->
                response.write(events(batch, lastId)).timeout(STALL_MILLIS, TimeUnit.MILLISECONDS))
        .onSuccess(
            written -> {
              busy = false;
              pump();
            })
        .onFailure(failure -> Connections.cut(routing.request()));
  }

  private String events(List<Stored> batch, long lastId) {
    StringBuilder text = new StringBuilder();
    boolean whole = !batch.isEmpty() && batch.get(batch.size() - 1).id() == sentId + batch.size();
    if (!whole) {
      text.append(Feed.gap("some messages are no longer in the outbox"));
    }
    boolean withheld = false;
    for (Stored stored : batch) {
      Message message = stored.message();
      if (!devices.test(message.device())) {
        continue;
      }
      if (!message.kind().isSequenced() && !outbox.mayRetain(stored)) {
        withheld = true;
      } else {
        text.append("id: ")
            .append(stored.id())
            .append("\nevent: ")
            .append(message.clears() ? "cleared" : message.kind())
            .append("\ndata: ")
            .append(message.clears() ? cleared(message) : message.payload())
            .append("\n\n");
      }
    }
    if (withheld) {
      text.append(
          Feed.gap(
              "values and statuses from before a device moved to another replica are left out"));
    }
    sentId = batch.isEmpty() ? lastId : batch.get(batch.size() - 1).id();
    return text.toString();
  }

  private static String cleared(Message message) {
    ObjectNode json = Json.object().put("device", message.device());
    return Json.text(message.name().isEmpty() ? json : json.put("variable", message.name()));
  }
}
