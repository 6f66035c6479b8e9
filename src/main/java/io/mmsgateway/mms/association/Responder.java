package io.mmsgateway.mms.association;

import static io.vertx.core.Future.failedFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.pdu.Pdu;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The half of an association that answers requests. */
final class Responder {
  private final Wire wire;
  private final Map<Long, Promise<ConfirmedResponse>> working = new HashMap<>();
  private final Set<Long> uncancellable = new HashSet<>();

  Responder(Wire wire) {
    this.wire = wire;
  }

  boolean isWorking() {
    return !working.isEmpty();
  }

  void onRequest(
      Pdu.Request request,
      Function<ConfirmedRequest<?>, @Nullable Future<? extends ConfirmedResponse>> server) {
    long id = request.invokeID();
    if (working.containsKey(id) || working.size() >= wire.negotiated().window()) {
      wire.reject(
          id,
          "confirmedRequestPDU",
          working.containsKey(id) ? "invalidInvokeID" : "max-serv-outstanding-exceeded");
      return;
    }
    Future<? extends ConfirmedResponse> work;
    try {
      work = server.apply(request.service());
    } catch (MmsException e) {
      work = failedFuture(e);
    }
    if (work == null) {
      wire.reject(id, "confirmedRequestPDU", "unrecognized-service");
      return;
    }
    Promise<ConfirmedResponse> answer = Promise.promise();
    working.put(id, answer);
    // Saying that a change was cancelled, when it may have been made, would be false.
    if (Catalog.of(request.service()).changes()) {
      uncancellable.add(id);
    }
    answer.future().onComplete(result -> answer(id, result));
    work.onSuccess(answer::tryComplete).onFailure(answer::tryFail);
  }

  void onCancel(long invokeId) {
    Promise<ConfirmedResponse> answer = working.get(invokeId);
    if (answer == null || uncancellable.contains(invokeId)) {
      wire.send(
          new Pdu.CancelError(
              invokeId,
              ServiceError.of(
                  "cancel", answer == null ? "invoke-id-unknown" : "cancel-not-possible")));
    } else {
      wire.send(new Pdu.CancelResponse(invokeId));
      answer.tryFail(MmsException.of("servicePreempt", "cancel"));
    }
  }

  private void answer(long id, AsyncResult<ConfirmedResponse> result) {
    working.remove(id);
    uncancellable.remove(id);
    Pdu answer =
        result.succeeded()
            ? new Pdu.Response(id, result.result())
            : new Pdu.ConfirmedError(
                id,
                null,
                requireNonNullElse(
                    MmsException.from(result.cause()).serviceError(),
                    ServiceError.of("vmdState", "vmd-operational-problem")));
    if (!wire.sendIfFits(answer)) {
      // The NIST agreements (7.1) name this error for an answer that is too large.
      wire.send(new Pdu.ConfirmedError(id, null, ServiceError.of("service", "other")));
    }
  }
}
