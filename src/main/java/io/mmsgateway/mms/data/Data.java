package io.mmsgateway.mms.data;

import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** A value (14.4.2). Leaves keep their octets, so a bad one fails only where it is shown. */
@Coded(DataSyntax.class)
public sealed interface Data {
  /** The deepest value that is read, whatever was negotiated. */
  int MAX_NESTING = 32;

  @Tag(1)
  @Needs(BuildingBlock.STR1)
  record Array(List<Data> value) implements Data {}

  @Tag(2)
  @Needs(BuildingBlock.STR2)
  record Structure(List<Data> value) implements Data {}

  @Tag(3)
  @Name("boolean")
  record Bool(boolean value) implements Data {}

  @Tag(4)
  @Name("bitString")
  record BitField(BitString value) implements Data {}

  @Tag(5)
  @Name("integer")
  record Signed(BigInteger value) implements Data {}

  @Tag(6)
  record Unsigned(@Range(max = Long.MAX_VALUE) BigInteger value) implements Data {}

  @Tag(7)
  @Name("floatingPoint")
  record Floating(FloatingPoint value) implements Data {}

  /** Only in the 1990 edition. */
  @Tag(8)
  @Name("real")
  @Needs(BuildingBlock.REAL)
  record RealNumber(Real value) implements Data {}

  @Tag(9)
  record OctetString(Octets value) implements Data {}

  @Tag(10)
  record VisibleString(String value) implements Data {}

  @Tag(11)
  @Name("generalizedTime")
  record Generalized(GeneralizedTime value) implements Data {}

  @Tag(12)
  record BinaryTime(TimeOfDay value) implements Data {}

  @Tag(13)
  record Bcd(@Range(max = Long.MAX_VALUE) BigInteger value) implements Data {}

  @Tag(14)
  @Needs(BuildingBlock.STR1)
  record BooleanArray(BitString value) implements Data {}

  @Tag(15)
  record ObjId(ObjectIdentifier value) implements Data {}

  @Tag(16)
  @Name("mMSString")
  record MmsString(String value) implements Data {}

  /** From IEC 61850-8-1. */
  @Tag(17)
  @Name("utcTime")
  record Utc(UtcTime value) implements Data {}

  /** The elements or components; none for a simple value. */
  default List<Data> parts() {
    if (this instanceof Array array) {
      return array.value();
    }
    if (this instanceof BooleanArray array) {
      return IntStream.range(0, array.value().length())
          .<Data>mapToObj(i -> new Bool(array.value().get(i)))
          .toList();
    }
    return this instanceof Structure structure ? structure.value() : List.of();
  }

  /** The levels of arrays and structures; 0 for a simple value. */
  default int nesting() {
    return this instanceof Array || this instanceof Structure || this instanceof BooleanArray
        ? 1 + parts().stream().mapToInt(Data::nesting).max().orElse(0)
        : 0;
  }

  /** Whether showing it takes component names. */
  default boolean hasStructure() {
    return this instanceof Structure
        || (this instanceof Array array && array.value().stream().anyMatch(Data::hasStructure));
  }

  /** The octets of its encoding. */
  default int encodedSize() {
    BerWriter out = new BerWriter();
    DataSyntax.write(out, this);
    return out.toBuffer().readableBytes();
  }
}
