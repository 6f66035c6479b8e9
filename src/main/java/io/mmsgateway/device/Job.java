package io.mmsgateway.device;

import io.mmsgateway.mms.MmsException;

/** Something that waits for one place in an association's window. */
interface Job {
  /** Whether only the primary association will do. */
  boolean isPinned();

  /** Sends at most one request. */
  void start(Link link);

  /** It will never start, so nothing was sent. */
  void fail(MmsException cause);
}
