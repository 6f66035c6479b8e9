package io.mmsgateway.mms.association;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.RejectReason;
import io.mmsgateway.osi.OsiException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The half of an association that sends requests: window, invoke IDs and deadlines.
 *
 * <p>A request past its deadline keeps its place in the window, because the device may still be
 * working on it. Its late answer frees the place, and goes to whoever tidies up.
 */
final class Requester {
  private static final long NO_TIMER = -1;

  private static final class Outstanding {
    final Call call;
    final Promise<Answer> answer = Promise.promise();
    long timer = NO_TIMER;
    boolean cancelling;

    Outstanding(Call call) {
      this.call = call;
    }

    boolean isAbandoned() {
      return answer.future().isComplete();
    }

    /** For a failure that does not tell whether the device acted. */
    void failInDoubt(MmsException cause) {
      answer.tryFail(call.changes() ? cause.withUnknownOutcome() : cause);
    }
  }

  private final Wire wire;
  private final Duration patience;
  private final Supplier<Duration> peerQuietTime;
  private final Runnable onRoom;
  private final Consumer<ConfirmedResponse> onLate;
  private final Map<Long, Outstanding> outstanding = new LinkedHashMap<>();
  private long lastInvokeId;
  private long stallTimer = NO_TIMER;
  private long answers;

  /** {@code patience} is how long a window full of abandoned requests is put up with. */
  Requester(
      Wire wire,
      Duration patience,
      Supplier<Duration> peerQuietTime,
      Runnable onRoom,
      Consumer<ConfirmedResponse> onLate) {
    this.onLate = onLate;
    this.peerQuietTime = peerQuietTime;
    this.wire = wire;
    this.patience = patience;
    this.onRoom = onRoom;
  }

  int inFlight() {
    return outstanding.size();
  }

  long answers() {
    return answers;
  }

  /** Whether a caller still waits for an answer. */
  boolean isAwaited() {
    return outstanding.values().stream().anyMatch(request -> !request.isAbandoned());
  }

  Future<Answer> call(Call call, Duration timeout) {
    MmsException refusal = wire.negotiated().refusal(call);
    if (refusal != null) {
      return failedFuture(refusal);
    }
    do {
      lastInvokeId = lastInvokeId % Integer.MAX_VALUE + 1;
    } while (outstanding.containsKey(lastInvokeId));
    long id = lastInvokeId;
    // Listed first: a send can find the connection broken, and that fails what is outstanding.
    Outstanding sent = new Outstanding(call);
    outstanding.put(id, sent);
    if (!wire.sendIfFits(Pdu.Request.of(id, call))) {
      outstanding.remove(id);
      return failedFuture(
          new MmsException(
              Kind.PAST_LIMIT,
              "pdu-size",
              "the request exceeds the negotiated PDU size of "
                  + wire.negotiated().pduSize()
                  + " octets"));
    }
    if (!sent.isAbandoned()) {
      sent.timer =
          wire.vertx()
              .setTimer(Math.max(1, timeout.toMillis()), unused -> expire(id, sent, timeout));
    }
    return sent.answer.future();
  }

  /** Asks the peer to give up one request, or with null all. Says how many there were. */
  int cancel(@Nullable Long invokeId) {
    List<Long> ids =
        outstanding.keySet().stream()
            .filter(id -> invokeId == null || id.equals(invokeId))
            .toList();
    for (long id : ids) {
      Outstanding request = outstanding.get(id);
      if (request != null) {
        request.cancelling = true;
        wire.send(new Pdu.CancelRequest(id));
      }
    }
    return ids.size();
  }

  /** Gives up this very call, not an equal one, as if its deadline had passed. */
  @SuppressWarnings("ReferenceEquality")
  void abandon(Call call) {
    Map.copyOf(outstanding)
        .forEach(
            (id, request) -> {
              if (request.call == call && !request.isAbandoned()) {
                wire.vertx().cancelTimer(request.timer);
                giveUp(id, request, "the caller has gone");
              }
            });
  }

