package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.CallsBack;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;

/** Has the device ask for a unit, and is answered once it is loaded (13.3). */
@Changes
@Needs(BuildingBlock.CSPI)
@CallsBack
public interface InitiateUnitControlLoad {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
