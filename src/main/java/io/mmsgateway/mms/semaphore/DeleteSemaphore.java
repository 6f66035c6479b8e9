package io.mmsgateway.mms.semaphore;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;

/** Deletes a semaphore (16.5). */
@Changes
public interface DeleteSemaphore {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
