package io.mmsgateway.ber;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable BIT STRING; bit 0 is the first on the wire. */
public final class BitString {
  private final byte[] bytes;
  private final int length;

  /** Takes the array over and clears its padding, which BER leaves arbitrary. */
  BitString(byte[] bytes, int length) {
    this.bytes = bytes;
    this.length = length;
    if (length % 8 != 0) {
      bytes[bytes.length - 1] &= (byte) (0xff00 >> (length % 8));
    }
  }

  public static BitString of(int length, IntPredicate isSet) {
    byte[] bytes = new byte[(length + 7) / 8];
    for (int i = 0; i < length; i++) {
      if (isSet.test(i)) {
        bytes[i / 8] |= (byte) (0x80 >> (i % 8));
      }
    }
    return new BitString(bytes, length);
  }

  /** Parses zeros and ones, or throws {@link IllegalArgumentException}. */
  public static BitString parse(String digits) {
    if (!digits.chars().allMatch(c -> c == '0' || c == '1')) {
      throw new IllegalArgumentException("a bit string holds only 0 and 1");
    }
    return of(digits.length(), i -> digits.charAt(i) == '1');
  }

  public int length() {
    return length;
  }

  /** Bits past the end read as clear, since senders may leave trailing zeros out. */
  public boolean get(int bit) {
    return bit < length && (bytes[bit / 8] & (0x80 >> (bit % 8))) != 0;
  }

  byte[] array() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BitString that
        && length == that.length
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(bytes) + length;
  }

  @Override
  public String toString() {
    StringBuilder digits = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      digits.append(get(i) ? '1' : '0');
    }
    return digits.toString();
  }
}
