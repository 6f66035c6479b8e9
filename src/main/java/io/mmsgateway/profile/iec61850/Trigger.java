package io.mmsgateway.profile.iec61850;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.asn1.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The bits of TrgOps, and of the reason why a report or a log has a value. */
public enum Trigger {
  RESERVED,
  DATA_CHANGE,
  QUALITY_CHANGE,
  DATA_UPDATE,
  INTEGRITY,
  GENERAL_INTERROGATION,
  APPLICATION_TRIGGER;

  /** TrgOps lacks the last. */
  public static final int OPTIONS = 6;

  private static final List<Trigger> ALL = List.of(values());
  private static final List<String> NAMES = ALL.stream().map(Spelling::of).toList();

  public static Set<Trigger> in(BitString bits) {
    Set<Trigger> set = EnumSet.noneOf(Trigger.class);
    for (int bit = 1; bit < ALL.size(); bit++) {
      if (bits.get(bit)) {
        set.add(ALL.get(bit));
      }
    }
    return set;
  }

  public static BitString bits(Set<Trigger> set) {
    return BitString.of(OPTIONS, bit -> set.contains(ALL.get(bit)));
  }

  @Override
  public String toString() {
    return NAMES.get(ordinal());
  }
}
