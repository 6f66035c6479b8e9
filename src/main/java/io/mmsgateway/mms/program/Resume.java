package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Runs a stopped program on (12.6). */
@Changes
public interface Resume {
  record Request(
      @Tag(0) String programInvocationName, @Nullable ExecutionArgument executionArgument)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}

  /** What a robot takes besides. */
  sealed interface Detail {}

  record Normal() implements Detail {}

  record Controlling(Mode modeType) implements Detail {}

  sealed interface Mode {}

  @Tag(0)
  record ContinueMode() implements Mode {}

  @Tag(1)
  record ChangeMode(StartCount value) implements Mode {}
}
