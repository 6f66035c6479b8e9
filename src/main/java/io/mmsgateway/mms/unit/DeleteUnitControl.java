package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;

/** Deletes a unit with its domains and programs (13.14). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface DeleteUnitControl {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
