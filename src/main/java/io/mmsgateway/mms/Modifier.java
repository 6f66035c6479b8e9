package io.mmsgateway.mms;

import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.event.Transition;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a request wait, before it is carried out (18.7, 16.9). Times are in milliseconds. */
public sealed interface Modifier {
  @Tag(0)
  @Needs(services = "attachToEventCondition")
  record AttachToEventCondition(
      @Tag(0) ObjectName eventEnrollmentName,
      @Tag(1) ObjectName eventConditionName,
      @Tag(2) @Bits(size = 7) Set<Transition> causingTransitions,
      @Tag(3) @Nullable Long acceptableDelay)
      implements Modifier {}

  @Tag(1)
  @Needs(services = "attachToSemaphore")
  record AttachToSemaphore(
      @Tag(0) ObjectName semaphoreName,
      @Tag(1) @Nullable String namedToken,
      @Tag(2) @Default("64") @Range(max = 127) long priority,
      @Tag(3) @Nullable Long acceptableDelay,
      @Tag(4) @Nullable Long controlTimeOut,
      @Tag(5) @Nullable Boolean abortOnTimeOut,
      @Tag(6) @Default("true") boolean relinquishIfConnectionLost)
      implements Modifier {}
}
