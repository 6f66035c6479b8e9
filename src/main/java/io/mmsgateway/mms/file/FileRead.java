package io.mmsgateway.mms.file;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;

/** Reads the next piece of an open file (D.3). */
@SentBy(SentBy.Role.BOTH)
public interface FileRead {
  /** The frsmID. */
  record Request(int value) implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) Octets fileData, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}
}
