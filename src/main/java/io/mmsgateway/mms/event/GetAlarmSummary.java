package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Lenient;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists alarms by condition, a page at a time (18.5). */
public interface GetAlarmSummary {
  record Request(AlarmFilter value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<Summary> listOfAlarmSummary, @Tag(1) @Default("false") boolean moreFollows)
      implements ConfirmedResponse {}

  enum Unacknowledged {
    NONE,
    ACTIVE,
    IDLE,
    BOTH
  }

  record Summary(
      @Tag(0) ObjectName eventConditionName,
      @Tag(1) long severity,
      @Tag(2) ConditionState currentState,
      @Tag(3) Unacknowledged unacknowledgedState,
      @Tag(value = 4, explicit = true) @Lenient
          DisplayEnhancement.@Nullable Wrapped displayEnhancement,
      @Tag(5) @Nullable EventTime timeOfLastTransitionToActive,
      @Tag(6) @Nullable EventTime timeOfLastTransitionToIdle) {}
}
