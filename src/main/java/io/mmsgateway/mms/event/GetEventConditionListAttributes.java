package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the members of a group of event conditions (22.6). */
@Needs(BuildingBlock.CSPI)
public interface GetEventConditionListAttributes {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(1) List<ObjectName> listOfEventConditionName,
      @Tag(2) @Needs(BuildingBlock.RECL) @Nullable List<ObjectName> listOfEventConditionListName)
      implements ConfirmedResponse {}
}
