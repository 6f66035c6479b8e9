package io.mmsgateway.mms.journal;

import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;

/** Deletes a journal (23.7). */
@Changes
public interface DeleteJournal {
  record Request(@Tag(0) ObjectName journalName) implements ConfirmedRequest<Response> {}

  record Response() implements ConfirmedResponse {}
}
