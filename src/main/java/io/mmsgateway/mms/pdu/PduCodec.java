package io.mmsgateway.mms.pdu;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.vmd.Identify;
import io.netty.buffer.ByteBuf;

/**
 * Encodes and decodes PDUs for one peer.
 *
 * @param version the negotiated minor version
 * @param unicode whether the char building block was negotiated
 */
public record PduCodec(TextCoding coding, int version, boolean unicode) {
  public static final PduCodec DEFAULT = new PduCodec(TextCoding.DEFAULT, 1);

  private static final Syntax<Pdu> SYNTAX = Syntaxes.of(Pdu.class);

  public PduCodec(TextCoding coding, int version) {
    this(coding, version, false);
  }

  /** Derives every message's syntax now, which the first PDU would otherwise wait for. */
  public static void prepare() {
    DEFAULT.decode(DEFAULT.encode(Pdu.Request.of(1, Call.of(new Identify.Request()))));
  }

  public ByteBuf encode(Pdu pdu) {
    return encode(Pdu.class, pdu);
  }

  /** Throws {@link BerException} for anything but exactly one PDU. */
  public Pdu decode(ByteBuf octets) {
    BerReader in = new BerReader(octets, coding);
    Pdu pdu = SYNTAX.expect(in, "an MMS PDU");
    in.finish();
    return pdu;
  }

  /** The octets that a part of a PDU takes. */
  public <T> int sizeOf(Class<T> type, T value) {
    return encode(type, value).readableBytes();
  }

  /** A part of a PDU by itself. */
  public <T> ByteBuf encode(Class<T> type, T value) {
    BerWriter out = new BerWriter(coding);
    Syntax<T> syntax = Syntaxes.of(type);
    syntax.write(new Output(out, version, unicode), syntax.tag(), value);
    return out.toBuffer();
  }
}
