package io.mmsgateway.osi;

import static io.mmsgateway.ber.BerTag.INTEGER;
import static io.mmsgateway.ber.BerTag.OBJECT_IDENTIFIER;
import static io.mmsgateway.ber.BerTag.SEQUENCE;
import static io.mmsgateway.ber.BerTag.SET;
import static io.mmsgateway.ber.BerTag.context;

import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;

/**
 * What a presentation PDU of connection set-up or abort says (ITU-T X.226, clause 8, normal mode).
 *
 * @param proposed the contexts of a CP
 * @param accepted the results of a CPA or CPR, in the order proposed
 * @param providerReason why a CPR was sent, or -1
 */
record Ppdu(
    Octets calledSelector,
    List<Definition> proposed,
    List<Boolean> accepted,
    int providerReason,
    List<Value> values) {
  static final ObjectIdentifier ACSE_SYNTAX = ObjectIdentifier.parse("2.2.1.0.1");

  static final int ADDRESS_UNKNOWN = 3;

  private static final ObjectIdentifier BER = ObjectIdentifier.parse("2.1.1");
  private static final int FULLY_ENCODED_DATA = BerTag.application(1);
  private static final int MODE_SELECTOR = context(0);
  private static final int NORMAL_MODE_PARAMETERS = context(2);
  private static final int CALLING_SELECTOR = context(1);
  private static final int CALLED_SELECTOR = context(2);
  private static final int RESPONDING_SELECTOR = context(3);
  private static final int DEFINITIONS = context(4);
  private static final int RESULTS = context(5);
  private static final int PROVIDER_REASON = context(10);
  private static final int SINGLE_TYPE = context(0);
  private static final int OCTET_ALIGNED = context(1);
  private static final int NORMAL_MODE = 1;
  private static final int PROVIDER_REJECTION = 2;

  record Definition(int id, ObjectIdentifier abstractSyntax, boolean offersBer) {}

  /** A presentation data value: one PDU of the layer above, in its context. */
  record Value(int context, ByteBuf octets) {}

  static ByteBuf connect(Octets calling, Octets called, List<Definition> contexts, Value value) {
    BerWriter out =
        selector(selector(normalMode(), CALLING_SELECTOR, calling), CALLED_SELECTOR, called);
    out.start(DEFINITIONS);
    for (Definition definition : contexts) {
      out.start(SEQUENCE)
          .integer(INTEGER, definition.id())
          .objectIdentifier(OBJECT_IDENTIFIER, definition.abstractSyntax());
      out.start(SEQUENCE).objectIdentifier(OBJECT_IDENTIFIER, BER).end().end();
    }
    return userData(out.end(), value).end().end().toBuffer();
  }

  static ByteBuf accept(Octets responding, List<Boolean> results, Value value) {
    BerWriter out = results(selector(normalMode(), RESPONDING_SELECTOR, responding), results);
    return userData(out, value).end().end().toBuffer();
  }

  static ByteBuf refuseByUser(List<Boolean> results, Value value) {
    return userData(results(new BerWriter().start(SEQUENCE), results), value).end().toBuffer();
  }

  static ByteBuf refuseByProvider(int reason) {
    return new BerWriter().start(SEQUENCE).integer(PROVIDER_REASON, reason).end().toBuffer();
  }

  static ByteBuf abort(Value value) {
    return userData(new BerWriter().start(context(0)), value).end().toBuffer();
  }

  static ByteBuf data(Value value) {
    return userData(new BerWriter(), value).toBuffer();
  }

  static List<Value> decodeData(ByteBuf octets) {
    return OsiException.decoding(Layer.PRESENTATION, () -> values(new BerReader(octets)));
  }

  /** Reads a CP, CPA, CPR, ARU or ARP: their parameters share one set of tags. */
  static Ppdu decode(ByteBuf octets) {
    return OsiException.decoding(
        Layer.PRESENTATION,
        () -> {
          BerReader in = new BerReader(octets);
          if (in.peek() == SET) {
            in.enter();
            while (in.peek() != NORMAL_MODE_PARAMETERS) {
              in.skip();
            }
          }
          return parameters(in.enter());
        });
  }

  String describeReason() {
    return OsiException.named(
        providerReason,
        List.of(
            "no reason given",
            "temporary congestion",
            "local limit exceeded",
            "called presentation address unknown",
            "protocol version not supported",
            "default context not supported",
            "user data not readable",
            "no access point available"));
  }

  /** Reads the encoding CHOICE that a presentation data value shares with EXTERNAL. */
  static ByteBuf encoding(BerReader in) {
    if (in.peek() != SINGLE_TYPE && in.peek() != OCTET_ALIGNED) {
      throw in.unexpected("a presentation data value");
    }
    return in.contents();
  }

  private static Ppdu parameters(BerReader in) {
    Octets called = Octets.EMPTY;
    List<Definition> proposed = new ArrayList<>();
    List<Boolean> accepted = new ArrayList<>();
    int reason = -1;
    List<Value> values = List.of();
    while (in.hasNext()) {
      int tag = in.peek();
      if (tag == CALLED_SELECTOR) {
        called = in.octets();
      } else if (tag == DEFINITIONS) {
        eachSequence(in, () -> proposed.add(definition(in)));
      } else if (tag == RESULTS) {
        eachSequence(in, () -> accepted.add(in.expect(context(0)).int32() == 0));
      } else if (tag == PROVIDER_REASON) {
        reason = in.int32();
      } else if (tag == FULLY_ENCODED_DATA) {
        values = values(in);
      } else {
        in.skip();
      }
    }
    return new Ppdu(called, proposed, accepted, reason, values);
  }

  private static Definition definition(BerReader in) {
    int id = in.expect(INTEGER).int32();
    ObjectIdentifier syntax = in.expect(OBJECT_IDENTIFIER).objectIdentifier();
    boolean ber = false;
    in.expect(SEQUENCE).enter();
    while (in.hasNext()) {
      ber |= in.objectIdentifier().equals(BER);
    }
    in.leave();
    return new Definition(id, syntax, ber);
  }

  private static List<Value> values(BerReader in) {
    List<Value> values = new ArrayList<>(1);
    eachSequence(
        in.expect(FULLY_ENCODED_DATA),
        () -> {
          if (in.peek() == OBJECT_IDENTIFIER) {
            in.skip();
          }
          values.add(new Value(in.expect(INTEGER).int32(), encoding(in)));
        });
    return values;
  }

  private static void eachSequence(BerReader in, Runnable reader) {
    in.enter();
    while (in.hasNext()) {
      in.expect(SEQUENCE).enter();
      reader.run();
      in.skipAndLeave();
    }
    in.leave();
  }

  private static BerWriter normalMode() {
    return new BerWriter()
        .start(SET)
        .start(MODE_SELECTOR)
        .integer(context(0), NORMAL_MODE)
        .end()
        .start(NORMAL_MODE_PARAMETERS);
  }

  private static BerWriter selector(BerWriter out, int tag, Octets selector) {
    return selector.length() == 0 ? out : out.octets(tag, selector);
  }

  private static BerWriter results(BerWriter out, List<Boolean> results) {
    out.start(RESULTS);
    for (boolean accepted : results) {
      out.start(SEQUENCE);
      if (accepted) {
        out.integer(context(0), 0).objectIdentifier(context(1), BER);
      } else {
        out.integer(context(0), PROVIDER_REJECTION).integer(context(2), 0);
      }
      out.end();
    }
    return out.end();
  }

  private static BerWriter userData(BerWriter out, Value value) {
    out.start(FULLY_ENCODED_DATA).start(SEQUENCE).integer(INTEGER, value.context());
    return out.start(SINGLE_TYPE).encoded(value.octets()).end().end().end();
  }
}
