package io.mmsgateway.osi;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets up an association in the called role. Runs on the socket's event loop. */
public final class OsiResponder {
  private static final Set<ObjectIdentifier> CONTEXTS =
      Set.of(Calling.FIELD_CONTEXT, ObjectIdentifier.parse("1.0.9506.2.5"));
  private static final int REFERENCE = 1;

  /**
   * An association request that the layers up to ACSE would accept, but perhaps for its context.
   */
  public record Request(
      ObjectIdentifier abstractSyntax,
      boolean knownContext,
      @Nullable ObjectIdentifier callingTitle,
      @Nullable Integer callingQualifier,
      ByteBuf userData) {}

  /** The application's answer, with ACSE's diagnostic: 0 accepts. */
  public record Verdict(int diagnostic, ByteBuf userData) {
    public static final Verdict WRONG_CONTEXT =
        new Verdict(Apdu.CONTEXT_NOT_SUPPORTED, Unpooled.EMPTY_BUFFER);

    public static Verdict accept(ByteBuf userData) {
      return new Verdict(0, userData);
    }

    public static Verdict refuse(ByteBuf userData) {
      return new Verdict(Apdu.NO_REASON_GIVEN, userData);
    }
  }

  private final Transport transport;
  private final Called called;
  private final Function<Request, Verdict> application;
  private final Promise<OsiConnection> result = Promise.promise();
  private boolean confirmed;

  private OsiResponder(Transport transport, Called called, Function<Request, Verdict> application) {
    this.transport = transport;
    this.called = called;
    this.application = application;
  }

  /**
   * Answers on a socket that has just been accepted. Fails with an {@link OsiException}.
   *
   * @param pduSize the largest PDU that the application will take
   */
  public static Future<OsiConnection> accept(
      Vertx vertx,
      NetSocket socket,
      Called called,
      Function<Request, Verdict> application,
      int pduSize,
      Duration timeout) {
    Transport transport = OsiConnection.transport(socket, pduSize);
    OsiResponder responder = new OsiResponder(transport, called, application);
    long timer =
        vertx.setTimer(
            timeout.toMillis(),
            id ->
                transport.close(
                    new OsiException(Layer.SESSION, "no association request came in time")));
    responder.start();
    return responder.result.future().andThen(done -> vertx.cancelTimer(timer));
  }

  private void start() {
    transport.start(
        new Transport.User() {
          @Override
          public void onConnect(Tpdu.Connect request) {
            if (request.code() != Tpdu.CR || confirmed) {
              Transport.User.super.onConnect(request);
            }
            confirm(request);
          }

          @Override
          public void onData(ByteBuf data) {
            session(Spdu.decode(data));
          }

          @Override
          public void onClosed(OsiException cause) {
            result.tryFail(cause);
          }
        });
  }

  private void confirm(Tpdu.Connect request) {
    if (differs(OsiAddress::tsel, request.called())) {
      transport.sendTpdu(new Tpdu.Disconnect(request.source(), Tpdu.ADDRESS_UNKNOWN).encode());
      throw new OsiException(Layer.TRANSPORT, "refused selector " + request.called());
    }
    confirmed = true;
    int size = request.sizeWithin(called.tpduSize());
    transport.sendTpdu(
        new Tpdu.Connect(
                Tpdu.CC, request.source(), REFERENCE, size, request.calling(), request.called())
            .encode());
    transport.confirm(size, true);
  }

  private void session(Spdu connect) {
    if (connect.type() != Spdu.CONNECT) {
      throw connect.outOfTurn();
    }
    if (differs(OsiAddress::ssel, connect.calledSelector())) {
      transport.send(Spdu.refuse(Spdu.SELECTOR_UNKNOWN, Unpooled.EMPTY_BUFFER));
      throw new OsiException(Layer.SESSION, "refused selector " + connect.calledSelector());
    }
    Ppdu cp = Ppdu.decode(connect.userData());
    if (differs(OsiAddress::psel, cp.calledSelector())) {
      throw refusePresentation(Ppdu.ADDRESS_UNKNOWN, "refused selector " + cp.calledSelector());
    }
    int acse = contextOf(cp, Set.of(Ppdu.ACSE_SYNTAX)).id();
    // Only one context of an MMS syntax is accepted (NIST, 8.1.1.1).
    Ppdu.Definition chosen = contextOf(cp, called.abstractSyntaxes());
    int mms = chosen.id();
    if (cp.values().isEmpty()
        || !(Apdu.decode(cp.values().get(0).octets()) instanceof Apdu.Request aarq)) {
      throw refusePresentation(0, "the connection request holds no AARQ");
    }
    int objection = check(aarq);
    boolean knownContext =
        aarq.applicationContext() != null && CONTEXTS.contains(aarq.applicationContext());
    Verdict verdict =
        objection == 0
            ? application.apply(
                new Request(
                    chosen.abstractSyntax(),
                    knownContext,
                    aarq.callingTitle(),
                    aarq.callingQualifier(),
                    aarq.userInformation()))
            : new Verdict(objection, Unpooled.EMPTY_BUFFER);
    int diagnostic = verdict.diagnostic();
    ObjectIdentifier context = requireNonNullElse(aarq.applicationContext(), Calling.FIELD_CONTEXT);
    Ppdu.Value aare =
        new Ppdu.Value(
            acse, Apdu.response(context, diagnostic, new Ppdu.Value(mms, verdict.userData())));
    List<Boolean> results =
        cp.proposed().stream().map(d -> d.id() == acse || d.id() == mms).toList();
    if (diagnostic != 0) {
      transport.send(Spdu.refuse(Spdu.REFUSED_BY_USER, Ppdu.refuseByUser(results, aare)));
      throw new OsiException(
          Layer.ACSE,
          "refused: " + new Apdu.Response(false, diagnostic, Unpooled.EMPTY_BUFFER).describe());
    }
    transport.send(
        Spdu.accept(connect.calledSelector(), Ppdu.accept(cp.calledSelector(), results, aare)));
    result.complete(new OsiConnection(transport, acse, mms));
  }

  private Ppdu.Definition contextOf(Ppdu cp, Set<ObjectIdentifier> syntaxes) {
    return cp.proposed().stream()
        .filter(
            definition -> definition.offersBer() && syntaxes.contains(definition.abstractSyntax()))
        .findFirst()
        .orElseThrow(
            () ->
                refusePresentation(
                    0, "none of the abstract syntaxes " + syntaxes + " was proposed in BER"));
  }

  private OsiException refusePresentation(int reason, String cause) {
    transport.send(Spdu.refuse(Spdu.REFUSED_BY_USER, Ppdu.refuseByProvider(reason)));
    return new OsiException(Layer.PRESENTATION, cause);
  }

  /** The diagnostic to refuse with, or 0. */
  private int check(Apdu.Request aarq) {

    OsiAddress own = called.address();
    if (own != null && !Objects.equals(own.apTitle(), aarq.calledTitle())) {
      return Apdu.CALLED_TITLE_NOT_RECOGNIZED;
    }
    if (own != null && !Objects.equals(own.aeQualifier(), aarq.calledQualifier())) {
      return Apdu.CALLED_QUALIFIER_NOT_RECOGNIZED;
    }
    if (called.authentic() == null) {
      return 0;
    }
    if (aarq.authentication() == null) {
      return Apdu.AUTHENTICATION_REQUIRED;
    }
    return called.authentic().test(aarq.authentication()) ? 0 : Apdu.AUTHENTICATION_FAILURE;
  }

  private boolean differs(Function<OsiAddress, Octets> selector, Octets named) {
    return called.address() != null && !selector.apply(called.address()).equals(named);
  }
}
