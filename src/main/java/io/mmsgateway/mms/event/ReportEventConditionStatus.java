package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Asks for an event condition's state (19.5). */
public interface ReportEventConditionStatus {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) ConditionState currentState,
      @Tag(1) long numberOfEventEnrollments,
      @Tag(2) @Nullable Boolean enabled,
      @Tag(3) @Nullable EventTime timeOfLastTransitionToActive,
      @Tag(4) @Nullable EventTime timeOfLastTransitionToIdle)
      implements ConfirmedResponse {}
}
