package io.mmsgateway.mms.semaphore;

import io.mmsgateway.mms.ApplicationReference;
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

/** Takes a semaphore, waiting for it if need be (16.2). */
@Changes
public interface TakeControl {
  /** Times are in milliseconds. */
  record Request(
      @Tag(0) ObjectName semaphoreName,
      @Tag(1) @Nullable String namedToken,
      @Tag(2) @Default("64") @Range(max = 127) long priority,
      @Tag(3) @Nullable Long acceptableDelay,
      @Tag(4) @Nullable Long controlTimeOut,
      @Tag(5) @Nullable Boolean abortOnTimeOut,
      @Tag(6) @Default("true") boolean relinquishIfConnectionLost,
      @Tag(7) @Needs(BuildingBlock.TPY) @Nullable ApplicationReference applicationToPreempt)
      implements ConfirmedRequest<Response> {}

  sealed interface Response extends ConfirmedResponse {}

  @Tag(0)
  record NoResult() implements Response {}

  @Tag(1)
  record NamedToken(String value) implements Response {}
}
