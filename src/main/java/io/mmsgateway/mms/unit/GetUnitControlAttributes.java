package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Lists a unit's domains and programs (13.11). */
@Needs(BuildingBlock.CSPI)
public interface GetUnitControlAttributes {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) List<String> domains, @Tag(1) List<String> programInvocations)
      implements ConfirmedResponse {}
}
