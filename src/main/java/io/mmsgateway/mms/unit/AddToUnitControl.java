package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Adds domains and programs to a unit (13.9). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface AddToUnitControl {
  record Request(
      @Tag(0) String unitControl,
      @Tag(1) List<String> domains,
      @Tag(2) List<String> programInvocations)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
