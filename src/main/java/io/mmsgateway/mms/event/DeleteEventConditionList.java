package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;

/** Deletes a group of event conditions (22.3). */
@Changes
@Needs(BuildingBlock.CSPI)
public interface DeleteEventConditionList {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
