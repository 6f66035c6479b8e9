package io.mmsgateway.ber;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** An OBJECT IDENTIFIER (X.690, 8.19). */
public record ObjectIdentifier(List<BigInteger> arcs) {
  private static final int MAX_OCTETS = 256;
  private static final BigInteger FORTY = BigInteger.valueOf(40);

  public ObjectIdentifier {
    arcs = List.copyOf(arcs);
    if (arcs.size() < 2
        || arcs.get(0).compareTo(BigInteger.TWO) > 0
        || (arcs.get(0).intValue() < 2 && arcs.get(1).compareTo(FORTY) >= 0)) {
      throw new IllegalArgumentException(
          "an object identifier has two or more numbers, starts with 0, 1 or 2, and after 0 or 1 goes on below 40");
    }
  }

  /** Parses the dotted form, or throws {@link IllegalArgumentException}. */
  public static ObjectIdentifier parse(String dotted) {
    if (dotted.length() > MAX_OCTETS || !dotted.matches("[0-9]+(\\.[0-9]+)*")) {
      throw new IllegalArgumentException(
          "an object identifier is numbers between dots, like 1.1.1.999.1");
    }
    return new ObjectIdentifier(
        Arrays.stream(dotted.split("\\.", -1)).map(BigInteger::new).toList());
  }

  static ObjectIdentifier decode(byte[] contents) {
    if (contents.length == 0 || contents.length > MAX_OCTETS || contents[contents.length - 1] < 0) {
      throw new BerException(
          "an object identifier is empty, cut short or above " + MAX_OCTETS + " octets");
    }
    List<BigInteger> arcs = new ArrayList<>();
    BigInteger arc = BigInteger.ZERO;
    for (byte octet : contents) {
      arc = arc.shiftLeft(7).or(BigInteger.valueOf(octet & 0x7f));
      if (octet >= 0) {
        if (arcs.isEmpty()) {
          BigInteger first = arc.divide(FORTY).min(BigInteger.TWO);
          arcs.add(first);
          arc = arc.subtract(first.multiply(FORTY));
        }
        arcs.add(arc);
        arc = BigInteger.ZERO;
      }
    }
    return new ObjectIdentifier(arcs);
  }

  byte[] encode() {
    ByteArrayOutputStream contents = new ByteArrayOutputStream();
    for (int i = 1; i < arcs.size(); i++) {
      BigInteger arc = i == 1 ? arcs.get(0).multiply(FORTY).add(arcs.get(1)) : arcs.get(i);
      for (int group = Math.max(0, arc.bitLength() - 1) / 7; group >= 0; group--) {
        contents.write((arc.shiftRight(7 * group).intValue() & 0x7f) | (group > 0 ? 0x80 : 0));
      }
    }
    return contents.toByteArray();
  }

  @Override
  public String toString() {
    return arcs.stream().map(BigInteger::toString).collect(Collectors.joining("."));
  }
}
