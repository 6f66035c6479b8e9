package io.mmsgateway.mms.file;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.CallsBack;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.asn1.Needs;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Has the device fetch a file, from the client unless another is named (C.2). */
@Changes
@CallsBack
public interface ObtainFile {
  record Request(
      @Tag(0) @Needs(BuildingBlock.TPY) @Nullable ApplicationReference sourceFileServer,
      @Tag(1) FileName sourceFile,
      @Tag(2) FileName destinationFile)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
