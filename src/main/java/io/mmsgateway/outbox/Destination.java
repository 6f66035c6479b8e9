package io.mmsgateway.outbox;

import org.jspecify.annotations.Nullable;

/** Where the devices put their messages. Any thread may call it, and it never waits. */
public interface Destination {
  void add(Message message);

  /** The position that the last such message carried, in this run or an earlier; or null. */
  @Nullable String position(String device, MessageKind kind, String name);

  /** Whether the disk is behind, so that what can wait should. */
  default boolean isBusy() {
    return false;
  }
}
