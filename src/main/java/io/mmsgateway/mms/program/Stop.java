package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;

/** Halts a running program (12.5). */
@Changes
public interface Stop {
  record Request(@Tag(0) String programInvocationName) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
