package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;

/** The device asks for the next piece of a domain (11.3). */
@Changes
@SentBy(SentBy.Role.SERVER)
public interface DownloadSegment {
  /** The domain's name. */
  record Request(String value) implements ConfirmedRequest<Response> {}

  record Response(LoadData loadData, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}
}
