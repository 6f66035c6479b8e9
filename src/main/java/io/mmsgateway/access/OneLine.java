package io.mmsgateway.access;

import java.util.regex.Pattern;

/** Keeps text of a device or a caller from ending a line of a log, or steering a terminal. */
public final class OneLine {
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  private OneLine() {}

  /** The escapes are those of JSON, so JSON stays what it was. */
  public static String of(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
  }
}
