package io.mmsgateway.outbox;

import java.util.Locale;

/** What a message is about. The names are part of the store's format. */
public enum MessageKind {
  STATUS,
  VALUE,
  REPORT,
  JOURNAL,
  EVENT,
  GAP;

  private final String text = name().toLowerCase(Locale.ROOT);

  /** A status or a value only replaces the one before; all others are numbered. */
  public boolean isSequenced() {
    return this != STATUS && this != VALUE;
  }

  static MessageKind of(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return text;
  }
}
