package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;

/** Stops a robot (10.9). */
@Changes
@Needs(BuildingBlock.CSR)
public interface VMDStop {
  record Request() implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
