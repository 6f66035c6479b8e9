package io.mmsgateway.osi;

import io.mmsgateway.ber.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.List;

/** The class 0 transport PDUs (ITU-T X.224, clause 13). */
sealed interface Tpdu {
  int DATA_HEADER = 3;
  int ADDRESS_UNKNOWN = 3;

  int CR = 0xe0;
  int CC = 0xd0;
  int DR = 0x80;
  int DT = 0xf0;
  int ER = 0x70;
  int TPDU_SIZE = 0xc0;
  int CALLING_TSEL = 0xc1;
  int CALLED_TSEL = 0xc2;

  /** A connection request or confirm. {@code tpduSize} is 0 where the peer named none. */
  record Connect(int code, int destination, int source, int tpduSize, Octets calling, Octets called)
      implements Tpdu {
    /** The size to use. Under RFC 1006, naming none means that any will do. */
    int sizeWithin(int own) {
      return tpduSize == 0 ? own : Math.min(tpduSize, own);
    }

    ByteBuf encode() {
      ByteBuf out = start(code, destination, source, 0);
      out.writeByte(TPDU_SIZE).writeByte(1).writeByte(Integer.numberOfTrailingZeros(tpduSize));
      selector(out, CALLED_TSEL, called);
      selector(out, CALLING_TSEL, calling);
      return out.setByte(0, out.writerIndex() - 1);
    }
  }

  record Disconnect(int destination, int reason) implements Tpdu {
    ByteBuf encode() {
      return start(DR, destination, 0, reason);
    }

    String describe() {
      return OsiException.named(
          reason,
          List.of(
              "no reason given",
              "congestion",
              "no session entity at this selector",
              "address unknown"));
    }
  }

  record Segment(boolean last, ByteBuf data) implements Tpdu {}

  static Tpdu decode(ByteBuf in) {
    return OsiException.decoding(
        Layer.TRANSPORT,
        () -> {
          ByteBuf header = in.readSlice(in.readUnsignedByte());
          int code = header.readUnsignedByte() & 0xf0;
          return switch (code) {
            case DT -> new Segment(header.readByte() < 0, in);
            case CR, CC -> connect(code, header);
            case DR ->
                new Disconnect(header.readUnsignedShort(), header.skipBytes(2).readUnsignedByte());
            case ER ->
                throw new OsiException(
                    Layer.TRANSPORT,
                    "the peer reports a protocol error, cause "
                        + header.skipBytes(2).readUnsignedByte());
            default ->
                throw new OsiException(Layer.TRANSPORT, "unknown TPDU code %02x".formatted(code));
          };
        });
  }

  private static Connect connect(int code, ByteBuf header) {
    int destination = header.readUnsignedShort();
    int source = header.readUnsignedShort();
    int transportClass = header.readUnsignedByte() >> 4;
    if (code == CC && transportClass != 0) {
      throw new OsiException(
          Layer.TRANSPORT, "the peer confirmed class " + transportClass + ", not class 0");
    }
    int size = 0;
    Octets calling = Octets.EMPTY;
    Octets called = Octets.EMPTY;
    while (header.isReadable()) {
      int parameter = header.readUnsignedByte();
      ByteBuf value = header.readSlice(header.readUnsignedByte());
      switch (parameter) {
        case TPDU_SIZE -> size = size(value.readUnsignedByte());
        case CALLING_TSEL -> calling = Octets.copyOf(value);
        case CALLED_TSEL -> called = Octets.copyOf(value);
        default -> {}
      }
    }
    return new Connect(code, destination, source, size, calling, called);
  }

  private static int size(int exponent) {
    if (exponent < 7 || exponent > 16) {
      throw new OsiException(Layer.TRANSPORT, "invalid TPDU size code " + exponent);
    }
    return 1 << exponent;
  }

  private static ByteBuf start(int code, int destination, int source, int last) {
    return Unpooled.buffer(32)
        .writeByte(6)
        .writeByte(code)
        .writeShort(destination)
        .writeShort(source)
        .writeByte(last);
  }

  private static void selector(ByteBuf out, int parameter, Octets value) {
    if (value.length() > 0) {
      out.writeByte(parameter).writeByte(value.length()).writeBytes(value.toArray());
    }
  }
}
