package io.mmsgateway.mms.association;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.Layer;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.osi.OsiInitiator;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Opens associations to one device.
 *
 * @param timeout for each of the TCP connection, the association, and a request
 */
public record Dialer(
    String host, int port, Calling calling, Terms terms, TextCoding coding, Duration timeout) {
  /**
   * Runs on the caller's event loop, and fails with an {@link OsiException} that names the layer.
   * The listener may hear of notifications as soon as the future has completed.
   */
  public Future<Association> dial(Vertx vertx, NetClient client, Association.Listener listener) {
    ByteBuf initiate = PduCodec.DEFAULT.encode(terms.toRequest());
    return connect(client)
        .compose(
            socket ->
                OsiInitiator.associate(vertx, socket, calling, initiate, terms.pduSize(), timeout))
        .recover(failure -> failedFuture(explain(failure)))
        .map(established -> open(vertx, established, listener));
  }

  private Future<NetSocket> connect(NetClient client) {
    Future<NetSocket> connecting = client.connect(port, host);
    return connecting
        .timeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
        .recover(
            failure -> {
              connecting.onSuccess(NetSocket::close);
              String reason =
                  failure instanceof TimeoutException
                      ? "no answer from "
                          + host
                          + ":"
                          + port
                          + " within "
                          + timeout.toMillis()
                          + " ms"
                      : String.valueOf(failure.getMessage());
              return failedFuture(new OsiException(Layer.TCP, reason));
            });
  }

  private Association open(
      Vertx vertx, OsiInitiator.Established established, Association.Listener listener) {
    OsiException fault;
    try {
      Pdu answer = PduCodec.DEFAULT.decode(established.userData().toBuffer());
      if (answer instanceof Pdu.InitiateResponse grant) {
        return new Association(
            new Wire(vertx, established.connection(), terms.accept(grant), coding),
            timeout,
            listener);
      }
      fault = refusal(answer);
    } catch (BerException e) {
      fault = new OsiException(Layer.MMS, "malformed answer to Initiate: " + e.getMessage());
    }
    established.connection().abort(fault);
    throw fault;
  }

  /** ACSE only carries the refusal where MMS gave a reason. */
  private static Throwable explain(Throwable failure) {
    if (failure instanceof OsiException refused && refused.userData().length() > 0) {
      try {
        Pdu answer = PduCodec.DEFAULT.decode(refused.userData().toBuffer());
        return answer instanceof Pdu.InitiateResponse ? failure : refusal(answer);
      } catch (BerException e) {
        return failure;
      }
    }
    return failure;
  }

  private static OsiException refusal(Pdu answer) {
    if (answer instanceof Pdu.Reject reject) {
      return new OsiException(Layer.MMS, "Initiate was rejected: " + reject.rejectReason().code());
    }
    return new OsiException(
        Layer.MMS,
        answer instanceof Pdu.InitiateError error
            ? "refused: " + error.value().code()
            : "the answer is not one to Initiate");
  }
}
