package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the states of a group's conditions, a page at a time (22.7). */
@Needs(BuildingBlock.CSPI)
public interface ReportEventConditionListStatus {
  record Request(@Tag(0) ObjectName eventConditionListName, @Tag(1) @Nullable String continueAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(1) List<ConditionStatus> listOfEventConditionStatus,
      @Tag(2) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}

  record ConditionStatus(
      @Tag(0) ObjectName eventConditionName,
      @Tag(1) ConditionState currentState,
      @Tag(2) long numberOfEventEnrollments,
      @Tag(3) @Nullable Boolean enabled,
      @Tag(4) @Nullable EventTime timeOfLastTransitionToActive,
      @Tag(5) @Nullable EventTime timeOfLastTransitionToIdle) {}
}
