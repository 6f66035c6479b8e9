package io.mmsgateway.device;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.journal.ReadJournal;
import org.jspecify.annotations.Nullable;

/** Which entries of a journal are wanted. Both ends of the range are included. */
public record JournalQuery(
    ObjectName journal,
    @Nullable TimeOfDay from,
    @Nullable TimeOfDay to,
    ReadJournal.@Nullable Position after,
    int limit) {
  /** Reads what {@link #token} wrote, or throws {@link IllegalArgumentException}. */
  public static ReadJournal.Position position(String token) {
    if (!token.matches("([0-9a-f]{8}|[0-9a-f]{12})-([0-9a-f]{2}){0,256}")) {
      throw new IllegalArgumentException("expected the next of an earlier page");
    }
    return new ReadJournal.Position(
        new TimeOfDay(Octets.ofHex(token.substring(0, token.indexOf('-')))),
        Octets.ofHex(token.substring(token.indexOf('-') + 1)));
  }

  /** A place in a journal, as text that a URL takes. */
  public static String token(ReadJournal.Position position) {
    return position.timeSpecification().octets() + "-" + position.entrySpecification();
  }

  /**
   * Some devices take a range only with both its ends, and none together with a place to start
   * after.
   */
  ReadJournal.Request toRequest(ReadJournal.@Nullable Position position) {
    ReadJournal.RangeStart start =
        position != null
            ? null
            : new ReadJournal.StartingTime(requireNonNullElse(from, TimeOfDay.FIRST));
    return new ReadJournal.Request(
        journal,
        start,
        new ReadJournal.EndingTime(requireNonNullElse(to, TimeOfDay.LAST)),
        null,
        position);
  }
}
