package io.mmsgateway.mms.association;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mms.pdu.RejectReason;
import io.mmsgateway.mms.pdu.Unreadable;
import io.mmsgateway.osi.OsiConnection;
import io.mmsgateway.osi.OsiException;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * An established MMS association; either side may request and answer. Used only on its event loop.
 */
public final class Association {
  /** So many PDUs in a row that belong to nothing mean that the peer is not speaking MMS. */
  private static final int MAX_STRAY_PDUS = 10;

  private static final Duration CONCLUDE_TIMEOUT = Duration.ofSeconds(2);
  private static final Logger LOG = Logger.getLogger(Association.class.getName());

  /** The MMS user. */
  public interface Listener {
    /** Asked for each attempt to associate. */
    default Tap tap() {
      return Tap.NONE;
    }

    /** It came after its deadline, so its caller knows nothing of what it opened. */
    default void onLateAnswer(ConfirmedResponse answer) {}

    /** The answer to the peer's request; null rejects the service as unknown. */
    default @Nullable Future<Answer> onRequest(Indication indication) {
      return null;
    }

    default void onUnconfirmed(Pdu.Unconfirmed pdu) {}

    /** An unconfirmed PDU came but could not be read. */
    default void onUnconfirmedLost(String reason) {}

    /** A place in the window has come free. */
    default void onRoom() {}

    /** Called once, before outstanding requests fail. {@code orderly} after a Conclude. */
    default void onClosed(OsiException cause, boolean orderly) {}
  }

  private enum State {
    OPEN,
    /** Takes no new request, and concludes once the last is answered. */
    DRAINING,
    CONCLUDING,
    /** Concluded; the release is under way. */
    RELEASING,
    CLOSED
  }

  private final Wire wire;

  private final Requester requester;
  private final Responder responder;
  private final Promise<Void> closed = Promise.promise();
  private Listener listener = new Listener() {};
  private State state = State.OPEN;
  private int strays;

  Association(Wire wire, Duration patience) {
    this.wire = wire;
    this.responder = new Responder(wire);
    this.requester =
        new Requester(
            wire,
            patience,
            responder::quietTime,
            this::onRoom,
            late -> listener.onLateAnswer(late));
    wire.connection()
        .listen(
            new OsiConnection.Listener() {
              @Override
              public void onData(ByteBuf pdu) {
                wire.tap().see(false, pdu);
                receive(pdu);
              }

              @Override
              public void onClosed(OsiException cause, boolean released) {
                boolean orderly = released || state == State.RELEASING;
                state = State.CLOSED;
                listener.onClosed(cause, orderly);
                requester.onClosed(cause);
                responder.onClosed();
                closed.complete();
              }
            });
  }

  /** Must be called before the event loop moves on, so that nothing is missed. */
  Association listen(Listener user) {
    listener = user;
    return this;
  }

  public boolean isOpen() {
    return state == State.OPEN;
  }

  public Negotiated negotiated() {
    return wire.negotiated();
  }

  public PduCodec codec() {
    return wire.codec();
  }

  public boolean hasRoom() {
    return state == State.OPEN && requester.inFlight() < wire.negotiated().window();
  }

  public int inFlight() {
    return requester.inFlight();
  }

  /** How many requests the peer has answered, in any way. */
  public long answers() {
    return requester.answers();
  }

  /** Sends at once, or fails at once: waiting for {@link #hasRoom room} is the caller's job. */
  public Future<Answer> call(Call call, Duration timeout) {
    if (!hasRoom()) {
      return failedFuture(
          state == State.OPEN
              ? new MmsException(Kind.QUEUE_FULL, "queue-full", "the association's window is full")
              : new MmsException(Kind.NOT_CONNECTED, "not-connected", "the association has ended"));
    }
    return requester.call(call, timeout);
  }

  public <R extends ConfirmedResponse> Future<R> request(
      ConfirmedRequest<R> request, Duration timeout) {
    return call(Call.of(request), timeout).map(answer -> answer.to(request));
  }

  /**
   * Asks the peer to give up one request, or with null all. Their own answers tell whether it did.
   */
  public int cancel(@Nullable Long invokeId) {
    return requester.cancel(invokeId);
  }

  /** Cancels a call whose caller has gone, and fails it. */
  public void abandon(Call call) {
    requester.abandon(call);
  }

  /** Says whether it was sent; it is not if it is too large or the peer does not take it. */
  public boolean send(Pdu.Unconfirmed pdu) {
    return state == State.OPEN
        && wire.negotiated().services().contains(pdu.service().service())
        && wire.sendIfFits(pdu);
  }

  /** Concludes and releases; aborts if the peer does not go along within two seconds. */
  public Future<Void> close() {
    if (state == State.OPEN) {
      state = State.DRAINING;
      abortUnlessClosedSoon();
      concludeIfDrained();
    }
    return closed.future();
  }

  public void abort(String reason) {
    wire.abort(reason);
  }

