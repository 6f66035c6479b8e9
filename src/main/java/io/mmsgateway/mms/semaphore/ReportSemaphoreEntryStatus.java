package io.mmsgateway.mms.semaphore;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists those who own or wait for a semaphore (16.8). */
public interface ReportSemaphoreEntryStatus {
  record Request(
      @Tag(0) ObjectName semaphoreName,
      @Tag(1) State state,
      @Tag(2) @Nullable Octets entryIDToStartAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<Entry> listOfSemaphoreEntry, @Tag(1) @Default("true") boolean moreFollows)
      implements ConfirmedResponse {}

  enum State {
    QUEUED,
    OWNER,
    HUNG
  }

  enum EntryClass {
    SIMPLE,
    MODIFIER
  }

  record Entry(
      @Tag(0) Octets entryID,
      @Tag(1) EntryClass entryClass,
      @Tag(value = 2, explicit = true) ApplicationReference applicationReference,
      @Tag(3) @Nullable String namedToken,
      @Tag(4) @Default("64") long priority,
      @Tag(5) @Nullable Long remainingTimeOut,
      @Tag(6) @Nullable Boolean abortOnTimeOut,
      @Tag(7) @Default("true") boolean relinquishIfConnectionLost) {}
}
