package io.mmsgateway.mms.event;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Fires a network-triggered condition (18.2). */
@Changes
public interface TriggerEvent {
  record Request(
      @Tag(0) ObjectName eventConditionName, @Tag(1) @Range(max = 127) @Nullable Long priority)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
