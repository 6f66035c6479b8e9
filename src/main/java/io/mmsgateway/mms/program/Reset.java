package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;

/** Makes a stopped program idle (12.7). */
@Changes
public interface Reset {
  record Request(@Tag(0) String programInvocationName) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
