package io.mmsgateway.osi;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;

/** Cuts the TCP stream into transport PDUs (RFC 1006, section 6), or passes on why it cannot. */
final class TpktDecoder extends ByteToMessageDecoder {
  static final int HEADER = 4;
  private static final int VERSION = 3;
  private static final int SHORTEST = 7;

  static ByteBuf writeHeader(ByteBuf out, int tpduLength) {
    return out.writeByte(VERSION).writeByte(0).writeShort(HEADER + tpduLength);
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (in.readableBytes() < HEADER) {
      return;
    }
    int length = in.getUnsignedShort(in.readerIndex() + 2);
    if (in.getByte(in.readerIndex()) != VERSION || length < SHORTEST) {
      String header = ByteBufUtil.hexDump(in, in.readerIndex(), HEADER);
      out.add(
          new OsiException(Layer.TRANSPORT, "not an RFC 1006 packet: it starts with " + header));
      in.skipBytes(in.readableBytes());
    } else if (in.readableBytes() >= length) {
      out.add(in.skipBytes(HEADER).readRetainedSlice(length - HEADER));
    }
  }
}
