package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** The device ends a download, and says why if it discarded the domain (11.4). */
@Changes
@SentBy(SentBy.Role.SERVER)
public interface TerminateDownloadSequence {
  record Request(@Tag(0) String domainName, @Tag(1) @Nullable ServiceError discard)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
