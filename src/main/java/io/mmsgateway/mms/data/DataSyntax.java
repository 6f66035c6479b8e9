package io.mmsgateway.mms.data;

import static io.mmsgateway.ber.BerTag.context;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.mms.asn1.Demands;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Refined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Codes {@link Data} directly: it is most of what travels, and its nesting needs a bound. */
final class DataSyntax extends Refined<Data> {
  static final int LAST_TAG = 17;

  DataSyntax() {
    super(Data.class);
  }

  @Override
  public int tag() {
    return BerTag.NONE;
  }

  @Override
  public boolean matches(int tag) {
    return tag >= context(1) && tag <= context(LAST_TAG);
  }

  @Override
  public Data read(BerReader in) {
    return read(in, 0);
  }

  @Override
  public void write(Output out, int tag, Data value) {
    write(out.ber(), value);
  }

  @Override
  public void needs(Data value, Demands demands) {
    demands.addNesting(value.nesting());
    super.needs(value, demands);
  }

  static Data read(BerReader in, int depth) {
    return switch (BerTag.contextNumber(in.peek())) {
      case 1 -> new Data.Array(readParts(in, depth));
      case 2 -> new Data.Structure(readParts(in, depth));
      case 3 -> new Data.Bool(in.bool());
      case 4 -> new Data.BitField(in.bits());
      case 5 -> new Data.Signed(in.integer());
      case 6 -> new Data.Unsigned(in.unsigned());
      case 7 -> new Data.Floating(new FloatingPoint(in.octets()));
      case 8 -> new Data.RealNumber(new Real(in.octets()));
      case 9 -> new Data.OctetString(in.octets());
      case 10 -> new Data.VisibleString(in.text());
      case 11 -> new Data.Generalized(new GeneralizedTime(in.text()));
      case 12 -> new Data.BinaryTime(new TimeOfDay(in.octets()));
      case 13 -> new Data.Bcd(in.unsigned());
      case 14 -> new Data.BooleanArray(in.bits());
      case 15 -> new Data.ObjId(in.objectIdentifier());
      case 16 -> new Data.MmsString(in.utf8());
      case 17 -> new Data.Utc(new UtcTime(in.octets()));
      default -> throw in.unexpected("Data");
    };
  }

  static void write(BerWriter out, Data data) {
    if (data instanceof Data.Floating it) {
      out.octets(context(7), it.value().octets());
    } else if (data instanceof Data.Array || data instanceof Data.Structure) {
      out.start(context(data instanceof Data.Array ? 1 : 2));
      for (Data part : data.parts()) {
        write(out, part);
      }
      out.end();
    } else if (data instanceof Data.Bool it) {
      out.bool(context(3), it.value());
    } else if (data instanceof Data.BitField it) {
      out.bits(context(4), it.value());
    } else if (data instanceof Data.Signed it) {
      out.integer(context(5), it.value());
    } else if (data instanceof Data.Unsigned it) {
      out.integer(context(6), it.value());
    } else if (data instanceof Data.RealNumber it) {
      out.octets(context(8), it.value().octets());
    } else if (data instanceof Data.OctetString it) {
      out.octets(context(9), it.value());
    } else if (data instanceof Data.VisibleString it) {
      out.text(context(10), it.value());
    } else if (data instanceof Data.Generalized it) {
      out.text(context(11), it.value().text());
    } else if (data instanceof Data.BinaryTime it) {
      out.octets(context(12), it.value().octets());
    } else if (data instanceof Data.Bcd it) {
      out.integer(context(13), it.value());
    } else if (data instanceof Data.BooleanArray it) {
      out.bits(context(14), it.value());
    } else if (data instanceof Data.ObjId it) {
      out.objectIdentifier(context(15), it.value());
    } else if (data instanceof Data.MmsString it) {
      out.utf8(context(16), it.value());
    } else {
      out.octets(context(17), ((Data.Utc) data).value().octets());
    }
  }

  private static List<Data> readParts(BerReader in, int depth) {
    if (depth == Data.MAX_NESTING) {
      throw BerException.tooDeep(Data.MAX_NESTING);
    }
    List<Data> parts = new ArrayList<>();
    in.enter();
    while (in.hasNext()) {
      parts.add(read(in, depth + 1));
    }
    in.leave();
    return Collections.unmodifiableList(parts);
  }
}
