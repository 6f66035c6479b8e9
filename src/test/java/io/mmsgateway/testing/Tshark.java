package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Has Wireshark dissect what passed through a {@link FaultProxy}. */
public final class Tshark {
  private static final int RAW_IP = 101;

  private final String program = Outside.program("tshark");
  private final Path file;

  public Tshark(Path directory, List<FaultProxy.Chunk> chunks) throws IOException {
    file = Files.write(directory.resolve("conversation.pcap"), pcap(chunks));
  }

  /** For each frame that the filter lets through, its fields with | between them. */
  public List<String> fields(String filter, String... names) {
    List<String> command =
        new ArrayList<>(
            List.of(
                program,
                "-n",
                "-r",
                file.toString(),
                "-Y",
                filter,
                "-T",
                "fields",
                "-E",
                "separator=|"));
    Arrays.stream(names).forEach(name -> command.addAll(List.of("-e", name)));
    Child tshark = new Child(file.getParent(), command);
    assertThat(tshark.exit()).as(tshark.err()).isZero();
    return tshark.out().lines().toList();
  }

  /** The frames that it finds malformed, or warns of. */
  public List<String> complaints() {
    return fields(
        "_ws.malformed || _ws.expert.severity >= warning", "frame.number", "_ws.expert.message");
  }

  /** A frame for each RFC 1006 packet, so that each PDU has its own. */
  private static byte[] pcap(List<FaultProxy.Chunk> chunks) {
    ByteBuf out =
        Unpooled.buffer()
            .writeInt(0xa1b2c3d4)
            .writeShort(2)
            .writeShort(4)
            .writeLong(0)
            .writeInt(1 << 18)
            .writeInt(RAW_IP);
    Map<Integer, ByteBuf> streams = new HashMap<>();
    for (FaultProxy.Chunk chunk : chunks) {
      int side = chunk.fromClient() ? chunk.connection() : -chunk.connection();
      ByteBuf stream =
          streams
              .computeIfAbsent(side, unused -> Unpooled.buffer())
              .writeBytes(chunk.octets().toArray());
      while (stream.readableBytes() >= 4
          && stream.readableBytes() >= stream.getUnsignedShort(stream.readerIndex() + 2)) {
        int length = stream.getUnsignedShort(stream.readerIndex() + 2);
        int client = 40_000 + chunk.connection();
        out.writeLong(0).writeInt(40 + length).writeInt(40 + length);
        out.writeShort(0x4500)
            .writeShort(40 + length)
            .writeInt(0)
            .writeShort(0x4006)
            .writeShort(0)
            .writeInt(0x7f000001)
            .writeInt(0x7f000001);
        out.writeShort(side > 0 ? client : 102).writeShort(side > 0 ? 102 : client);
        out.writeInt(1 + stream.readerIndex())
            .writeInt(1 + streams.getOrDefault(-side, Unpooled.EMPTY_BUFFER).readerIndex());
        out.writeShort(0x5018).writeShort(0xffff).writeInt(0).writeBytes(stream, length);
      }
    }
    return ByteBufUtil.getBytes(out);
  }
}
