package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;

/** Deletes a program (12.3). */
@Changes
public interface DeleteProgramInvocation {
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
