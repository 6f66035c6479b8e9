package io.mmsgateway.mms.pdu;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MMSpdu (clause 7). */
public sealed interface Pdu {
  @Tag(0)
  @Name("confirmedRequestPDU")
  record Request(long invokeID, ConfirmedRequest<?> service) implements Pdu {}

  @Tag(1)
  @Name("confirmedResponsePDU")
  record Response(long invokeID, ConfirmedResponse service) implements Pdu {}

  @Tag(2)
  @Name("confirmedErrorPDU")
  record ConfirmedError(
      @Tag(0) long invokeID,
      @Tag(1) @Nullable Long modifierPosition,
      @Tag(2) ServiceError serviceError)
      implements Pdu {}

  @Tag(3)
  @Name("unconfirmedPDU")
  record Unconfirmed(UnconfirmedService service) implements Pdu {}

  @Tag(4)
  @Name("rejectPDU")
  record Reject(@Tag(0) @Nullable Long originalInvokeID, RejectReason rejectReason)
      implements Pdu {}

  /** The value is the invoke ID to cancel. */
  @Tag(5)
  @Name("cancelRequestPDU")
  record CancelRequest(long value) implements Pdu {}

  @Tag(6)
  @Name("cancelResponsePDU")
  record CancelResponse(long value) implements Pdu {}

  @Tag(7)
  @Name("cancelErrorPDU")
  record CancelError(@Tag(0) long originalInvokeID, @Tag(1) ServiceError serviceError)
      implements Pdu {}

  /** The local detail is the largest PDU, by the NIST agreements. */
  @Tag(8)
  @Name("initiateRequestPDU")
  record InitiateRequest(
      @Tag(0) @Nullable Integer localDetailCalling,
      @Tag(1) int proposedMaxServOutstandingCalling,
      @Tag(2) int proposedMaxServOutstandingCalled,
      @Tag(3) @Nullable Integer proposedDataStructureNestingLevel,
      @Tag(4) RequestDetail initRequestDetail)
      implements Pdu {}

  record RequestDetail(
      @Tag(0) int proposedVersionNumber,
      @Tag(1) @Bits(size = 11) Set<BuildingBlock> proposedParameterCBB,
      @Tag(2) @Bits(size = 85) Set<Service> servicesSupportedCalling) {}

  @Tag(9)
  @Name("initiateResponsePDU")
  record InitiateResponse(
      @Tag(0) @Nullable Integer localDetailCalled,
      @Tag(1) int negotiatedMaxServOutstandingCalling,
      @Tag(2) int negotiatedMaxServOutstandingCalled,
      @Tag(3) @Nullable Integer negotiatedDataStructureNestingLevel,
      @Tag(4) ResponseDetail initResponseDetail)
      implements Pdu {}

  record ResponseDetail(
      @Tag(0) int negotiatedVersionNumber,
      @Tag(1) @Bits(size = 11) Set<BuildingBlock> negotiatedParameterCBB,
      @Tag(2) @Bits(size = 85) Set<Service> servicesSupportedCalled) {}

  @Tag(10)
  @Name("initiateErrorPDU")
  record InitiateError(ServiceError value) implements Pdu {}

  @Tag(11)
  @Name("concludeRequestPDU")
  record ConcludeRequest() implements Pdu {}

  @Tag(12)
  @Name("concludeResponsePDU")
  record ConcludeResponse() implements Pdu {}

  @Tag(13)
  @Name("concludeErrorPDU")
  record ConcludeError(ServiceError value) implements Pdu {}
}
