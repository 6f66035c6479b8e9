package io.mmsgateway.config;

import java.util.Locale;

/** What a caller may do. Each includes those before it. */
public enum Role {
  VIEWER,
  OPERATOR,
  ENGINEER;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
