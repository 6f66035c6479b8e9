package io.mmsgateway.mms.journal;

import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Default;
import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.asn1.Universal;
import io.mmsgateway.mms.data.TimeOfDay;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads entries, a page at a time (23.2). */
public interface ReadJournal {
  record Request(
      @Tag(0) ObjectName journalName,
      @Tag(1) @Nullable RangeStart rangeStartSpecification,
      @Tag(2) @Nullable RangeStop rangeStopSpecification,
      @Tag(4) @Universal(BerTag.VISIBLE_STRING) @Nullable List<String> listOfVariables,
      @Tag(5) @Nullable Position entryToStartAfter)
      implements ConfirmedRequest<Response> {}

  record Response(
      @Tag(0) List<Entry> listOfJournalEntry, @Tag(1) @Default("false") boolean moreFollows)
      implements ConfirmedResponse {}

  sealed interface RangeStart {}

  @Tag(0)
  record StartingTime(TimeOfDay value) implements RangeStart {}

  @Tag(1)
  record StartingEntry(Octets value) implements RangeStart {}

  sealed interface RangeStop {}

  @Tag(0)
  record EndingTime(TimeOfDay value) implements RangeStop {}

  @Tag(1)
  record NumberOfEntries(int value) implements RangeStop {}

  record Position(@Tag(0) TimeOfDay timeSpecification, @Tag(1) Octets entrySpecification) {}

  record Entry(
      @Tag(0) Octets entryIdentifier,
      @Tag(value = 1, explicit = true) ApplicationReference originatingApplication,
      @Tag(2) EntryContent entryContent) {}
}
