package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Lenient;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists alarms by enrollment, a page at a time (18.6). */
public interface GetAlarmEnrollmentSummary {
  record Request(AlarmFilter value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<Summary> listOfAlarmEnrollmentSummary,
      @Tag(1) @Default("false") boolean moreFollows)
      implements ConfirmedResponse {}

  record Summary(
      @Tag(0) ObjectName eventEnrollmentName,
      @Tag(value = 2, explicit = true) @Lenient @Needs(BuildingBlock.TPY)
          @Nullable ApplicationReference clientApplication,
      @Tag(3) long severity,
      @Tag(4) ConditionState currentState,
      @Tag(value = 5, explicit = true) @Lenient
          DisplayEnhancement.@Nullable Wrapped displayEnhancement,
      @Tag(6) @Default("false") boolean notificationLost,
      @Tag(7) AlarmAckRule alarmAcknowledgmentRule,
      @Tag(8) @Nullable EnrollmentState enrollmentState,
      @Tag(9) @Nullable EventTime timeOfLastTransitionToActive,
      @Tag(10) @Nullable EventTime timeActiveAcknowledged,
      @Tag(11) @Nullable EventTime timeOfLastTransitionToIdle,
      @Tag(12) @Nullable EventTime timeIdleAcknowledged) {}
}