  private void onRoom() {
    if (state == State.OPEN) {
      listener.onRoom();
    }
    concludeIfDrained();
  }

  private void concludeIfDrained() {
    if (state != State.DRAINING || requester.isAwaited()) {
      return;
    }
    if (requester.inFlight() > 0) {
      abort("closed with requests unanswered");
    } else {
      state = State.CONCLUDING;
      wire.send(new Pdu.ConcludeRequest());
    }
  }

  private void abortUnlessClosedSoon() {
    long timer =
        wire.vertx()
            .setTimer(
                CONCLUDE_TIMEOUT.toMillis(), unused -> abort("the peer did not conclude in time"));
    closed.future().onComplete(done -> wire.vertx().cancelTimer(timer));
  }

  private void receive(ByteBuf octets) {
    if (state == State.CLOSED) {
      return;
    }
    if (octets.readableBytes() > wire.negotiated().pduSize()) {
      Unreadable oversized = Unreadable.of(octets);
      String fault =
          "a PDU of "
              + octets.readableBytes()
              + " octets exceeds the negotiated "
              + wire.negotiated().pduSize();
      refuse(
          oversized,
          new Pdu.Reject(oversized.invokeId(), RejectReason.of("pduError", "invalid-pdu")),
          "pdu-size",
          fault);
      return;
    }
    Pdu pdu;
    try {
      pdu = wire.codec().decode(octets);
    } catch (BerException e) {
      Unreadable malformed = Unreadable.of(octets);
      refuse(
          malformed,
          malformed.reject(e.isTooDeep()),
          "protocol-error",
          "a malformed PDU: " + e.getMessage());
      return;
    }
    count(dispatch(pdu));
  }

  private void refuse(Unreadable pdu, Pdu.Reject reject, String code, String fault) {
    LOG.warning("Rejected from " + wire.connection().peer() + " " + fault);
    if (!pdu.isReject()) {
      wire.send(reject);
    }
    if (pdu.isUnconfirmed()) {
      listener.onUnconfirmedLost(fault);
    }
    Long id = pdu.invokeId();
    count(
        id != null
            && (pdu.isRequest()
                || requester.onUnreadable(
                    id, new MmsException(Kind.FAILED, code, "the device sent " + fault))));
  }

  private void count(boolean belonged) {
    strays = belonged ? 0 : strays + 1;
    if (strays == MAX_STRAY_PDUS) {
      abort(MAX_STRAY_PDUS + " PDUs in a row were malformed or belonged to no request");
    }
  }

  /** Says whether the PDU made sense. */
  private boolean dispatch(Pdu pdu) {
    if (pdu instanceof Pdu.Response response) {
      return requester.onResponse(response)
          || rejectStray(response.invokeID(), "confirmedResponsePDU");
    }
    if (pdu instanceof Pdu.ConfirmedError error) {
      return requester.onError(error) || rejectStray(error.invokeID(), "confirmedErrorPDU");
    }
    if (pdu instanceof Pdu.Reject reject) {
      if (state == State.CONCLUDING) {
        abort("the peer rejected the Conclude");
      }
      return requester.onReject(reject);
    }
    if (pdu instanceof Pdu.Unconfirmed unconfirmed) {
      listener.onUnconfirmed(unconfirmed);
    } else if (pdu instanceof Pdu.Request request) {
      responder.onRequest(request, listener::onRequest);
    } else if (pdu instanceof Pdu.CancelRequest cancel) {
      responder.onCancel(cancel.value());
    } else if (!(pdu instanceof Pdu.CancelResponse || pdu instanceof Pdu.CancelError)) {
      // After a Cancel, the request's own answer is what frees its place.
      return conclude(pdu);
    }
    return true;
  }

  private boolean conclude(Pdu pdu) {
    if (pdu instanceof Pdu.ConcludeRequest && (responder.isWorking() || requester.isAwaited())) {
      wire.send(
          new Pdu.ConcludeError(ServiceError.of("conclude", "further-communication-required")));
    } else if (pdu instanceof Pdu.ConcludeRequest) {
      state = State.RELEASING;
      wire.send(new Pdu.ConcludeResponse());
      abortUnlessClosedSoon();
    } else if (pdu instanceof Pdu.ConcludeResponse && state == State.CONCLUDING) {
      state = State.RELEASING;
      wire.connection().release();
    } else if (pdu instanceof Pdu.ConcludeError && state == State.CONCLUDING) {
      abort("the peer refused to conclude");
    } else {
      LOG.warning(
          "Rejected from "
              + wire.connection().peer()
              + " a "
              + Spelling.of(pdu.getClass())
              + " that came out of turn");
      wire.reject(null, "pduError", "illegal-acse-mapping");
      return false;
    }
    return true;
  }

  private boolean rejectStray(long invokeId, String kind) {
    LOG.warning(
        "Rejected from "
            + wire.connection().peer()
            + " an answer to invoke ID "
            + invokeId
            + ", which is not outstanding");
    wire.reject(invokeId, kind, "invalidInvokeID");
    return false;
  }
}
