package io.mmsgateway.device;

import io.mmsgateway.mms.MmsException;
import org.jspecify.annotations.Nullable;

/** Something that waits for one place in an association's window. */
interface Job {
  /** Whether it can go on this association; null stands for one that could yet be opened. */
  boolean runsOn(@Nullable Link link);

  /** Sends at most one request. */
  void start(Link link);

  /** It will never start, so nothing was sent. */
  void fail(MmsException cause);

  /** A poll or a piece of a transfer, for which no caller is waiting by itself. */
  boolean isBulk();

  /** Polls are bounded by the configuration, and so not by the queue. */
  default boolean isPoll() {
    return false;
  }
}
