package io.mmsgateway.mms.unit;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** The device asks for the next pieces of a unit (13.4). */
@Changes
@Needs(BuildingBlock.CSPI)
@SentBy(SentBy.Role.SERVER)
public interface UnitControlLoadSegment {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<ControlElement> controlElements, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}
}
