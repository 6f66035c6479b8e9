package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Makes a unit of domains and programs (13.8). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface CreateUnitControl {
  record Request(
      @Tag(0) String unitControl,
      @Tag(1) List<String> domains,
      @Tag(2) List<String> programInvocations)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
