package io.mmsgateway.mms.data;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;

/** Times as users see them. */
public final class Rfc3339 {
  private static final DateTimeFormatter MILLISECONDS =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private record Formatted(Instant time, String text) {}

  /**
   * The samples of one answer share their time. Threads may overwrite each other's, which only
   * costs a formatting.
   */
  private static Formatted last = new Formatted(Instant.EPOCH, MILLISECONDS.format(Instant.EPOCH));

  private Rfc3339() {}

  /** In UTC, with three, six or nine digits of fraction. */
  public static String format(Instant time) {
    Formatted known = last;
    if (known.time().equals(time)) {
      return known.text();
    }
    String text =
        time.get(ChronoField.NANO_OF_SECOND) == 0 ? MILLISECONDS.format(time) : time.toString();
    last = new Formatted(time, text);
    return text;
  }

  /** Throws {@link IllegalArgumentException} with the reason. */
  public static Instant parse(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "expected an RFC 3339 time with its offset, like 2026-03-01T13:05:00.250Z");
    }
  }

  /** The clock, to the millisecond. */
  public static Instant now() {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }
}
