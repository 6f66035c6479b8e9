package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.variable.VariableSpecification;
import org.jspecify.annotations.Nullable;

/** Creates an event condition (19.2). */
@Changes
public interface DefineEventCondition {
  record Request(
      @Tag(0) ObjectName eventConditionName,
      @Tag(1) @Name("class") ConditionClass conditionClass,
      @Tag(2) @Default("64") @Range(max = 127) long priority,
      @Tag(3) @Default("64") @Range(max = 127) long severity,
      @Tag(4) @Nullable Boolean alarmSummaryReports,
      @Tag(6) @Nullable VariableSpecification monitoredVariable,
      @Tag(7) @Nullable Long evaluationInterval)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
