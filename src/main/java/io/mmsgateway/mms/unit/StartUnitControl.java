package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.program.ExecutionArgument;
import org.jspecify.annotations.Nullable;

/** Runs all of a unit's programs (13.6). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface StartUnitControl {
  record Request(@Tag(0) String unitControlName, @Nullable ExecutionArgument executionArgument)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
