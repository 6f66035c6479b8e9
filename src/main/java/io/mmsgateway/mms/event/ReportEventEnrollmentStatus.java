package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks for an enrollment's state (21.5). */
public interface ReportEventEnrollmentStatus {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) @Bits(size = 7) Set<Transition> eventConditionTransitions,
      @Tag(1) @Default("false") boolean notificationLost,
      @Tag(2) EnrollmentDuration duration,
      @Tag(3) @Nullable AlarmAckRule alarmAcknowledgmentRule,
      @Tag(4) EnrollmentState currentState)
      implements ConfirmedResponse {}
}
