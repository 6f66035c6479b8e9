package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.Tag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes what an enrollment hears of (21.6). */
@Changes
public interface AlterEventEnrollment {
  record Request(
      @Tag(0) ObjectName eventEnrollmentName,
      @Tag(1) @Bits(size = 7) @Nullable Set<Transition> eventConditionTransitions,
      @Tag(2) @Nullable AlarmAckRule alarmAcknowledgmentRule)
      implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) Current currentState, @Tag(1) EventTime transitionTime)
      implements ConfirmedResponse {}

  sealed interface Current {}

  @Tag(0)
  record State(EnrollmentState value) implements Current {}

  @Tag(1)
  record Undefined() implements Current {}
}
