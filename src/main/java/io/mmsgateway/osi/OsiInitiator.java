package io.mmsgateway.osi;

import io.mmsgateway.ber.Octets;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.List;

/** Sets up an association in the calling role. Runs on the socket's event loop. */
public final class OsiInitiator {
  private static final int ACSE_CONTEXT = 1;
  private static final int MMS_CONTEXT = 3;

  /** An accepted association, and the application's answer that came with it. */
  public record Established(OsiConnection connection, Octets userData) {}

  private final Transport transport;
  private final Calling calling;
  private final ByteBuf userData;
  private final Promise<Established> result = Promise.promise();

  /** The lowest layer that has not yet said yes. */
  private Layer awaited = Layer.TRANSPORT;

  private OsiInitiator(Transport transport, Calling calling, ByteBuf userData) {
    this.transport = transport;
    this.calling = calling;
    this.userData = userData;
  }

  /**
   * Associates over a socket that has just connected. Fails with an {@link OsiException}.
   *
   * @param pduSize the largest PDU that the application will take
   */
  public static Future<Established> associate(
      Vertx vertx,
      NetSocket socket,
      Calling calling,
      ByteBuf userData,
      int pduSize,
      Duration timeout) {
    OsiInitiator initiator =
        new OsiInitiator(OsiConnection.transport(socket, pduSize), calling, userData);
    long timer = vertx.setTimer(timeout.toMillis(), id -> initiator.giveUp(timeout));
    initiator.start();
    return initiator.result.future().andThen(done -> vertx.cancelTimer(timer));
  }

  private void start() {
    transport.start(
        new Transport.User() {
          @Override
          public void onConnect(Tpdu.Connect confirm) {
            if (confirm.code() != Tpdu.CC || awaited != Layer.TRANSPORT) {
              Transport.User.super.onConnect(confirm);
            }
            request(confirm);
          }

          @Override
          public void onData(ByteBuf data) {
            answer(Spdu.decode(data));
          }

          @Override
          public void onClosed(OsiException cause) {
            OsiException hungUp =
                new OsiException(awaited, "the peer hung up on the connection request");
            result.tryFail(
                cause.layer() != Layer.TCP
                    ? cause
                    : awaited == Layer.TRANSPORT ? hungUp : hungUp.unexplained());
          }
        });
    transport.sendTpdu(
        new Tpdu.Connect(
                Tpdu.CR,
                0,
                calling.sourceReference(),
                calling.tpduSize(),
                calling.local().tsel(),
                calling.remote().tsel())
            .encode());
  }

  private void giveUp(Duration timeout) {
    OsiException cause =
        new OsiException(
            awaited, "no answer to the connection request within " + timeout.toMillis() + " ms");
    if (awaited == Layer.TRANSPORT) {
      transport.close(cause);
    } else {
      connection().abort(cause);
    }
  }

  private void request(Tpdu.Connect confirm) {
    awaited = Layer.SESSION;
    transport.confirm(confirm.sizeWithin(calling.tpduSize()), false);
    ByteBuf aarq = Apdu.request(calling, new Ppdu.Value(MMS_CONTEXT, userData));
    ByteBuf cp =
        Ppdu.connect(
            calling.local().psel(),
            calling.remote().psel(),
            List.of(
                new Ppdu.Definition(ACSE_CONTEXT, Ppdu.ACSE_SYNTAX, true),
                new Ppdu.Definition(MMS_CONTEXT, calling.abstractSyntax(), true)),
            new Ppdu.Value(ACSE_CONTEXT, aarq));
    transport.send(Spdu.connect(calling.local().ssel(), calling.remote().ssel(), cp));
  }

  private void answer(Spdu spdu) {
    if (spdu.type() == Spdu.ABORT) {
      throw OsiConnection.abortCause(spdu);
    }
    if (spdu.type() != Spdu.ACCEPT && spdu.type() != Spdu.REFUSE) {
      throw spdu.outOfTurn();
    }
    if (!spdu.userData().isReadable()) {
      throw new OsiException(Layer.SESSION, "refused: " + spdu.describeReason());
    }
    Ppdu ppdu = Ppdu.decode(spdu.userData());
    if (ppdu.accepted().contains(false)) {
      throw new OsiException(
          Layer.PRESENTATION,
          "refused: the peer does not take ACSE and " + calling.abstractSyntax() + " in BER");
    }
    if (ppdu.values().isEmpty()) {
      throw new OsiException(Layer.PRESENTATION, "refused: " + ppdu.describeReason());
    }
    Apdu apdu = Apdu.decode(ppdu.values().get(0).octets());
    if (apdu instanceof Apdu.Abort abort) {
      throw abort.toException();
    }
    if (!(apdu instanceof Apdu.Response aare)) {
      throw new OsiException(Layer.ACSE, "the answer is no AARE");
    }
    Octets answer = Octets.copyOf(aare.userInformation());
    if (!aare.accepted() || spdu.type() == Spdu.REFUSE) {
      // Where ACSE names a cause of its own, that is the refusal, whatever else came with it.
      boolean named = aare.diagnostic() > Apdu.NO_REASON_GIVEN;
      String reason = "refused: " + aare.describe();
      throw named
          ? new OsiException(Layer.ACSE, reason)
          : new OsiException(Layer.ACSE, reason, answer).unexplained();
    }
    result.complete(new Established(connection(), answer));
  }

  private OsiConnection connection() {
    return new OsiConnection(transport, ACSE_CONTEXT, MMS_CONTEXT);
  }
}
