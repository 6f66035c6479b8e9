package io.mmsgateway.outbox;

import java.util.Locale;

/** What a message is about. The names are part of the store's format. */
public enum MessageKind {
  STATUS,
  VALUE,
  REPORT,
  EVENT,
  GAP;

  /** Reports, events and gaps are numbered; a status or a value only replaces the one before. */
  public boolean isSequenced() {
    return this != STATUS && this != VALUE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
