package io.mmsgateway.config;

import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Reference;

/** A variable, with the spelling that its user chose; answers use the same. */
public record Variable(String spelling, VariablePath path) {
  private static final int MAX_LENGTH = 1024;

  /** Throws {@link IllegalArgumentException} with the reason. */
  public static Variable parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a name has at most " + MAX_LENGTH + " characters");
    }
    return new Variable(text, Reference.parse(text));
  }
}
