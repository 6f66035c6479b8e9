package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks to be notified of a condition's transitions (21.2). */
@Changes
public interface DefineEventEnrollment {
  record Request(
      @Tag(0) ObjectName eventEnrollmentName,
      @Tag(1) ObjectName eventConditionName,
      @Tag(2) @Bits(size = 7) Set<Transition> eventConditionTransitions,
      @Tag(3) AlarmAckRule alarmAcknowledgmentRule,
      @Tag(4) @Nullable ObjectName eventActionName,
      @Tag(value = 5, explicit = true) @Needs(BuildingBlock.TPY)
          @Nullable ApplicationReference clientApplication)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
