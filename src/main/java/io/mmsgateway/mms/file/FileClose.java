package io.mmsgateway.mms.file;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;

/** Closes a file (D.4). */
@SentBy(SentBy.Role.BOTH)
public interface FileClose {
  /** The frsmID. */
  record Request(int value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