  /** Each of these says whether the PDU belonged to a request. */
  boolean onResponse(Pdu.Response response) {
    return settle(
        response.invokeID(),
        request -> {
          Service service = Catalog.of(response.service()).service();
          if (service == request.call.entry().service()) {
            if (!request.answer.tryComplete(
                new Answer(response.service(), response.serviceExt()))) {
              onLate.accept(response.service());
            }
          } else {
            wire.reject(response.invokeID(), "confirmedResponsePDU", "invalid-result");
            request.failInDoubt(
                new MmsException(
                    Kind.FAILED,
                    "protocol-error",
                    "the device answered " + request.call.entry().service() + " with " + service));
          }
        });
  }

  boolean onError(Pdu.ConfirmedError error) {
    return settle(
        error.invokeID(),
        request ->
            request.answer.tryFail(
                error.modifierPosition() == null
                    ? MmsException.of(error.serviceError())
                    : MmsException.of(error.serviceError())
                        .about("listOfModifiers[" + error.modifierPosition() + "]")));
  }

  boolean onUnreadable(long invokeId, MmsException cause) {
    return settle(invokeId, request -> request.failInDoubt(cause));
  }

  boolean onReject(Pdu.Reject reject) {
    RejectReason reason = reject.rejectReason();
    boolean ofRequest = reason instanceof RejectReason.ConfirmedRequestPDU;
    if (!ofRequest && !(reason instanceof RejectReason.PduError)) {
      return reason instanceof RejectReason.CancelRequestPDU;
    }
    String code =
        reason.code().equals("other") || Character.isDigit(reason.code().charAt(0))
            ? "rejected"
            : reason.code();
    MmsException cause =
        new MmsException(
            code.startsWith("unrecognized-") ? Kind.NOT_OFFERED : Kind.FAILED,
            code,
            "the device rejected the request: " + reason.code());
    if (reject.originalInvokeID() != null) {
      return settle(reject.originalInvokeID(), request -> request.answer.tryFail(cause));
    }
    // With no invoke ID it can only be placed when there is one candidate; others meet their
    // deadline.
    if (outstanding.size() != 1 || outstanding.values().iterator().next().cancelling) {
      return !outstanding.isEmpty();
    }
    return settle(outstanding.keySet().iterator().next(), request -> request.failInDoubt(cause));
  }

  void onClosed(OsiException cause) {
    wire.vertx().cancelTimer(stallTimer);
    List<Outstanding> lost = List.copyOf(outstanding.values());
    outstanding.clear();
    for (Outstanding request : lost) {
      wire.vertx().cancelTimer(request.timer);
      request.failInDoubt(
          new MmsException(
              Kind.FAILED,
              "association-lost",
              "the association ended before the answer came: " + cause.getMessage()));
    }
  }

  private boolean settle(long invokeId, Consumer<Outstanding> outcome) {
    Outstanding request = outstanding.remove(invokeId);
    if (request == null) {
      return false;
    }
    answers++;
    wire.vertx().cancelTimer(request.timer);
    if (stallTimer != NO_TIMER) {
      wire.vertx().cancelTimer(stallTimer);
      stallTimer = NO_TIMER;
    }
    outcome.accept(request);
    onRoom.run();
    return true;
  }

  private void expire(long invokeId, Outstanding request, Duration timeout) {
    long left =
        request.call.entry().callsBack() ? timeout.minus(peerQuietTime.get()).toMillis() : 0;
    if (left > 0) {
      request.timer = wire.vertx().setTimer(left, unused -> expire(invokeId, request, timeout));
      return;
    }
    giveUp(invokeId, request, "the device did not answer within " + timeout.toMillis() + " ms");
  }

  private void giveUp(long invokeId, Outstanding request, String reason) {
    if (wire.negotiated().services().contains(Service.CANCEL)) {
      cancel(invokeId);
    }
    request.failInDoubt(new MmsException(Kind.TIMED_OUT, "timeout", reason));
    if (outstanding.size() >= wire.negotiated().window()
        && !isAwaited()
        && stallTimer == NO_TIMER) {
      stallTimer =
          wire.vertx()
              .setTimer(
                  patience.toMillis(), unused -> wire.abort("the device has stopped answering"));
    }
  }
}
