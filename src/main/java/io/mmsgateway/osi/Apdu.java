package io.mmsgateway.osi;

import static io.mmsgateway.ber.BerTag.INTEGER;
import static io.mmsgateway.ber.BerTag.OBJECT_IDENTIFIER;
import static io.mmsgateway.ber.BerTag.application;
import static io.mmsgateway.ber.BerTag.context;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ACSE PDUs (ITU-T X.227, clause 9). */
sealed interface Apdu {
  int AARQ = 0;
  int AARE = 1;
  int RLRQ = 2;
  int RLRE = 3;
  int ABRT = 4;

  int NO_REASON_GIVEN = 1;
  int CONTEXT_NOT_SUPPORTED = 2;
  int CALLED_TITLE_NOT_RECOGNIZED = 7;
  int CALLED_QUALIFIER_NOT_RECOGNIZED = 9;
  int AUTHENTICATION_FAILURE = 13;
  int AUTHENTICATION_REQUIRED = 14;

  ObjectIdentifier PASSWORD_MECHANISM = ObjectIdentifier.parse("2.2.3.1");

  /** An AARQ. */
  record Request(
      @Nullable ObjectIdentifier applicationContext,
      @Nullable ObjectIdentifier calledTitle,
      @Nullable Integer calledQualifier,
      @Nullable ObjectIdentifier callingTitle,
      @Nullable Integer callingQualifier,
      @Nullable Authentication authentication,
      ByteBuf userInformation)
      implements Apdu {}

  /** An AARE; {@code diagnostic} is the service user's, or -1 where the provider answered. */
  record Response(boolean accepted, int diagnostic, ByteBuf userInformation) implements Apdu {
    String describe() {
      return diagnostic < 0
          ? "refused by the ACSE provider"
          : OsiException.named(
              diagnostic,
              List.of(
                  "no reason given",
                  "no reason given",
                  "application context name not supported",
                  "calling AP title not recognized",
                  "calling AP invocation identifier not recognized",
                  "calling AE qualifier not recognized",
                  "calling AE invocation identifier not recognized",
                  "called AP title not recognized",
                  "called AP invocation identifier not recognized",
                  "called AE qualifier not recognized",
                  "called AE invocation identifier not recognized",
                  "authentication mechanism not recognized",
                  "authentication mechanism required",
                  "authentication failure",
                  "authentication required"));
    }
  }

  /** An ABRT. */
  record Abort(int diagnostic) implements Apdu {
    OsiException toException() {
      return new OsiException(
          Layer.ACSE,
          "the peer aborted: "
              + OsiException.named(
                  diagnostic,
                  List.of(
                      "no reason given",
                      "no reason given",
                      "protocol error",
                      "authentication mechanism not recognized",
                      "authentication mechanism required",
                      "authentication failure",
                      "authentication required")));
    }
  }

  static ByteBuf request(Calling calling, Ppdu.Value userInformation) {
    BerWriter out = start(AARQ, calling.applicationContext());
    title(out, 2, calling.remote());
    title(out, 6, calling.local());
    if (calling.authentication() instanceof Authentication.Password password) {
      authenticating(out, PASSWORD_MECHANISM).octets(context(0), password.octets()).end();
    } else if (calling.authentication() instanceof Authentication.ByMechanism proof) {
      authenticating(out, proof.mechanism())
          .start(context(2))
          .objectIdentifier(OBJECT_IDENTIFIER, proof.mechanism());
      out.start(context(0)).encoded(proof.value().toBuffer()).end().end().end();
    }
    return finish(out, userInformation);
  }

  /** Accepts when {@code diagnostic} is 0, and otherwise rejects for good. */
  static ByteBuf response(
      ObjectIdentifier applicationContext, int diagnostic, Ppdu.Value userInformation) {
    BerWriter out = start(AARE, applicationContext);
    out.start(context(2)).integer(INTEGER, diagnostic == 0 ? 0 : 1).end();
    out.start(context(3)).start(context(1)).integer(INTEGER, diagnostic).end().end();
    return finish(out, userInformation);
  }

  /** An RLRQ or RLRE with the reason "normal", or an ABRT with the source "service user". */
  static ByteBuf ending(int type) {
    return new BerWriter().start(application(type)).integer(context(0), 0).end().toBuffer();
  }

