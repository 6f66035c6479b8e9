package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;

/** Ends an upload (11.7). */
public interface TerminateUploadSequence {
  /** The ulsmID. */
  record Request(int value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
