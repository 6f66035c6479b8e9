package io.mmsgateway.ber;

import io.netty.buffer.ByteBuf;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A cursor over BER elements. It accepts every length form, and throws {@link BerException} for
 * anything that is cut short or too deep. The value methods read the next element whatever its tag;
 * {@link #expect} checks the tag first. The buffer's own indexes are left alone.
 */
public final class BerReader {
  /** A type description takes four of these levels for each level of its own. */
  public static final int MAX_DEPTH = 160;

  private static final int MAX_INTEGER_OCTETS = 33;
  private static final int INDEFINITE = -1;

  private final ByteBuf buffer;
  private final TextCoding coding;
  private int position;
  private int end;
  private boolean indefinite;
  private int depth;
  private int outerDepth;

  /** The ends of the enclosing values; complemented where the length is indefinite. */
  private int[] enclosing = new int[8];

  private int headerAt = -1;
  private int tag;
  private boolean constructed;
  private int contentsAt;
  private int length;

  public BerReader(ByteBuf buffer) {
    this(buffer, TextCoding.DEFAULT);
  }

  public BerReader(ByteBuf buffer, TextCoding coding) {
    this.buffer = buffer;
    this.coding = coding;
    this.position = buffer.readerIndex();
    this.end = buffer.writerIndex();
  }

  /** Whether the value last entered has another element. */
  public boolean hasNext() {
    if (!indefinite) {
      return position < end;
    }
    if (end - position < 2) {
      throw malformed("an indefinite length has no end-of-contents");
    }
    return buffer.getShort(position) != 0;
  }

  /** The next element's tag, or {@link BerTag#NONE} at the end. */
  public int peek() {
    if (!hasNext()) {
      return BerTag.NONE;
    }
    header();
    return tag;
  }

  public boolean isConstructed() {
    header();
    return constructed;
  }

  public BerReader expect(int expected) {
    if (peek() != expected) {
      throw unexpected(BerTag.describe(expected));
    }
    return this;
  }

  /** Moves into a constructed element. */
  public BerReader enter() {
    header();
    // Some stacks leave the constructed bit off an empty list.
    if (!constructed && length != 0) {
      throw malformed(BerTag.describe(tag) + " is primitive but must be constructed");
    }
    if (outerDepth + depth == MAX_DEPTH) {
      throw BerException.tooDeep(MAX_DEPTH);
    }
    if (depth == enclosing.length) {
      enclosing = Arrays.copyOf(enclosing, depth * 2);
    }
    enclosing[depth++] = indefinite ? ~end : end;
    position = contentsAt;
    indefinite = length == INDEFINITE;
    if (!indefinite) {
      end = contentsAt + length;
    }
    return this;
  }

  /** Moves out of the value last entered, which must be used up. */
  public void leave() {
    finish();
    if (indefinite) {
      position += 2;
    }
    int outer = enclosing[--depth];
    indefinite = outer < 0;
    end = indefinite ? ~outer : outer;
  }

  /** Moves out of the value last entered, past whatever it still holds. */
  public void skipAndLeave() {
    while (hasNext()) {
      skip();
    }
    leave();
  }

  /** Requires that no element is left at this level. */
  public void finish() {
    if (hasNext()) {
      throw malformed("surplus octets follow the value");
    }
  }

  public void skip() {
    header();
    if (length == INDEFINITE) {
      enter().skipAndLeave();
    } else {
      position = contentsAt + length;
    }
  }

  /** The next element with its header, as a view of the buffer. */
  public ByteBuf element() {
    int start = position;
    skip();
    return buffer.slice(start, position - start);
  }

  /** A reader at the same place, to look inside the next element without moving this one. */
  public BerReader lookAhead() {
    BerReader ahead = new BerReader(buffer.slice(position, end - position), coding);
    ahead.outerDepth = outerDepth + depth;
    return ahead;
  }

  /** A reader of the next element alone. This one moves past it, whatever becomes of that. */
  public BerReader fork() {
    BerReader fork = new BerReader(element(), coding);
    fork.outerDepth = outerDepth + depth;
    return fork;
  }

  /** The contents of the next element, unparsed, as a view of the buffer. */
  public ByteBuf contents() {
    header();
    int start = contentsAt;
    int trailer = length == INDEFINITE ? 2 : 0;
    skip();
    return buffer.slice(start, position - trailer - start);
  }

  public void nothing() {
    primitive("NULL", 0, 0);
  }

  public boolean bool() {
    return buffer.getByte(primitive("BOOLEAN", 1, 1)) != 0;
  }

  public BigInteger integer() {
    return number(true);
  }

  /** Reads a magnitude, since some senders leave out the zero octet before a high bit. */
  public BigInteger unsigned() {
    return number(false);
  }

  public int int32() {
    BigInteger value = integer();
    if (value.bitLength() > 31) {
      throw malformed(value + " does not fit 32 bits");
    }
    return value.intValue();
  }

  public long uint32() {
    BigInteger value = unsigned();
    if (value.bitLength() > 32) {
      throw malformed(value + " does not fit 32 bits");
    }
    return value.longValue();
  }

  public Octets octets() {
    return new Octets(bytes());
  }

  /** A string in the peer's own coding. */
  public String text() {
    return coding.decode(bytes());
  }

  public String utf8() {
    return TextCoding.DEFAULT.decode(bytes());
  }

  public ObjectIdentifier objectIdentifier() {
    int at = primitive("OBJECT IDENTIFIER", 1, Integer.MAX_VALUE);
    return ObjectIdentifier.decode(copy(at, length));
  }

  public BitString bits() {
    if (isConstructed()) {
      StringBuilder segments = new StringBuilder();
      enter();
      while (hasNext()) {
        segments.append(expect(BerTag.BIT_STRING).bits());
      }
      leave();
      return BitString.parse(segments.toString());
    }
    int at = primitive("BIT STRING", 0, Integer.MAX_VALUE);
    if (length <= 1) {
      return new BitString(new byte[0], 0);
    }
    int unused = buffer.getUnsignedByte(at);
    if (unused > 7) {
      throw malformed("a BIT STRING has " + unused + " unused bits");
    }
    return new BitString(copy(at + 1, length - 1), (length - 1) * 8 - unused);
  }

  public BerException unexpected(String expected) {
    return malformed("expected " + expected + " but found " + BerTag.describe(peek()));
  }

  public BerException malformed(String fault) {
    return new BerException(fault + " at octet " + (position - buffer.readerIndex()));
  }

  private BigInteger number(boolean signed) {
    int at = primitive("INTEGER", 1, MAX_INTEGER_OCTETS);
    if (length >= Long.BYTES) {
      return signed ? new BigInteger(copy(at, length)) : new BigInteger(1, copy(at, length));
    }
    long value = signed ? buffer.getByte(at) : buffer.getUnsignedByte(at);
    for (int i = 1; i < length; i++) {
      value = value << 8 | buffer.getUnsignedByte(at + i);
    }
    return BigInteger.valueOf(value);
  }

  /** Joining segments also reads a string that one edition tags explicitly and another not. */
  private byte[] bytes() {
    if (!isConstructed()) {
      position = contentsAt + length;
      return copy(contentsAt, length);
    }
    ByteArrayOutputStream segments = new ByteArrayOutputStream();
    enter();
    while (hasNext()) {
      if (peek() != BerTag.OCTET_STRING
          && tag != BerTag.VISIBLE_STRING
          && tag != BerTag.UTF8_STRING) {
        throw unexpected("a segment of a string");
      }
      segments.writeBytes(bytes());
    }
    leave();
    return segments.toByteArray();
  }

  private byte[] copy(int at, int count) {
    byte[] bytes = new byte[count];
    buffer.getBytes(at, bytes);
    return bytes;
  }

  /** Steps over a primitive element and returns where its contents start. */
  private int primitive(String type, int shortest, int longest) {
    header();
    if (constructed && length != 0) {
      throw malformed(type + " must be primitive");
    }
    if (length < shortest || length > longest) {
      throw malformed(type + " cannot have " + length + " octets");
    }
    position = contentsAt + length;
    return contentsAt;
  }

  private void header() {
    if (!hasNext()) {
      throw malformed("an element is missing");
    }
    if (headerAt == position) {
      return;
    }
    contentsAt = position;
    int first = headerOctet();
    constructed = (first & 0x20) != 0;
    tag =
        (first >> 6) << BerTag.CLASS_SHIFT
            | ((first & 0x1f) == 0x1f ? highTagNumber() : first & 0x1f);
    length = length();
    headerAt = position;
  }

  private int highTagNumber() {
    int number = 0;
    for (int i = 0; i < 3; i++) {
      int octet = headerOctet();
      number = number << 7 | (octet & 0x7f);
      if (octet < 0x80) {
        return number;
      }
    }
    throw malformed("a tag number is too large");
  }

  private int length() {
    int first = headerOctet();
    if (first == 0x80) {
      if (!constructed) {
        throw malformed("a primitive element has an indefinite length");
      }
      return INDEFINITE;
    }
    long value = first < 0x80 ? first : 0;
    for (int left = first - 0x80; left > 0 && value <= end; left--) {
      value = value << 8 | headerOctet();
    }
    if (value > end - contentsAt) {
      throw malformed(
          BerTag.describe(tag) + " is longer than the " + (end - contentsAt) + " octets left");
    }
    return (int) value;
  }

  private int headerOctet() {
    if (contentsAt >= end) {
      throw malformed("a header is cut short");
    }
    return buffer.getUnsignedByte(contentsAt++);
  }
}
