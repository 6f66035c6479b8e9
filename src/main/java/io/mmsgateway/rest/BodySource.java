package io.mmsgateway.rest;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.device.Source;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request's body, taken from the connection only as fast as the device asks for it. */
final class BodySource implements Source {
  private final HttpServerRequest request;
  private final Context context = requireNonNull(Vertx.currentContext());
  private CompletableFuture<Octets> asked = CompletableFuture.completedFuture(Octets.EMPTY);
  private @Nullable Throwable broken;
  private boolean ended;
  private boolean begun;

  private BodySource(HttpServerRequest request) {
    this.request = request;
    ended = request.isEnded();
    if (ended) {
      return;
    }
    request.pause();
    request.handler(
        chunk -> {
          if (chunk.length() == 0) {
            request.fetch(1);
          } else {
            asked.complete(Octets.of(chunk.getBytes()));
          }
        });
    request.endHandler(
        end -> {
          ended = true;
          asked.complete(Octets.EMPTY);
        });
    request.exceptionHandler(
        failure -> {
          broken = failure;
          asked.completeExceptionally(failure);
        });
  }

  /** Runs a job on the body, and answers 204. */
  static CompletionStage<Response> feed(
      HttpServerRequest request, Function<Source, CompletableFuture<Void>> job) {
    BodySource body = new BodySource(request);
    // What a failed job has left unread is thrown away, so that the caller gets to read the answer.
    return job.apply(body)
        .whenComplete((done, failure) -> body.context.runOnContext(unused -> body.discardRest()))
        .thenApply(Api::done);
  }

  private void discardRest() {
    if (!ended) {
      request.resume();
    }
  }

  @Override
  public CompletionStage<Octets> next() {
    CompletableFuture<Octets> piece = new CompletableFuture<>();
    context.runOnContext(
        unused -> {
          asked = piece;
          if (ended) {
            piece.complete(Octets.EMPTY);
          } else if (broken != null) {
            piece.completeExceptionally(broken);
          } else {
            if (!begun) {
              Bodies.invite(request);
            }
            begun = true;
            request.fetch(1);
          }
        });
    return piece;
  }
}
