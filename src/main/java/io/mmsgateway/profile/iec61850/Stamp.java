package io.mmsgateway.profile.iec61850;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.UtcTime;
import io.mmsgateway.mms.variable.VariablePath;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a data object says about its value; nothing of it is ever invented.
 *
 * @param q the quality bits
 * @param position the two bits of a double point
 */
public record Stamp(@Nullable BitString q, @Nullable UtcTime t, @Nullable BitString position) {
  public static final Stamp NONE = new Stamp(null, null, null);

  /** Thirteen bits, which some devices pad to sixteen. */
  private static final int QUALITY_BITS = 13;

  /** The bits after the two of validity. */
  private static final List<String> DETAILS =
      List.of(
          "overflow",
          "out-of-range",
          "bad-reference",
          "oscillatory",
          "failure",
          "old-data",
          "inconsistent",
          "inaccurate",
          "substituted",
          "test",
          "operator-blocked");

  private static final List<String> POSITIONS = List.of("intermediate", "off", "on", "bad");
  private static final int FINEST_ACCURACY = 24;

  /** The value must conform to the type. A variable that is itself a q, t or stVal counts too. */
  public static Stamp of(@Nullable VariablePath path, Data data, @Nullable TypeDescription type) {
    if (type instanceof TypeDescription.Structure structure) {
      return new Stamp(
          quality(part(data, structure, "q")),
          time(part(data, structure, "t")),
          position(part(data, structure, "stVal")));
    }
    if (path == null || !(data instanceof Data.BitField || data instanceof Data.Utc)) {
      return NONE;
    }
    VariablePath flat = Reference.flatten(path);
    String item = flat.steps().isEmpty() && Reference.isFlat(flat.name()) ? flat.name().item() : "";
    return new Stamp(
        item.endsWith("$q") ? quality(data) : null,
        item.endsWith("$t") ? time(data) : null,
        item.endsWith("$stVal") ? position(data) : null);
  }

  /** The first two bits: 00 good, 01 invalid, 10 reserved, 11 questionable. */
  public @Nullable String quality() {
    if (q == null) {
      return null;
    }
    return q.get(0) != q.get(1) ? "bad" : q.get(0) ? "uncertain" : "good";
  }

  public @Nullable Instant time() {
    return t == null ? null : t.toInstant();
  }

  public void addTo(ObjectNode sample) {
    if (position != null) {
      sample.put("position", POSITIONS.get(Integer.parseInt(position.toString(), 2)));
    }
    if (q != null) {
      sample.put("quality", quality());
      for (int i = 0; i < DETAILS.size(); i++) {
        if (q.get(i + 2)) {
          sample.withArrayProperty("qualityDetail").add(DETAILS.get(i));
        }
      }
    }
    if (t != null) {
      int flags = t.octets().get(7);
      ObjectNode quality =
          sample
              .put("time", Rfc3339.format(t.toInstant()))
              .putObject("timeQuality")
              .put("leapSecondsKnown", (flags & 0x80) != 0)
              .put("clockFailure", (flags & 0x40) != 0)
              .put("clockNotSynchronized", (flags & 0x20) != 0);
      if ((flags & 0x1f) <= FINEST_ACCURACY) {
        quality.put("accuracy", flags & 0x1f);
      }
    }
  }

  private static @Nullable Data part(Data data, TypeDescription.Structure type, String name) {
    int index = type.indexOf(name);
    return index < 0 ? null : data.parts().get(index);
  }

  private static @Nullable BitString quality(@Nullable Data data) {
    return data instanceof Data.BitField bits && bits.value().length() >= QUALITY_BITS
        ? bits.value()
        : null;
  }

  /** A time that was never set is zero. */
  private static @Nullable UtcTime time(@Nullable Data data) {
    return data instanceof Data.Utc utc
            && utc.value().octets().length() == 8
            && utc.value().octets().bigEndian(0, 4) != 0
        ? utc.value()
        : null;
  }

  private static @Nullable BitString position(@Nullable Data data) {
    return data instanceof Data.BitField bits && bits.value().length() == 2 ? bits.value() : null;
  }
}
