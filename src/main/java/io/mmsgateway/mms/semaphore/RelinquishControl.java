package io.mmsgateway.mms.semaphore;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Lets go of a semaphore (16.3). */
@Changes
public interface RelinquishControl {
  record Request(@Tag(0) ObjectName semaphoreName, @Tag(1) @Nullable String namedToken)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
