package io.mmsgateway.mms.file;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Tag;

/** Renames a file (D.5). */
@Changes
public interface FileRename {
  record Request(@Tag(0) FileName currentFileName, @Tag(1) FileName newFileName)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
