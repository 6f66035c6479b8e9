package io.mmsgateway.mms.journal;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;

/** Adds entries (23.3). */
@Changes
public interface WriteJournal {
  record Request(@Tag(0) ObjectName journalName, @Tag(1) List<EntryContent> listOfJournalEntry)
      implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
