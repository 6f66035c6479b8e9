package io.mmsgateway.mms.pdu;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.netty.buffer.ByteBuf;
import org.jspecify.annotations.Nullable;

/**
 * What can still be told of a PDU that did not decode.
 *
 * @param type the number of its MMSpdu tag, or -1
 * @param knownService whether it names a confirmed service that we have
 */
public record Unreadable(int type, @Nullable Long invokeId, boolean knownService) {
  private static final int REQUEST = 0;
  private static final int RESPONSE = 1;
  private static final int ERROR = 2;
  private static final int UNCONFIRMED = 3;
  private static final int REJECT = 4;
  private static final int LAST_TYPE = 13;

  public static Unreadable of(ByteBuf octets) {
    int type = -1;
    Long invokeId = null;
    boolean known = true;
    try {
      if (octets.isReadable() && (octets.getByte(octets.readerIndex()) & 0xc0) == 0x80) {
        type = octets.getByte(octets.readerIndex()) & 0x1f;
      }
      if (type >= REQUEST && type <= ERROR) {
        BerReader in = new BerReader(octets).enter();
        invokeId = in.expect(type == ERROR ? BerTag.context(0) : BerTag.INTEGER).uint32();
        if (in.peek() == BerTag.SEQUENCE) {
          in.skip();
        }
        known = type == ERROR || Syntaxes.of(ConfirmedResponse.class).matches(in.peek());
      }
    } catch (BerException e) {
      return new Unreadable(type, invokeId, true);
    }
    return new Unreadable(type, invokeId, known);
  }

  public boolean isRequest() {
    return type == REQUEST;
  }

  public boolean isAnswer() {
    return type == RESPONSE || type == ERROR;
  }

  public boolean isUnconfirmed() {
    return type == UNCONFIRMED;
  }

  /** A Reject is never rejected, or two peers could go on for ever. */
  public boolean isReject() {
    return type == REJECT;
  }

  /** The Reject for a PDU that is malformed or {@code tooDeep}. */
  public Pdu.Reject reject(boolean tooDeep) {
    RejectReason reason;
    if (type == UNCONFIRMED) {
      reason =
          RejectReason.of(
              "unconfirmedPDU", tooDeep ? "max-recursion-exceeded" : "invalid-argument");
    } else if (invokeId == null) {
      reason =
          RejectReason.of(
              "pduError", type < 0 || type > LAST_TYPE ? "unknown-pdu-type" : "invalid-pdu");
    } else if (type == ERROR) {
      reason = RejectReason.of("confirmedErrorPDU", "invalid-serviceError");
    } else {
      String malformed = type == REQUEST ? "invalid-argument" : "invalid-result";
      reason =
          RejectReason.of(
              type == REQUEST ? "confirmedRequestPDU" : "confirmedResponsePDU",
              !knownService
                  ? "unrecognized-service"
                  : tooDeep ? "max-recursion-exceeded" : malformed);
    }
    return new Pdu.Reject(invokeId, reason);
  }
}
