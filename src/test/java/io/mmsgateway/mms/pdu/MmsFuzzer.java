package io.mmsgateway.mms.pdu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.testing.Fuzzing;
import io.netty.buffer.Unpooled;

/**
 * A Jazzer target: any octets give a {@link BerException}, or a PDU that can be shown and encodes
 * to an equal one.
 */
public final class MmsFuzzer {
  private static final PduCodec CODEC =
      new PduCodec(new TextCoding(ISO_8859_1), Output.VERSION_2003);

  private MmsFuzzer() {}

  /** Instrumenting the whole model takes longer than one input may. */
  public static void fuzzerInitialize() {
    PduCodec.prepare();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Pdu pdu;
    try {
      pdu = CODEC.decode(Unpooled.wrappedBuffer(input));
    } catch (BerException e) {
      CODEC.encode(Unreadable.of(Unpooled.wrappedBuffer(input)).reject(e.isTooDeep()));
      return;
    }
    Fuzzing.requireEqual(pdu, CODEC.decode(CODEC.encode(pdu)));
    Fuzzing.allowing(ValueException.class, () -> Json.bytes(Syntaxes.of(Pdu.class).toJson(pdu)));
    if (pdu instanceof Pdu.Unconfirmed unconfirmed
        && unconfirmed.service() instanceof UnconfirmedService.Report report) {
      Fuzzing.allowing(ValueException.class, () -> Report.parse(report.value()));
    } else if (pdu instanceof Pdu.ConfirmedError error) {
      Json.bytes(MmsException.of(error.serviceError()).toJson());
    }
  }
}
