package io.mmsgateway.mms.association;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.pdu.Pdu;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The half of an association that answers requests. */
final class Responder {
  private record Work(Indication indication, Promise<Answer> answer) {}

  private final Wire wire;
  private final Map<Long, Work> working = new HashMap<>();
  private long activeAt = System.nanoTime();

  Responder(Wire wire) {
    this.wire = wire;
  }

  boolean isWorking() {
    return !working.isEmpty();
  }

  /** For how long the peer has neither asked anything nor waited for an answer. */
  Duration quietTime() {
    return isWorking() ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - activeAt);
  }

  void onRequest(Pdu.Request request, Function<Indication, @Nullable Future<Answer>> server) {
    long id = request.invokeID();
    if (working.containsKey(id) || working.size() >= wire.negotiated().window()) {
      wire.reject(
          id,
          "confirmedRequestPDU",
          working.containsKey(id) ? "invalidInvokeID" : "max-serv-outstanding-exceeded");
      return;
    }
    Work work = new Work(new Indication(request.toCall()), Promise.promise());
    Future<Answer> result;
    try {
      result = server.apply(work.indication());
    } catch (Rejection rejection) {
      wire.reject(id, "confirmedRequestPDU", rejection.reason());
      return;
    } catch (MmsException e) {
      result = failedFuture(e);
    }
    if (result == null) {
      wire.reject(id, "confirmedRequestPDU", "unrecognized-service");
      return;
    }
    working.put(id, work);
    work.answer().future().onComplete(outcome -> answer(id, work.indication(), outcome));
    result.onSuccess(work.answer()::tryComplete).onFailure(work.answer()::tryFail);
  }

  void onCancel(long invokeId) {
    Work work = working.get(invokeId);
    if (work == null || !work.indication().withdraw()) {
      wire.send(
          new Pdu.CancelError(
              invokeId,
              ServiceError.of(
                  "cancel", work == null ? "invoke-id-unknown" : "cancel-not-possible")));
    } else {
      wire.send(new Pdu.CancelResponse(invokeId));
      work.answer().tryFail(MmsException.of("servicePreempt", "cancel"));
    }
  }

  void onClosed() {
    List.copyOf(working.values()).forEach(work -> work.indication().withdraw());
  }

  private void answer(long id, Indication indication, AsyncResult<Answer> result) {
    working.remove(id);
    activeAt = System.nanoTime();
    Pdu answer =
        result.succeeded()
            ? new Pdu.Response(id, result.result().response(), result.result().detail())
            : new Pdu.ConfirmedError(
                id,
                indication.modifierPosition(),
                MmsException.from(result.cause()).toServiceError());
    if (!wire.sendIfFits(answer)) {
      // The NIST agreements (7.1) name this error for an answer that is too large.
      wire.send(new Pdu.ConfirmedError(id, null, ServiceError.of("service", "other")));
    }
  }
}
