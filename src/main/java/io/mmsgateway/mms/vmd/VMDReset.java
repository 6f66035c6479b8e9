package io.mmsgateway.mms.vmd;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;

/** Resets a robot (10.10). */
@Changes
@Needs(BuildingBlock.CSR)
public interface VMDReset {
  /** True asks for an extended derivation of the status. */
  record Request(boolean value) implements ConfirmedRequest<Response> {}

  record Response(StatusResponse value) implements ConfirmedResponse {}
}
