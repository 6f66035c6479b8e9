package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Enables, disables or reprioritises a whole group (22.8). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface AlterEventConditionListMonitoring {
  record Request(
      @Tag(0) ObjectName eventConditionListName,
      @Tag(1) @Default(value = "false", mandatoryIn2003 = true) boolean enabled,
      @Tag(2) @Nullable PriorityChange priorityChange)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}

  sealed interface PriorityChange {}

  @Tag(0)
  record PriorityValue(@Range(max = 127) long value) implements PriorityChange {}

  @Tag(1)
  record PriorityReset() implements PriorityChange {}
}
