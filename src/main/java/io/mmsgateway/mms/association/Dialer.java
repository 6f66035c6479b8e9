package io.mmsgateway.mms.association;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.Layer;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.osi.OsiInitiator;
import io.mmsgateway.osi.Tls;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens associations to one device.
 *
 * <p>Later editions and the companion standards add bits and fields to Initiate that an older stack
 * may choke on. So unless it is told that they are welcome, it proposes them only in a second
 * association, to a device that has granted a version which has them. One that refuses without
 * saying why is asked again for version 1.
 *
 * @param extensionsWelcome whether to propose them at once
 * @param timeout for each of the TCP connection, the association, and a request
 * @param tls null for plain TCP
 */
public record Dialer(
    String host,
    int port,
    Calling calling,
    Terms terms,
    boolean extensionsWelcome,
    TextCoding coding,
    Duration timeout,
    @Nullable Tls tls) {

  public Dialer(
      String host,
      int port,
      Calling calling,
      Terms terms,
      boolean extensionsWelcome,
      TextCoding coding,
      Duration timeout) {
    this(host, port, calling, terms, extensionsWelcome, coding, timeout, null);
  }

  /**
   * Runs on the caller's event loop, and fails with an {@link OsiException} that names the layer.
   * The listener hears only of the association that the future gives.
   */
  public Future<Association> dial(Vertx vertx, NetClient client, Association.Listener listener) {
    Terms plain = isProcess() ? terms : terms.withoutExtensions();
    Function<Terms, Future<Association>> attempt =
        proposal -> attempt(vertx, client, proposal, listener.tap());
    Function<Terms, Function<Throwable, Future<Association>>> orElse =
        proposal ->
            failure ->
                failure instanceof OsiException refusal && refusal.isUnexplained()
                    ? attempt.apply(proposal)
                    : failedFuture(failure);
    Future<Association> opened;
    if (extensionsWelcome && !plain.equals(terms)) {
      opened = attempt.apply(terms).recover(orElse.apply(plain));
    } else {
      opened =
          attempt
              .apply(plain)
              .compose(
                  first ->
                      first.negotiated().version() < Service.DEFINE_ACCESS_CONTROL_LIST.since()
                              || plain.equals(terms)
                          ? succeededFuture(first)
                          : first
                              .close()
                              .compose(closed -> attempt.apply(terms))
                              .recover(orElse.apply(plain)),
                  failure ->
                      terms.version() > 1
                          ? orElse.apply(plain.with(1, plain.blocks())).apply(failure)
                          : failedFuture(failure));
    }
    return opened.andThen(
        result -> {
          if (result.succeeded()) {
            result.result().listen(listener);
          }
        });
  }

  /** For further associations to a device that has granted these terms. */
  public Dialer after(Negotiated granted) {
    return new Dialer(
        host,
        port,
        calling,
        terms,
        extensionsWelcome || !Collections.disjoint(granted.blocks(), Terms.EXTENSIONS),
        coding,
        timeout,
        tls);
  }

  /** The same device at another address. */
  public Dialer at(String otherHost, int otherPort) {
    return new Dialer(
        otherHost, otherPort, calling, terms, extensionsWelcome, coding, timeout, tls);
  }

  private boolean isProcess() {
    return calling.abstractSyntax().equals(Calling.PROCESS_SYNTAX);
  }

  private Future<Association> attempt(Vertx vertx, NetClient client, Terms proposal, Tap tap) {
    ByteBuf initiate = PduCodec.DEFAULT.encode(proposal.toRequest(isProcess()));
    return connect(client)
        .compose(
            socket ->
                tls == null ? succeededFuture(socket) : tls.secure(socket, host, port, timeout))
        .compose(
            socket -> {
              tap.see(true, initiate);
              return OsiInitiator.associate(
                  vertx, socket, calling, initiate, terms.pduSize(), timeout);
            })
        .recover(failure -> failedFuture(explain(failure, tap)))
        .map(established -> open(vertx, established, proposal, tap));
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
      Vertx vertx, OsiInitiator.Established established, Terms proposal, Tap tap) {
    tap.see(false, established.userData().toBuffer());
    OsiException fault;
    try {
      Pdu answer = PduCodec.DEFAULT.decode(established.userData().toBuffer());
      if (answer instanceof Pdu.InitiateResponse grant) {
        return new Association(
            new Wire(
                vertx, established.connection(), proposal.accept(grant, isProcess()), coding, tap),
            timeout);
      }
      fault = refusal(answer);
    } catch (BerException e) {
      fault = new OsiException(Layer.MMS, "malformed answer to Initiate: " + e.getMessage());
    }
    established.connection().abort(fault);
    throw fault;
  }

  /** ACSE only carries the refusal where MMS gave a reason. */
  private static Throwable explain(Throwable failure, Tap tap) {
    if (failure instanceof OsiException refused && refused.userData().length() > 0) {
      tap.see(false, refused.userData().toBuffer());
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
    if (answer instanceof Pdu.InitiateError error) {
      OsiException refusal = new OsiException(Layer.MMS, "refused: " + error.value().code());
      return error.value().className().equals("resource") ? refusal : refusal.unexplained();
    }
    return new OsiException(
            Layer.MMS,
            answer instanceof Pdu.Reject reject
                ? "Initiate was rejected: " + reject.rejectReason().code()
                : "the answer is not one to Initiate")
        .unexplained();
  }
}
