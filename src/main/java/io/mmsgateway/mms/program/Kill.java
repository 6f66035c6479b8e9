package io.mmsgateway.mms.program;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;

/** Makes a program unrunnable (12.8). */
@Changes
public interface Kill {
  record Request(@Tag(0) String programInvocationName) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
