package io.mmsgateway.osi;

import io.mmsgateway.profile.process.Credentials;
import io.mmsgateway.testing.Fuzzing;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.List;
import java.util.function.Consumer;

/** A Jazzer target: any octets, at any layer, give a PDU or an {@link OsiException}. */
public final class OsiFuzzer {
  private static final List<Consumer<ByteBuf>> LAYERS =
      List.of(
          OsiFuzzer::stream,
          OsiFuzzer::transport,
          OsiFuzzer::session,
          OsiFuzzer::presentation,
          Ppdu::decodeData,
          OsiFuzzer::acse);

  private OsiFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (Consumer<ByteBuf> layer : LAYERS) {
      Fuzzing.allowing(OsiException.class, () -> layer.accept(Unpooled.wrappedBuffer(input)));
    }
  }

  private static void stream(ByteBuf octets) {
    EmbeddedChannel channel = new EmbeddedChannel(new TpktDecoder());
    try {
      channel.writeInbound(octets);
      while (channel.readInbound() instanceof ByteBuf packet) {
        transport(packet);
      }
    } finally {
      channel.finishAndReleaseAll();
    }
  }

  private static void transport(ByteBuf octets) {
    if (Tpdu.decode(octets) instanceof Tpdu.Segment segment) {
      session(segment.data());
    }
  }

  private static void session(ByteBuf octets) {
    Spdu spdu = Spdu.decode(octets);
    if (spdu.type() == Spdu.ABORT) {
      throw OsiConnection.abortCause(spdu);
    }
    if (spdu.type() == Spdu.DATA) {
      Ppdu.decodeData(spdu.userData());
    } else {
      presentation(spdu.userData());
    }
  }

  private static void presentation(ByteBuf octets) {
    Ppdu.decode(octets).values().forEach(value -> acse(value.octets()));
  }

  private static void acse(ByteBuf octets) {
    if (Apdu.decode(octets) instanceof Apdu.Request request && request.authentication() != null) {
      Credentials.of(request.authentication());
    }
  }
}
