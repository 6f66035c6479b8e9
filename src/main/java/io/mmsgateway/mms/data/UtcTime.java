package io.mmsgateway.mms.data;

import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Coded;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Leaf;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.ValueException;
import java.nio.ByteBuffer;
import java.time.Instant;

/**
 * The time stamp of IEC 61850-8-1: seconds since 1970, 24 bits of fraction, and a quality octet.
 */
@Coded(UtcTime.AsText.class)
public record UtcTime(Octets octets) {
  private static final int ACCURACY_UNSPECIFIED = 0x1f;
  private static final long MICROS = 1_000_000;

  /** Throws {@link IllegalArgumentException} for a time that the type cannot hold. */
  public static UtcTime of(Instant time) {
    if (time.getEpochSecond() >>> 32 != 0) {
      throw new IllegalArgumentException("a utc-time lies between 1970-01-01 and 2106-02-07");
    }
    if (time.getNano() % 1000 != 0) {
      throw new IllegalArgumentException("a utc-time holds nothing finer than microseconds");
    }
    // Rounded up, so that a reader who truncates still gets this microsecond.
    long fraction = (((time.getNano() / 1000L) << 24) + MICROS - 1) / MICROS;
    return new UtcTime(
        Octets.of(
            ByteBuffer.allocate(8)
                .putLong(time.getEpochSecond() << 32 | fraction << 8 | ACCURACY_UNSPECIFIED)
                .array()));
  }

  /** Rounded to the microsecond: truncating would show most times one millisecond low. */
  public Instant toInstant() {
    if (octets.length() != 8) {
      throw new ValueException(octets + " is no utc-time");
    }
    long micros = (octets.bigEndian(4, 3) * MICROS + (1 << 23)) >> 24;
    return Instant.ofEpochSecond(octets.bigEndian(0, 4), micros * 1000);
  }

  static final class AsText extends Leaf<UtcTime> {
    AsText() {
      super(
          Leaf.Ber.octets(UtcTime::new, UtcTime::octets),
          time -> TextNode.valueOf(Rfc3339.format(time.toInstant())),
          json -> Json.parsed(json, text -> of(Rfc3339.parse(text))),
          Schemas.string("RFC 3339"));
    }
  }
}
