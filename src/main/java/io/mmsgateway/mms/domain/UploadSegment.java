package io.mmsgateway.mms.domain;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;

/** Reads the next piece of a domain (11.6). */
public interface UploadSegment {
  /** The ulsmID. */
  record Request(int value) implements ConfirmedRequest<Response> {}

  record Response(LoadData loadData, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}
}
