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

/** Lists enrollments, a page at a time (21.4). */
public interface GetEventEnrollmentAttributes {
  record Request(
      @Tag(0) @Default("\"client\"") Scope scopeOfRequest,
      @Tag(1) @Nullable List<ObjectName> eventEnrollmentNames,
      @Tag(value = 2, explicit = true) @Lenient @Needs(BuildingBlock.TPY)
          @Nullable ApplicationReference clientApplication,
      @Tag(3) @Nullable ObjectName eventConditionName,
      @Tag(4) @Nullable ObjectName eventActionName,
      @Tag(5) @Nullable ObjectName continueAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<Attributes> listOfEEAttributes, @Tag(1) @Default("false") boolean moreFollows)
      implements ConfirmedResponse {}

  enum Scope {
    SPECIFIC,
    CLIENT,
    EC,
    EA
  }

  enum EnrollmentClass {
    MODIFIER,
    NOTIFICATION
  }

  record Attributes(
      @Tag(0) ObjectName eventEnrollmentName,
      @Tag(1) Condition eventConditionName,
      @Tag(2) @Nullable Action eventActionName,
      @Tag(value = 3, explicit = true) @Lenient @Needs(BuildingBlock.TPY)
          @Nullable ApplicationReference clientApplication,
      @Tag(4) @Default("false") boolean mmsDeletable,
      @Tag(5) EnrollmentClass enrollmentClass,
      @Tag(6) @Default("\"current\"") EnrollmentDuration duration,
      @Tag(7) @Nullable Long invokeID,
      @Tag(8) @Nullable Long remainingAcceptableDelay,
      @Tag(9) @Lenient @Nullable DisplayEnhancement displayEnhancement,
      @Tag(11) @Nullable String accessControlList) {}

  sealed interface Condition {}

  sealed interface Action {}

  @Tag(0)
  record EventCondition(ObjectName value) implements Condition {}

  @Tag(0)
  record EventAction(ObjectName value) implements Action {}

  @Tag(1)
  record Undefined() implements Condition, Action {}
}
