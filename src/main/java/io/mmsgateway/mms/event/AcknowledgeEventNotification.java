package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;

/** Acknowledges one transition (18.4). */
@Changes
public interface AcknowledgeEventNotification {
  record Request(
      @Tag(0) ObjectName eventEnrollmentName,
      @Tag(2) ConditionState acknowledgedState,
      @Tag(3) EventTime timeOfAcknowledgedTransition)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