  static Apdu decode(ByteBuf octets) {
    return OsiException.decoding(
        Layer.ACSE,
        () -> {
          BerReader in = new BerReader(octets);
          int type = in.peek();
          Map<Integer, ByteBuf> fields = new HashMap<>();
          in.enter();
          while (in.hasNext()) {
            fields.put(BerTag.contextNumber(in.peek()), in.element());
          }
          if (type == application(AARQ)) {
            return new Request(
                explicit(fields, 1, OBJECT_IDENTIFIER, BerReader::objectIdentifier),
                explicit(fields, 2, OBJECT_IDENTIFIER, BerReader::objectIdentifier),
                explicit(fields, 3, INTEGER, BerReader::int32),
                explicit(fields, 6, OBJECT_IDENTIFIER, BerReader::objectIdentifier),
                explicit(fields, 7, INTEGER, BerReader::int32),
                authentication(fields),
                userInformation(fields));
          }
          if (type == application(AARE)) {
            return new Response(
                Objects.equals(explicit(fields, 2, INTEGER, BerReader::int32), 0),
                requireNonNullElse(
                    explicit(fields, 3, context(1), user -> user.enter().int32()), -1),
                userInformation(fields));
          }
          if (type == application(ABRT)) {
            ByteBuf diagnostic = fields.get(1);
            return new Abort(diagnostic == null ? 0 : new BerReader(diagnostic).int32());
          }
          throw new BerException(BerTag.describe(type) + " is no AARQ, AARE or ABRT");
        });
  }

  /** An explicitly tagged field; null when it is absent or takes another form. */
  private static <T> @Nullable T explicit(
      Map<Integer, ByteBuf> fields, int number, int form, Function<BerReader, T> reader) {
    ByteBuf field = fields.get(number);
    if (field == null) {
      return null;
    }
    BerReader in = new BerReader(field).enter();
    return in.peek() == form ? reader.apply(in) : null;
  }

  private static ByteBuf userInformation(Map<Integer, ByteBuf> fields) {
    ByteBuf found = explicit(fields, 30, BerTag.EXTERNAL, Apdu::external);
    return requireNonNullElse(found, Unpooled.EMPTY_BUFFER);
  }

  private static ByteBuf external(BerReader in) {
    in.enter();
    while (BerTag.contextNumber(in.peek()) < 0) {
      in.skip();
    }
    return Ppdu.encoding(in);
  }

  private static @Nullable Authentication authentication(Map<Integer, ByteBuf> fields) {
    ByteBuf mechanism = fields.get(11);
    ByteBuf value = explicit(fields, 12, context(2), Apdu::external);
    return mechanism != null && value != null
        ? new Authentication.ByMechanism(
            new BerReader(mechanism).objectIdentifier(), Octets.copyOf(value))
        : explicit(fields, 12, context(0), in -> new Authentication.Password(in.octets()));
  }

  /** Asks for the authentication unit, and opens the value. */
  private static BerWriter authenticating(BerWriter out, ObjectIdentifier mechanism) {
    return out.bits(context(10), BitString.parse("1"))
        .objectIdentifier(context(11), mechanism)
        .start(context(12));
  }

  private static BerWriter start(int type, ObjectIdentifier applicationContext) {
    return new BerWriter()
        .start(application(type))
        .start(context(1))
        .objectIdentifier(OBJECT_IDENTIFIER, applicationContext)
        .end();
  }

  private static void title(BerWriter out, int firstTag, OsiAddress address) {
    if (address.apTitle() != null) {
      out.start(context(firstTag)).objectIdentifier(OBJECT_IDENTIFIER, address.apTitle()).end();
    }
    if (address.aeQualifier() != null) {
      out.start(context(firstTag + 1)).integer(INTEGER, address.aeQualifier()).end();
    }
  }

  private static ByteBuf finish(BerWriter out, Ppdu.Value userInformation) {
    if (userInformation.octets().isReadable()) {
      out.start(context(30)).start(BerTag.EXTERNAL).integer(INTEGER, userInformation.context());
      out.start(context(0)).encoded(userInformation.octets()).end().end().end();
    }
    return out.end().toBuffer();
  }
}
