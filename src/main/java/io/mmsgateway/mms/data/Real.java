package io.mmsgateway.mms.data;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.ValueException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** An ASN.1 REAL (X.690, 8.5), which only the 1990 edition has. */
@Coded(Real.AsNumber.class)
public record Real(Octets octets) {
  private static final int MAX_OCTETS = 128;
  private static final int MAX_EXPONENT = 17_000;
  private static final int DECIMAL_WITH_EXPONENT = 3;

  /** In the decimal form, which holds any JSON number exactly. */
  static Real fromJson(JsonNode json) {
    int special = List.of("Infinity", "-Infinity", "NaN").indexOf(json.asText());
    if (special >= 0) {
      return new Real(Octets.of(new byte[] {(byte) (0x40 + special)}));
    }
    if (!json.isNumber() || json.decimalValue().precision() > MAX_OCTETS - 16) {
      throw ValueException.expected("a number of at most " + (MAX_OCTETS - 16) + " digits", json);
    }
    BigDecimal number = json.decimalValue().stripTrailingZeros();
    String text =
        (char) DECIMAL_WITH_EXPONENT
            + (number.unscaledValue() + ".E" + (number.scale() == 0 ? "+0" : -number.scale()));
    return new Real(number.signum() == 0 ? Octets.EMPTY : Octets.of(text.getBytes(US_ASCII)));
  }

  JsonNode toJson() {
    int first = octets.length() == 0 ? 0x43 : octets.get(0);
    try {
      if (octets.length() > MAX_OCTETS) {
        throw new ValueException("a real has more than " + MAX_OCTETS + " octets");
      }
      return switch (first) {
        case 0x40 -> TextNode.valueOf("Infinity");
        case 0x41 -> TextNode.valueOf("-Infinity");
        case 0x42 -> TextNode.valueOf("NaN");
        case 0x43 -> DoubleNode.valueOf(0);
        default ->
            DecimalNode.valueOf(FloatFormat.plain(first >= 0x80 ? binary(first) : decimal()));
      };
    } catch (IndexOutOfBoundsException | NumberFormatException | ArithmeticException e) {
      throw new ValueException(octets + " is no real");
    }
  }

  private BigDecimal decimal() {
    return new BigDecimal(
        new String(octets.toArray(), 1, octets.length() - 1, US_ASCII).strip().replace(',', '.'));
  }

  private BigDecimal binary(int first) {
    int start = (first & 3) == 3 ? 2 : 1;
    int length = start == 2 ? octets.get(1) : (first & 3) + 1;
    int bitsPerDigit = List.of(1, 3, 4).get(first >> 4 & 3);
    long power =
        (long) new BigInteger(octets.toArray(), start, length).intValueExact() * bitsPerDigit
            + (first >> 2 & 3);
    if (Math.abs(power) > MAX_EXPONENT) {
      throw new ValueException("a real has an exponent beyond ±" + MAX_EXPONENT);
    }
    BigInteger mantissa =
        new BigInteger(1, octets.toArray(), start + length, octets.length() - start - length);
    return FloatFormat.scaled(
        new BigDecimal((first & 0x40) == 0 ? mantissa : mantissa.negate()), (int) power);
  }

  static final class AsNumber extends Leaf<Real> {
    AsNumber() {
      super(
          Leaf.Ber.octets(Real::new, Real::octets),
          Real::toJson,
          Real::fromJson,
          FloatingPoint.numberSchema());
    }
  }
}
