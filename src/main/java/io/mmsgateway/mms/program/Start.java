package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Runs an idle program (12.4). */
@Changes
public interface Start {
  record Request(
      @Tag(0) String programInvocationName, @Nullable ExecutionArgument executionArgument)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}

  /** What a robot takes besides. */
  sealed interface Detail {}

  record Normal() implements Detail {}

  record Controlling(
      @Tag(0) @Nullable String startLocation,
      @Tag(1) @Default(StartCount.ONE_CYCLE) StartCount startCount)
      implements Detail {}
}
