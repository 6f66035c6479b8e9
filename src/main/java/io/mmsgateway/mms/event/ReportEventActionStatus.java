package io.mmsgateway.mms.event;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;

/** Counts an event action's enrollments (20.5). */
public interface ReportEventActionStatus {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(long value) implements ConfirmedResponse {}
}
