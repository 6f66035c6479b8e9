package io.mmsgateway.profile.iec61850;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The quality and time that a data object carries in its {@code q} and {@code t}; neither is ever
 * invented.
 */
public record Stamp(@Nullable String quality, @Nullable Instant time) {
  public static final Stamp NONE = new Stamp(null, null);

  /** Thirteen bits, which some devices pad to sixteen. */
  private static final int QUALITY_BITS = 13;

  /** The value must conform to the type. */
  public static Stamp of(Data data, @Nullable TypeDescription type) {
    if (!(type instanceof TypeDescription.Structure structure)) {
      return NONE;
    }
    int q = structure.indexOf("q");
    int t = structure.indexOf("t");
    return new Stamp(
        q >= 0
                && data.parts().get(q) instanceof Data.BitField bits
                && bits.value().length() >= QUALITY_BITS
            ? validity(bits.value())
            : null,
        t >= 0
                && data.parts().get(t) instanceof Data.Utc utc
                && utc.value().octets().bigEndian(0, 4) != 0
            ? utc.value().toInstant()
            : null);
  }

  /** The first two bits: 00 good, 01 invalid, 10 reserved, 11 questionable. */
  private static String validity(BitString quality) {
    if (quality.get(0) == quality.get(1)) {
      return quality.get(0) ? "uncertain" : "good";
    }
    return "bad";
  }
}
