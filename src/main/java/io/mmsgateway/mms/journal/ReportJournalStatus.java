package io.mmsgateway.mms.journal;

import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import org.jspecify.annotations.Nullable;

/** Counts a journal's entries (23.5). */
public interface ReportJournalStatus {
  record Request(ObjectName value) implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) long currentEntries,
      @Tag(1) boolean mmsDeletable,
      @Tag(2) @Nullable String accessControlList)
      implements ConfirmedResponse {}
}
