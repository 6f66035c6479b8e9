package io.mmsgateway.mms.data;

import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.ValueException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;

/** Milliseconds since midnight and, with six octets, days since 1984 (7.5.1). Taken as UTC. */
@Coded(TimeOfDay.AsText.class)
public record TimeOfDay(Octets octets) {
  public static final TimeOfDay FIRST = new TimeOfDay(Octets.ofHex("000000000000"));

  /**
   * In 2073. Some devices take the days for a signed number, so it stops short of the type's own
   * end.
   */
  public static final TimeOfDay LAST = new TimeOfDay(Octets.ofHex("05265bff7fff"));

  private static final Instant EPOCH = Instant.parse("1984-01-01T00:00:00Z");
  private static final long DAY = 86_400_000;
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);

  /** Throws {@link IllegalArgumentException} for a time that the type cannot hold. */
  public static TimeOfDay of(Instant time) {
    if (time.isBefore(EPOCH) || !time.isBefore(EPOCH.plusMillis(DAY << 16))) {
      throw new IllegalArgumentException("a binary-time lies between 1984-01-01 and 2163-06-06");
    }
    requireMilliseconds(time.get(ChronoField.NANO_OF_SECOND));
    long millis = Duration.between(EPOCH, time).toMillis();
    return new TimeOfDay(
        Octets.of(
            ByteBuffer.allocate(6)
                .putInt((int) (millis % DAY))
                .putShort((short) (millis / DAY))
                .array()));
  }

  /** Takes either form, or throws {@link IllegalArgumentException}. */
  public static TimeOfDay parse(String text) {
    if (text.indexOf('-') >= 0) {
      return of(Rfc3339.parse(text));
    }
    try {
      long nanos = LocalTime.parse(text).toNanoOfDay();
      requireMilliseconds(nanos);
      return new TimeOfDay(
          Octets.of(ByteBuffer.allocate(4).putInt((int) (nanos / 1_000_000)).array()));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "expected a time like 13:05:00.250, or 2026-03-01T13:05:00.250Z with its date");
    }
  }

  public boolean hasDate() {
    return octets.length() == 6;
  }

  /** Without a date, on the first day of 1984. Throws {@link ValueException} for no time at all. */
  public Instant toInstant() {
    if ((octets.length() != 4 && !hasDate()) || octets.bigEndian(0, 4) >= DAY) {
      throw new ValueException(octets + " is no binary-time");
    }
    return EPOCH.plusMillis(
        octets.bigEndian(0, 4) + (hasDate() ? octets.bigEndian(4, 2) * DAY : 0));
  }

  public String toText() {
    return hasDate()
        ? Rfc3339.format(toInstant())
        : CLOCK.format(toInstant().atOffset(ZoneOffset.UTC));
  }

  private static void requireMilliseconds(long nanos) {
    if (nanos % 1_000_000 != 0) {
      throw new IllegalArgumentException("a binary-time holds nothing finer than milliseconds");
    }
  }

  static final class AsText extends Leaf<TimeOfDay> {
    AsText() {
      super(
          Leaf.Ber.octets(TimeOfDay::new, TimeOfDay::octets),
          time -> TextNode.valueOf(time.toText()),
          json -> Json.parsed(json, TimeOfDay::parse),
          Schemas.string("RFC 3339, or 13:05:00.250 without a date"));
    }
  }
}
