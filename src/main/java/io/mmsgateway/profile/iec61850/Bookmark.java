package io.mmsgateway.profile.iec61850;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ObjectName;
import org.jspecify.annotations.Nullable;

/**
 * Where a subscription left off. Its text is part of the store's format.
 *
 * @param entryId opaque; null where the block has none
 * @param unmet stands for the settings that the device did not take, so that they are not tried
 *     again
 */
public record Bookmark(ObjectName instance, @Nullable Octets entryId, long confRev, int unmet) {
  /** Reads what {@link #toString} wrote. */
  public static Bookmark parse(String text) {
    String[] parts = text.split(" ", 4);
    return new Bookmark(
        ObjectName.parse(parts[3]),
        parts[0].equals("-") ? null : Octets.ofHex(parts[0]),
        Long.parseLong(parts[1]),
        Integer.parseInt(parts[2]));
  }

  @Override
  public String toString() {
    return (entryId == null ? "-" : entryId) + " " + confRev + " " + unmet + " " + instance;
  }
}
