package io.mmsgateway.mms.file;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists files, a page at a time (D.7). */
public interface FileDirectory {
  record Request(
      @Tag(0) @Nullable FileName fileSpecification, @Tag(1) @Nullable FileName continueAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(value = 0, explicit = true) List<Entry> listOfDirectoryEntry,
      @Tag(1) @Default("false") boolean moreFollows)
      implements ConfirmedResponse {}

  record Entry(@Tag(0) FileName fileName, @Tag(1) FileAttributes fileAttributes) {}
}
