package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Name;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.variable.VariableSpecification;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks what an event condition is (19.4). */
public interface GetEventConditionAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) @Default("false") boolean mmsDeletable,
      @Tag(1) @Name("class") ConditionClass conditionClass,
      @Tag(2) @Default("64") @Range(max = 127) long priority,
      @Tag(3) @Default("64") @Range(max = 127) long severity,
      @Tag(4) @Default("false") boolean alarmSummaryReports,
      @Tag(6) @Nullable Monitored monitoredVariable,
      @Tag(7) @Nullable Long evaluationInterval,
      @Tag(8) @Nullable String accessControlList)
      implements ConfirmedResponse {}

  sealed interface Monitored {}

  @Tag(0)
  record VariableReference(VariableSpecification value) implements Monitored {}

  @Tag(1)
  record Undefined() implements Monitored, PriorityOverride {}

  /** What process control adds. */
  record Detail(
      @Tag(0) @Nullable PriorityOverride groupPriorityOverride,
      @Tag(1) @Nullable List<ObjectName> listOfReferencingECL,
      @Tag(2) DisplayEnhancement.Attribute displayEnhancement) {}

  sealed interface PriorityOverride {}

  @Tag(0)
  record Priority(long value) implements PriorityOverride {}
}
