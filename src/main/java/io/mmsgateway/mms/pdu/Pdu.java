package io.mmsgateway.mms.pdu;

import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Lenient;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.event.DisplayEnhancement;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MMSpdu (clause 7). */
public sealed interface Pdu {
  @Tag(0)
  @Name("confirmedRequestPDU")
  record Request(
      long invokeID,
      @Nullable List<Modifier> listOfModifiers,
      ConfirmedRequest<?> service,
      @Tag(79) @Nullable RequestDetail serviceExt)
      implements Pdu {
    public static Request of(long id, Call call) {
      return new Request(
          id, call.modifiers().isEmpty() ? null : call.modifiers(), call.request(), call.detail());
    }

    public Call toCall() {
      return new Call(service, listOfModifiers == null ? List.of() : listOfModifiers, serviceExt);
    }
  }

  @Tag(1)
  @Name("confirmedResponsePDU")
  record Response(
      long invokeID,
      ConfirmedResponse service,
      @Tag(79) @Lenient @Nullable ResponseDetail serviceExt)
      implements Pdu {}

  @Tag(2)
  @Name("confirmedErrorPDU")
  record ConfirmedError(
      @Tag(0) long invokeID,
      @Tag(1) @Nullable Long modifierPosition,
      @Tag(2) ServiceError serviceError)
      implements Pdu {}

  @Tag(3)
  @Name("unconfirmedPDU")
  record Unconfirmed(
      UnconfirmedService service, @Tag(79) @Lenient @Nullable UnconfirmedDetail serviceExt)
      implements Pdu {
    public static Unconfirmed of(UnconfirmedService service) {
      return new Unconfirmed(service, null);
    }

    public @Nullable DisplayEnhancement display() {
      return serviceExt instanceof OfEvent event ? event.value() : null;
    }
  }

  /** What a companion standard adds to an unconfirmed service (7.2.2). */
  sealed interface UnconfirmedDetail {}

  @Tag(2)
  @Name("eventNotification")
  record OfEvent(DisplayEnhancement value) implements UnconfirmedDetail {}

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
      @Tag(4) InitRequestDetail initRequestDetail)
      implements Pdu {}

  record InitRequestDetail(
      @Tag(0) int proposedVersionNumber,
      @Tag(1) @Bits(size = 11, inVersion0 = 7, to = BuildingBlock.BASIC)
          Set<BuildingBlock> proposedParameterCBB,
      @Tag(2) @Bits(size = 85, to = Service.BASIC) Set<Service> servicesSupportedCalling,
      @Tag(3) @Bits(size = 23, from = Service.BASIC)
          @Nullable Set<Service> additionalSupportedCalling,
      @Tag(4) @Bits(size = 3, from = BuildingBlock.BASIC)
          @Nullable Set<BuildingBlock> additionalCbbSupportedCalling,
      @Tag(5) @Nullable String privilegeClassIdentityCalling) {}

  @Tag(9)
  @Name("initiateResponsePDU")
  record InitiateResponse(
      @Tag(0) @Nullable Integer localDetailCalled,
      @Tag(1) int negotiatedMaxServOutstandingCalling,
      @Tag(2) int negotiatedMaxServOutstandingCalled,
      @Tag(3) @Nullable Integer negotiatedDataStructureNestingLevel,
      @Tag(4) InitResponseDetail initResponseDetail)
      implements Pdu {}

  record InitResponseDetail(
      @Tag(0) int negotiatedVersionNumber,
      @Tag(1) @Bits(size = 11, inVersion0 = 7, to = BuildingBlock.BASIC)
          Set<BuildingBlock> negotiatedParameterCBB,
      @Tag(2) @Bits(size = 85, to = Service.BASIC) Set<Service> servicesSupportedCalled,
      @Tag(3) @Bits(size = 23, from = Service.BASIC)
          @Nullable Set<Service> additionalSupportedCalled,
      @Tag(4) @Bits(size = 3, from = BuildingBlock.BASIC)
          @Nullable Set<BuildingBlock> additionalCbbSupportedCalled,
      @Tag(5) @Nullable String privilegeClassIdentityCalled) {}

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
