package io.mmsgateway.mms.semaphore;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Tag;

/** Creates a token semaphore (16.4). */
@Changes
public interface DefineSemaphore {
  record Request(@Tag(0) ObjectName semaphoreName, @Tag(1) @Range(max = 32_767) long numberOfTokens)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
