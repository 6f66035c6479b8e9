package io.mmsgateway.device;

import java.util.concurrent.atomic.AtomicInteger;

/** One pool's part of a gauge that all of a device's pools add up to. */
final class Share {
  private final AtomicInteger total;
  private int own;

  Share(AtomicInteger total) {
    this.total = total;
  }

  void set(int value) {
    if (value != own) {
      total.addAndGet(value - own);
      own = value;
    }
  }
}
