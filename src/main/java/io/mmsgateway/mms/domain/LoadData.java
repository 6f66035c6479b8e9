package io.mmsgateway.mms.domain;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.EmbeddedPdv;
import io.mmsgateway.mms.External;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.Tag;
import io.netty.buffer.ByteBuf;

/** A piece of a domain's content (11.3). */
public sealed interface LoadData {
  @Tag(0)
  record NonCoded(Octets value) implements LoadData {}

  @Name("coded")
  record AsExternal(External value) implements LoadData {}

  @Needs(version = Output.VERSION_2003)
  record Embedded(EmbeddedPdv value) implements LoadData {}

  /** The most that a segment's envelope takes. */
  int ENVELOPE_OCTETS = 32;

  /**
   * Takes one piece off the front of a domain's content. Coded content is its elements in BER, one
   * after another; {@link BerException} says that the next is not whole within {@code most} octets.
   */
  static LoadData cut(ByteBuf content, int most, boolean coded) {
    ByteBuf window = content.slice(content.readerIndex(), Math.min(most, content.readableBytes()));
    if (!coded || !window.isReadable()) {
      return new NonCoded(Octets.copyOf(content.readSlice(window.readableBytes())));
    }
    ByteBuf element = new BerReader(window).element();
    LoadData piece =
        Syntaxes.of(LoadData.class).expect(new BerReader(element), "an EXTERNAL or EMBEDDED PDV");
    content.skipBytes(element.readableBytes());
    return piece;
  }

  default boolean isCoded() {
    return !(this instanceof NonCoded);
  }

  /** What this piece adds to the content. */
  default Octets toContent() {
    if (this instanceof NonCoded plain) {
      return plain.value();
    }
    BerWriter out = new BerWriter();
    Syntaxes.of(LoadData.class).write(new Output(out, Output.VERSION_2003), BerTag.NONE, this);
    return Octets.copyOf(out.toBuffer());
  }
}
