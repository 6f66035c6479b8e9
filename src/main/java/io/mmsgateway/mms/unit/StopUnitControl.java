package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;

/** Stops all of a unit's programs (13.7). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface StopUnitControl {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
