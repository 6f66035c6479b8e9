package io.mmsgateway.profile.iec61850;

import io.mmsgateway.mms.data.Data;
import org.jspecify.annotations.Nullable;

/** The values of ctlModel. */
public enum ControlModel {
  STATUS_ONLY,
  DIRECT_WITH_NORMAL_SECURITY,
  SBO_WITH_NORMAL_SECURITY,
  DIRECT_WITH_ENHANCED_SECURITY,
  SBO_WITH_ENHANCED_SECURITY;

  /** Null for a value that is none. */
  public static @Nullable ControlModel of(Data value) {
    Long number = Fields.number(value);
    return number == null || number < 0 || number >= values().length
        ? null
        : values()[number.intValue()];
  }

  public boolean selects() {
    return this == SBO_WITH_NORMAL_SECURITY || this == SBO_WITH_ENHANCED_SECURITY;
  }

  /** Whether the device tells how an operation ended. */
  public boolean terminates() {
    return this == DIRECT_WITH_ENHANCED_SECURITY || this == SBO_WITH_ENHANCED_SECURITY;
  }
}
