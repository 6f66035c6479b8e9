package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.CallsBack;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.file.FileName;

/** The device asks the client to keep a domain in a file (11.9). */
@Changes
@SentBy(SentBy.Role.SERVER)
@CallsBack
public interface RequestDomainUpload {
  record Request(@Tag(0) String domainName, @Tag(1) FileName fileName)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
