package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds to a group of event conditions (22.4). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface AddEventConditionListReference {
  record Request(
      @Tag(0) ObjectName eventConditionListName,
      @Tag(1) List<ObjectName> listOfEventConditionName,
      @Tag(2) @Needs(BuildingBlock.RECL) @Nullable List<ObjectName> listOfEventConditionListName)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
