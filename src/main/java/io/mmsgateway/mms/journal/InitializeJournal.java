package io.mmsgateway.mms.journal;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Changes;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.TimeOfDay;
import org.jspecify.annotations.Nullable;

/** Deletes entries: all, or those up to a limit (23.4). */
@Changes
public interface InitializeJournal {
  record Request(@Tag(0) ObjectName journalName, @Tag(1) @Nullable Limit limitSpecification)
      implements ConfirmedRequest<Response> {}

  /** How many were deleted. */
  record Response(long value) implements ConfirmedResponse {}

  record Limit(@Tag(0) TimeOfDay limitingTime, @Tag(1) @Nullable Octets limitingEntry) {}
}
