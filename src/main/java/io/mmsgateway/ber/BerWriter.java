package io.mmsgateway.ber;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.math.BigInteger;
import java.util.Arrays;

/** Writes BER with the shortest definite lengths, into a heap buffer that needs no release. */
public final class BerWriter {
  private byte[] buffer = new byte[128];
  private int size;
  private final TextCoding coding;
  private int[] open = new int[8];
  private int depth;

  public BerWriter() {
    this(TextCoding.DEFAULT);
  }

  public BerWriter(TextCoding coding) {
    this.coding = coding;
  }

  /** Opens a constructed element, to be closed by {@link #end}. */
  public BerWriter start(int tag) {
    identifier(tag, 0x20);
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
    }
    put(0);
    open[depth++] = size;
    return this;
  }

  public BerWriter end() {
    int start = open[--depth];
    int length = size - start;
    int extra = longFormOctets(length);
    if (extra > 0) {
      extend(extra);
      System.arraycopy(buffer, start, buffer, start + extra, length);
    }
    setLength(start - 1, length);
    return this;
  }

  public BerWriter nothing(int tag) {
    return header(tag, 0);
  }

  /** TRUE goes out as 01: some devices take no other value for it. */
  public BerWriter bool(int tag, boolean value) {
    header(tag, 1);
    put(value ? 1 : 0);
    return this;
  }

  public BerWriter integer(int tag, long value) {
    int length = (Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value)) / 8 + 1;
    header(tag, length);
    for (int i = length - 1; i >= 0; i--) {
      put((int) (value >> (8 * i)));
    }
    return this;
  }

  public BerWriter integer(int tag, BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? integer(tag, value.longValue())
        : bytes(tag, value.toByteArray());
  }

  public BerWriter octets(int tag, Octets value) {
    return bytes(tag, value.array());
  }

  /** A string in the peer's own coding. */
  public BerWriter text(int tag, String value) {
    return bytes(tag, coding.encode(value));
  }

  public BerWriter utf8(int tag, String value) {
    return bytes(tag, value.getBytes(UTF_8));
  }

  public BerWriter objectIdentifier(int tag, ObjectIdentifier value) {
    return bytes(tag, value.encode());
  }

  public BerWriter bits(int tag, BitString value) {
    header(tag, value.array().length + 1);
    put(-value.length() & 7);
    put(value.array());
    return this;
  }

  /** Copies octets that are already encoded. */
  public BerWriter encoded(ByteBuf octets) {
    int at = extend(octets.readableBytes());
    octets.getBytes(octets.readerIndex(), buffer, at, octets.readableBytes());
    return this;
  }

  public ByteBuf toBuffer() {
    if (depth != 0) {
      throw new IllegalStateException(depth + " elements are still open");
    }
    return Unpooled.wrappedBuffer(buffer).writerIndex(size);
  }

  private BerWriter bytes(int tag, byte[] contents) {
    header(tag, contents.length);
    put(contents);
    return this;
  }

  private BerWriter header(int tag, int length) {
    identifier(tag, 0);
    setLength(extend(1 + longFormOctets(length)), length);
    return this;
  }

  private void identifier(int tag, int constructed) {
    int first = (tag >> BerTag.CLASS_SHIFT) << 6 | constructed;
    int number = BerTag.number(tag);
    if (number < 0x1f) {
      put(first | number);
      return;
    }
    put(first | 0x1f);
    for (int shift = 14; shift > 0; shift -= 7) {
      if (number >> shift != 0) {
        put(0x80 | number >> shift);
      }
    }
    put(number & 0x7f);
  }

  private void put(int octet) {
    int at = extend(1);
    buffer[at] = (byte) octet;
  }

  private void put(byte[] octets) {
    int at = extend(octets.length);
    System.arraycopy(octets, 0, buffer, at, octets.length);
  }

  /** Makes room at the end, and gives where it starts. */
  private int extend(int count) {
    if (size + count > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(size + count, 2 * buffer.length));
    }
    size += count;
    return size - count;
  }

  private void setLength(int at, int length) {
    int extra = longFormOctets(length);
    buffer[at] = (byte) (extra == 0 ? length : 0x80 | extra);
    for (int i = 0; i < extra; i++) {
      buffer[at + extra - i] = (byte) (length >> (8 * i));
    }
  }

  private static int longFormOctets(int length) {
    return length < 0x80 ? 0 : (Integer.SIZE - Integer.numberOfLeadingZeros(length) + 7) / 8;
  }
}
