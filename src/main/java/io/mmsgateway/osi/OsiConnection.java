package io.mmsgateway.osi;

import io.netty.buffer.ByteBuf;
import io.vertx.core.net.NetSocket;

/**
 * An established association, in either role: data, release and abort. Used only on its event loop.
 */
public final class OsiConnection {
  /** Room for the lower layers' headers, and for an oversized PDU to be rejected by itself. */
  private static final int SLACK_OCTETS = 65_536;

  /** The application above. */
  public interface Listener {
    /** The buffer is valid only during the call. */
    void onData(ByteBuf pdu);

    /** Called once; {@code orderly} after a release. */
    void onClosed(OsiException cause, boolean orderly);
  }

  private final Transport transport;
  private final int acseContext;
  private final int mmsContext;
  private boolean released;

  OsiConnection(Transport transport, int acseContext, int mmsContext) {
    this.transport = transport;
    this.acseContext = acseContext;
    this.mmsContext = mmsContext;
  }

  static Transport transport(NetSocket socket, int pduSize) {
    return new Transport(socket, pduSize + SLACK_OCTETS);
  }

  /** Must be called before the event loop moves on, so that no data is missed. */
  public void listen(Listener listener) {
    transport.handOver(
        new Transport.User() {
          @Override
          public void onData(ByteBuf data) {
            receive(Spdu.decode(data), listener);
          }

          @Override
          public void onFault() {
            sendAbort();
          }

          @Override
          public void onClosed(OsiException cause) {
            listener.onClosed(cause, released);
          }
        });
  }

  public String peer() {
    return transport.peer();
  }

  public void send(ByteBuf pdu) {
    transport.send(Spdu.data(Ppdu.data(new Ppdu.Value(mmsContext, pdu))));
  }

  /** Asks for an orderly release; the listener hears of its end. */
  public void release() {
    released = true;
    transport.send(Spdu.release(Spdu.FINISH, Ppdu.data(acse(Apdu.RLRQ))));
  }

  /** Tells the peer before hanging up, since a bare close can leave its slot taken. */
  public void abort(OsiException cause) {
    sendAbort();
    transport.close(cause);
  }

  /** The cause that an ABORT carries, from the highest layer that names one. */
  static OsiException abortCause(Spdu abort) {
    if (!abort.userData().isReadable()) {
      return new OsiException(Layer.SESSION, "the peer aborted");
    }
    for (Ppdu.Value value : Ppdu.decode(abort.userData()).values()) {
      if (Apdu.decode(value.octets()) instanceof Apdu.Abort acse) {
        return acse.toException();
      }
    }
    return new OsiException(Layer.PRESENTATION, "the peer aborted");
  }

  private void receive(Spdu spdu, Listener listener) {
    switch (spdu.type()) {
      case Spdu.DATA -> {
        for (Ppdu.Value value : Ppdu.decodeData(spdu.userData())) {
          if (value.context() != mmsContext) {
            throw new OsiException(
                Layer.PRESENTATION,
                "data in context " + value.context() + ", which is not that of MMS");
          }
          listener.onData(value.octets());
        }
      }
      case Spdu.FINISH -> {
        released = true;
        transport.send(Spdu.release(Spdu.DISCONNECT, Ppdu.data(acse(Apdu.RLRE))));
        transport.close(new OsiException(Layer.ACSE, "the peer released the association"));
      }
      case Spdu.DISCONNECT ->
          transport.close(new OsiException(Layer.ACSE, "the association was released"));
      case Spdu.NOT_FINISHED -> abort(new OsiException(Layer.ACSE, "the peer refused the release"));
      case Spdu.ABORT -> transport.close(abortCause(spdu));
      default -> throw spdu.outOfTurn();
    }
  }

  private void sendAbort() {
    transport.send(Spdu.abort(Ppdu.abort(acse(Apdu.ABRT))));
  }

  private Ppdu.Value acse(int type) {
    return new Ppdu.Value(acseContext, Apdu.ending(type));
  }
}
