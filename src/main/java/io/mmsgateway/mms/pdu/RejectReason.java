package io.mmsgateway.mms.pdu;

import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Names;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.Tag;

/** What kind of PDU was rejected, and why (8.6). */
public sealed interface RejectReason {
  /** The reason of a kind and name from the standard, such as "pduError", "invalid-pdu". */
  static RejectReason of(String kind, String name) {
    return Syntaxes.of(RejectReason.class).fromJson(Json.object().put(kind, name));
  }

  /** The standard's name of the reason, or its number. */
  default String code() {
    return Syntaxes.of(RejectReason.class).toJson(this).elements().next().asText();
  }

  @Tag(1)
  record ConfirmedRequestPDU(
      @Names(
              "other unrecognized-service unrecognized-modifier invalidInvokeID invalid-argument invalid-modifier max-serv-outstanding-exceeded - max-recursion-exceeded value-out-of-range")
          int value)
      implements RejectReason {}

  @Tag(2)
  record ConfirmedResponsePDU(
      @Names(
              "other unrecognized-service invalidInvokeID invalid-result - max-recursion-exceeded value-out-of-range")
          int value)
      implements RejectReason {}

  @Tag(3)
  record ConfirmedErrorPDU(
      @Names("other unrecognized-service invalidInvokeID invalid-serviceError value-out-of-range")
          int value)
      implements RejectReason {}

  @Tag(4)
  record UnconfirmedPDU(
      @Names(
              "other unrecognized-service invalid-argument max-recursion-exceeded value-out-of-range")
          int value)
      implements RejectReason {}

  @Tag(5)
  record PduError(@Names("unknown-pdu-type invalid-pdu illegal-acse-mapping") int value)
      implements RejectReason {}

  @Tag(6)
  record CancelRequestPDU(@Names("other invalidInvokeID") int value) implements RejectReason {}

  @Tag(7)
  record CancelResponsePDU(@Names("other invalidInvokeID") int value) implements RejectReason {}

  @Tag(8)
  record CancelErrorPDU(
      @Names("other invalidInvokeID invalid-serviceError value-out-of-range") int value)
      implements RejectReason {}

  @Tag(9)
  record ConcludeRequestPDU(@Names("other invalid-argument") int value) implements RejectReason {}

  @Tag(10)
  record ConcludeResponsePDU(@Names("other invalid-result") int value) implements RejectReason {}

  @Tag(11)
  record ConcludeErrorPDU(@Names("other invalid-serviceError value-out-of-range") int value)
      implements RejectReason {}
}
