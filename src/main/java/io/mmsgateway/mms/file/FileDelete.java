package io.mmsgateway.mms.file;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;

/** Deletes a file (D.6). */
@Changes
public interface FileDelete {
  record Request(FileName value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
