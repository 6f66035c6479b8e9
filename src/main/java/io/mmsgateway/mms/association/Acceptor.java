package io.mmsgateway.mms.association;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.osi.Called;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.osi.OsiResponder;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers one association request, in the called role. */
public final class Acceptor {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final Terms terms;
  private final BooleanSupplier hasRoom;
  private @Nullable Negotiated granted;
  private ApplicationReference caller = ApplicationReference.UNKNOWN;

  /** {@code hasRoom} is asked when the request arrives. */
  public Acceptor(Terms terms, BooleanSupplier hasRoom) {
    this.terms = terms;
    this.hasRoom = hasRoom;
  }

  /** Runs on the socket's event loop, and fails with an {@link OsiException}. */
  public Future<Association> accept(
      Vertx vertx,
      NetSocket socket,
      Called called,
      TextCoding coding,
      Association.Listener listener) {
    return OsiResponder.accept(vertx, socket, called, this::decide, terms.pduSize(), TIMEOUT)
        .map(
            connection ->
                new Association(
                        new Wire(vertx, connection, requireNonNull(granted), coding, Tap.NONE),
                        TIMEOUT)
                    .listen(listener));
  }

  /** Who called, once it has been accepted. */
  public ApplicationReference caller() {
    return caller;
  }

  private OsiResponder.Verdict decide(OsiResponder.Request request) {
    Pdu pdu;
    try {
      pdu = PduCodec.DEFAULT.decode(request.userData());
    } catch (BerException e) {
      return refuse("initiate", "other");
    }
    if (!(pdu instanceof Pdu.InitiateRequest proposal)) {
      return refuse("initiate", "other");
    }
    if (proposal.proposedMaxServOutstandingCalling() < 1) {
      return refuse("initiate", "max-services-outstanding-calling-insufficient");
    }
    boolean process = request.abstractSyntax().equals(Calling.PROCESS_SYNTAX);
    granted = (process ? terms.with(1, terms.blocks()) : terms).grant(proposal, process);
    // Version 0 ignores the application context (NIST, B.5.5).
    if (!request.knownContext() && granted.version() > 0) {
      return OsiResponder.Verdict.WRONG_CONTEXT;
    }
    if (!hasRoom.getAsBoolean()) {
      return refuse("resource", "capability-unavailable");
    }
    caller =
        new ApplicationReference(request.callingTitle(), null, request.callingQualifier(), null);
    return OsiResponder.Verdict.accept(
        new PduCodec(TextCoding.DEFAULT, granted.version())
            .encode(terms.toResponse(granted, process)));
  }

  private static OsiResponder.Verdict refuse(String errorClass, String code) {
    return OsiResponder.Verdict.refuse(
        PduCodec.DEFAULT.encode(new Pdu.InitiateError(ServiceError.of(errorClass, code))));
  }
}
