package io.mmsgateway.config;

import java.util.List;

/** A configuration that cannot be used. */
public final class ConfigException extends RuntimeException {
  private final List<String> faults;

  ConfigException(List<String> faults) {
    super(String.join("\n", faults), null, false, false);
    this.faults = faults;
  }

  /** Each as {@code file:line: key: what is wrong}, in the file's order. */
  public List<String> faults() {
    return faults;
  }
}
