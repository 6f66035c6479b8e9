package io.mmsgateway.mms.file;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.Tag;

/** Opens a file to read it (D.2). */
@SentBy(SentBy.Role.BOTH)
public interface FileOpen {
  record Request(@Tag(0) FileName fileName, @Tag(1) long initialPosition)
      implements ConfirmedRequest<Response> {}

  record Response(@Tag(0) int frsmID, @Tag(1) FileAttributes fileAttributes)
      implements ConfirmedResponse {}
}
