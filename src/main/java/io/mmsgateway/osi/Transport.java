package io.mmsgateway.osi;

import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.util.ReferenceCountUtil;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.impl.NetSocketInternal;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * A class 0 transport connection over one TCP socket: segments what it sends and reassembles what
 * it receives. Used only on the socket's event loop.
 */
final class Transport {
  private static final Logger LOG = Logger.getLogger(Transport.class.getName());
  private static final int MAX_UNSENT_OCTETS = 8 << 20;
  private static final int LINGER_MILLIS = 1000;

  /**
   * The layer above. Buffers are valid only during the call; an {@link OsiException} ends the
   * connection.
   */
  interface User {
    default void onConnect(Tpdu.Connect connect) {
      throw new OsiException(Layer.TRANSPORT, "a connection request or confirm came out of turn");
    }

    void onData(ByteBuf data);

    /** Last words before the connection is closed for a fault in what was received. */
    default void onFault() {}

    void onClosed(OsiException cause);
  }

  private final NetSocketInternal socket;
  private final int maxMessage;
  private @Nullable User user;
  private int tpduSize;
  private int largestAccepted = Integer.MAX_VALUE;
  private @Nullable ByteBuf partial;
  private boolean closed;

  Transport(NetSocket socket, int maxMessage) {
    this.socket = (NetSocketInternal) socket;
    this.maxMessage = maxMessage;
  }

  void start(User first) {
    user = first;
    var context = socket.channelHandlerContext();
    context.pipeline().addBefore(context.name(), "tpkt", new TpktDecoder());
    socket.messageHandler(this::receive);
    socket.exceptionHandler(e -> close(broken(e)));
    socket.closeHandler(
        unused -> close(new OsiException(Layer.TCP, "the peer closed the connection")));
  }

  void handOver(User next) {
    user = next;
  }

  /** Opens the data phase. A {@code strict} end hangs up on a larger TPDU, as some devices do. */
  void confirm(int size, boolean strict) {
    tpduSize = size;
    largestAccepted = strict ? size : Integer.MAX_VALUE;
  }

  String peer() {
    return String.valueOf(socket.remoteAddress());
  }

  void sendTpdu(ByteBuf tpdu) {
    write(TpktDecoder.writeHeader(Unpooled.buffer(), tpdu.readableBytes()).writeBytes(tpdu));
  }

  void send(ByteBuf message) {
    int room = tpduSize - Tpdu.DATA_HEADER;
    int headers = (message.readableBytes() / room + 1) * (TpktDecoder.HEADER + Tpdu.DATA_HEADER);
    ByteBuf out =
        socket.channelHandlerContext().alloc().ioBuffer(message.readableBytes() + headers);
    do {
      int length = Math.min(room, message.readableBytes());
      TpktDecoder.writeHeader(out, Tpdu.DATA_HEADER + length)
          .writeByte(Tpdu.DATA_HEADER - 1)
          .writeByte(Tpdu.DT)
          .writeByte(length == message.readableBytes() ? 0x80 : 0)
          .writeBytes(message, length);
    } while (message.isReadable());
    write(out);
  }

  void close(OsiException cause) {
    if (closed) {
      return;
    }
    closed = true;
    partial = null;
    socket.close();
    // The close above waits for unsent octets, which a dead peer never takes.
    var context = socket.channelHandlerContext();
    var unused =
        context
            .executor()
            .schedule(
                () -> {
                  var unusedClose = context.close();
                },
                LINGER_MILLIS,
                TimeUnit.MILLISECONDS);
    requireNonNull(user).onClosed(cause);
  }

  private void write(ByteBuf packets) {
    if (closed) {
      packets.release();
      return;
    }
    socket.writeMessage(packets);
    var channel = socket.channelHandlerContext().channel();
    if (channel.isActive() && channel.bytesBeforeWritable() > MAX_UNSENT_OCTETS) {
      close(new OsiException(Layer.TCP, "the peer has stopped reading"));
    }
  }

  private void receive(Object message) {
    try {
      if (message instanceof OsiException notTpkt) {
        throw notTpkt;
      }
      if (!closed) {
        receive((ByteBuf) message, requireNonNull(user));
      }
    } catch (OsiException e) {
      fault(e);
    } catch (RuntimeException e) {
      LOG.log(Level.SEVERE, "Failed on a PDU from " + peer(), e);
      fault(new OsiException(Layer.MMS, "internal error: " + e));
    } finally {
      ReferenceCountUtil.release(message);
    }
  }

  private void fault(OsiException cause) {
    requireNonNull(user).onFault();
    close(cause);
  }

  private void receive(ByteBuf packet, User receiver) {
    if (packet.readableBytes() > largestAccepted) {
      close(
          new OsiException(
              Layer.TRANSPORT,
              "a TPDU of "
                  + packet.readableBytes()
                  + " octets exceeds the confirmed "
                  + largestAccepted));
      return;
    }
    Tpdu tpdu = Tpdu.decode(packet);
    if (tpdu instanceof Tpdu.Segment segment) {
      reassemble(segment, receiver);
    } else if (tpdu instanceof Tpdu.Connect connect) {
      receiver.onConnect(connect);
    } else if (tpdu instanceof Tpdu.Disconnect disconnect) {
      close(new OsiException(Layer.TRANSPORT, "the peer disconnected: " + disconnect.describe()));
    }
  }

  private void reassemble(Tpdu.Segment segment, User receiver) {
    if (tpduSize == 0) {
      throw new OsiException(Layer.TRANSPORT, "data came before the connection was confirmed");
    }
    ByteBuf message = segment.data();
    if (message.readableBytes() + (partial == null ? 0 : partial.readableBytes()) > maxMessage) {
      throw new OsiException(
          Layer.TRANSPORT, "an oversized message exceeds " + maxMessage + " octets");
    }
    if (partial != null || !segment.last()) {
      message = (partial == null ? Unpooled.buffer() : partial).writeBytes(message);
      partial = segment.last() ? null : message;
    }
    if (segment.last()) {
      receiver.onData(message);
    }
  }

  private static OsiException broken(Throwable failure) {
    Throwable cause = failure instanceof DecoderException ? failure.getCause() : failure;
    return cause instanceof SSLException
        ? Tls.failure(cause)
        : new OsiException(Layer.TCP, String.valueOf(failure.getMessage()));
  }
}
