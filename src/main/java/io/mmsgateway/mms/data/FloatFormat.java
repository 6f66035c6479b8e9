package io.mmsgateway.mms.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.ValueException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic for one binary floating-point format.
 *
 * @param width all its bits, with the sign
 */
record FloatFormat(int width, int exponentWidth) {
  private static final int MAX_WIDTH = 512;

  /** Bounds the work on one value. It is past both ends of the 128-bit format. */
  private static final int MAX_BINARY_EXPONENT = 17_000;

  private static final int MAX_DECIMAL_EXPONENT = 5_000;

  FloatFormat {
    if (width % 8 != 0 || width > MAX_WIDTH || exponentWidth < 1 || exponentWidth >= width) {
      throw new ValueException(
          "no floating-point format has "
              + width
              + " bits with "
              + exponentWidth
              + " for the exponent");
    }
  }

  /** The bits of NaN or an infinity, by name; null for any other text. */
  @Nullable BigInteger special(String name) {
    BigInteger infinity = topExponent().shiftLeft(fractionWidth());
    return switch (name) {
      case "Infinity" -> infinity;
      case "-Infinity" -> infinity.setBit(width - 1);
      case "NaN" -> fractionWidth() == 0 ? null : infinity.setBit(fractionWidth() - 1);
      default -> null;
    };
  }

  /**
   * The bits of the nearest value, ties to even; null where that would be infinite or a false zero.
   */
  @Nullable BigInteger nearest(BigDecimal number) {
    if (number.signum() == 0) {
      return BigInteger.ZERO;
    }
    if (Math.abs((long) number.precision() - number.scale()) > MAX_DECIMAL_EXPONENT) {
      return null;
    }
    BigDecimal magnitude = number.abs();
    int exponent = floorLog2(magnitude);
    // Below the smallest normal exponent, the value is subnormal.
    exponent = BigInteger.ONE.subtract(bias()).max(BigInteger.valueOf(exponent)).intValueExact();
    BigInteger significand =
        scaled(magnitude, fractionWidth() - exponent)
            .setScale(0, RoundingMode.HALF_EVEN)
            .toBigInteger();
    // Adding the hidden bit into the exponent field also takes care of a carry from rounding.
    BigInteger bits =
        bias().add(BigInteger.valueOf(exponent - 1L)).shiftLeft(fractionWidth()).add(significand);
    if (significand.signum() == 0
        || bits.shiftRight(fractionWidth()).compareTo(topExponent()) >= 0) {
      return null;
    }
    return number.signum() < 0 ? bits.setBit(width - 1) : bits;
  }

  JsonNode toJson(BigInteger bits) {
    boolean negative = bits.testBit(width - 1);
    BigInteger field = bits.clearBit(width - 1).shiftRight(fractionWidth());
    BigInteger fraction = bits.clearBit(width - 1).subtract(field.shiftLeft(fractionWidth()));
    if (field.equals(topExponent())) {
      return TextNode.valueOf(fraction.signum() != 0 ? "NaN" : negative ? "-Infinity" : "Infinity");
    }
    BigInteger significand = field.signum() == 0 ? fraction : fraction.setBit(fractionWidth());
    if (significand.signum() == 0) {
      return DoubleNode.valueOf(0);
    }
    BigInteger exponent = field.max(BigInteger.ONE).subtract(bias());
    if (exponent.abs().compareTo(BigInteger.valueOf(MAX_BINARY_EXPONENT)) > 0) {
      throw new ValueException(
          "a floating-point value has the exponent "
              + exponent
              + ", which is beyond ±"
              + MAX_BINARY_EXPONENT);
    }
    BigDecimal exact =
        scaled(
            new BigDecimal(negative ? significand.negate() : significand),
            exponent.intValue() - fractionWidth());
    return DecimalNode.valueOf(plain(shortest(exact, bits)));
  }

  /** {@code number} times two to the {@code power}, exactly. */
  static BigDecimal scaled(BigDecimal number, int power) {
    return power >= 0
        ? number.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(power)))
        : number.multiply(new BigDecimal(BigInteger.valueOf(5).pow(-power), -power));
  }

  /** Without trailing zeros, but 100 and not 1E+2. */
  static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 && stripped.scale() > -7 ? stripped.setScale(0) : stripped;
  }

  private BigDecimal shortest(BigDecimal exact, BigInteger bits) {
    int enough = width / 3 + 2;
    for (int digits = 1; digits < enough; digits++) {
      // At a power of two the neighbour above is further away, so rounding up can be the shorter.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (bits.equals(nearest(candidate))) {
          return candidate;
        }
      }
    }
    return exact.round(new MathContext(enough));
  }

  private static int floorLog2(BigDecimal magnitude) {
    BigInteger numerator =
        magnitude.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(0, -magnitude.scale())));
    BigInteger denominator = BigInteger.TEN.pow(Math.max(0, magnitude.scale()));
    int guess = numerator.bitLength() - denominator.bitLength();
    boolean reached =
        guess >= 0
            ? numerator.compareTo(denominator.shiftLeft(guess)) >= 0
            : numerator.shiftLeft(-guess).compareTo(denominator) >= 0;
    return reached ? guess : guess - 1;
  }

  private int fractionWidth() {
    return width - 1 - exponentWidth;
  }

  private BigInteger topExponent() {
    return BigInteger.ONE.shiftLeft(exponentWidth).subtract(BigInteger.ONE);
  }

  private BigInteger bias() {
    return topExponent().shiftRight(1);
  }
}
