package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Changes how a condition is watched (19.6). */
@Changes
public interface AlterEventConditionMonitoring {
  record Request(
      @Tag(0) ObjectName eventConditionName,
      @Tag(1) @Nullable Boolean enabled,
      @Tag(2) @Range(max = 127) @Nullable Long priority,
      @Tag(3) @Nullable Boolean alarmSummaryReports,
      @Tag(4) @Needs(BuildingBlock.CEI) @Nullable Long evaluationInterval)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
