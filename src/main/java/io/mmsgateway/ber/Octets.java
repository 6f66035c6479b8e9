package io.mmsgateway.ber;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable OCTET STRING. */
public final class Octets {
  public static final Octets EMPTY = new Octets(new byte[0]);

  private final byte[] bytes;

  /** Takes the array over. */
  Octets(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Octets of(byte[] bytes) {
    return new Octets(bytes.clone());
  }

  public static Octets copyOf(ByteBuf buffer) {
    return new Octets(ByteBufUtil.getBytes(buffer));
  }

  /** Parses pairs of hexadecimal digits, or throws {@link IllegalArgumentException}. */
  public static Octets ofHex(String hex) {
    return new Octets(HexFormat.of().parseHex(hex));
  }

  public int length() {
    return bytes.length;
  }

  /** The octet at {@code index}, from 0 to 255. */
  public int get(int index) {
    return bytes[index] & 0xff;
  }

  /** Up to eight octets as one big-endian number. */
  public long bigEndian(int from, int count) {
    long value = 0;
    for (int i = from; i < from + count; i++) {
      value = value << 8 | get(i);
    }
    return value;
  }

  public byte[] toArray() {
    return bytes.clone();
  }

  public ByteBuf toBuffer() {
    return Unpooled.copiedBuffer(bytes);
  }

  byte[] array() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Octets that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** Lower-case hexadecimal. */
  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes);
  }
}
