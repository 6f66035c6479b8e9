package io.mmsgateway.ber;

import io.mmsgateway.testing.Fuzzing;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.function.Consumer;

/** A Jazzer target: any octets, read as any type, give a value or a {@link BerException}. */
public final class BerFuzzer {
  private static final List<Consumer<BerReader>> READERS =
      List.of(
          BerReader::skip,
          BerReader::bool,
          BerReader::integer,
          BerReader::uint32,
          BerReader::int32,
          BerReader::octets,
          BerReader::text,
          BerReader::objectIdentifier,
          BerReader::bits,
          BerReader::nothing,
          BerReader::contents,
          BerFuzzer::walk);

  private BerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (Consumer<BerReader> reader : READERS) {
      Fuzzing.allowing(
          BerException.class, () -> reader.accept(new BerReader(Unpooled.wrappedBuffer(input))));
    }
  }

  private static void walk(BerReader in) {
    while (in.hasNext()) {
      if (in.isConstructed()) {
        walk(in.enter());
        in.leave();
      } else {
        READERS.get(BerTag.number(in.peek()) % (READERS.size() - 1)).accept(in.fork());
      }
    }
  }
}
