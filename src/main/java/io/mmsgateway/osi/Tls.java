package io.mmsgateway.osi;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeTimeoutException;
import io.netty.util.concurrent.FutureListener;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.impl.ContextInternal;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.impl.NetSocketInternal;
import java.time.Duration;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;

/** TLS between TCP and RFC 1006, as IEC 62351-3 has it. */
public interface Tls {
  /** For one connection, in the client's role. */
  SSLEngine engine(String host, int port);

  /** Runs the handshake on a new socket, and fails with an {@link OsiException}. */
  default Future<NetSocket> secure(NetSocket socket, String host, int port, Duration timeout) {
    SslHandler handler = new SslHandler(engine(host, port));
    handler.setHandshakeTimeoutMillis(timeout.toMillis());
    Promise<NetSocket> secured =
        ((ContextInternal) requireNonNull(Vertx.currentContext())).promise();
    // The handshake's own failure says the same.
    socket.exceptionHandler(failure -> {});
    FutureListener<Channel> listener =
        handshake -> {
          if (handshake.isSuccess()) {
            secured.complete(socket);
          } else {
            socket.close();
            secured.fail(failure(handshake.cause()));
          }
        };
    var unused = handler.handshakeFuture().addListener(listener);
    ((NetSocketInternal) socket).channelHandlerContext().pipeline().addFirst("tls", handler);
    return secured.future();
  }

  /** Under TLS 1.3 the peer's verdict on our certificate comes after the handshake. */
  static OsiException failure(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    String alert = message.replaceFirst(".*Received fatal alert: ", "");
    String reason;
    if (!alert.equals(message)) {
      reason =
          switch (alert) {
                case "certificate_expired" -> "the peer says that our certificate has expired";
                case "unknown_ca" -> "the peer does not trust the issuer of our certificate";
                case "certificate_required" -> "the peer wants a client certificate";
                case "bad_certificate",
                    "certificate_unknown",
                    "certificate_revoked",
                    "unsupported_certificate",
                    "access_denied",
                    "decrypt_error" ->
                    "the peer refuses our certificate, or the lack of one";
                case "protocol_version" -> "the peer has neither TLS 1.2 nor 1.3";
                case "handshake_failure" ->
                    "the peer wants a client certificate, or has no cipher in common";
                default -> "the peer ended the handshake";
              }
              + " ("
              + alert
              + ")";
    } else if (cause instanceof NotSslRecordException) {
      reason = "the peer does not speak TLS";
    } else if (cause instanceof SslHandshakeTimeoutException) {
      reason = "no answer to the handshake; the port may not speak TLS";
    } else {
      reason =
          cause instanceof SSLException
              ? message
              : "the peer hung up in the handshake; it may not speak TLS, or refuse our certificate";
    }
    return new OsiException(Layer.TLS, reason);
  }
}
