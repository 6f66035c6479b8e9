package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;

/** Changes how long a robot's program runs (12.11). */
@Changes
@Needs(BuildingBlock.CSR)
public interface AlterProgramInvocationAttributes {
  record Request(
      @Tag(0) String programInvocation,
      @Tag(1) @Default(StartCount.ONE_CYCLE) StartCount startCount)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
