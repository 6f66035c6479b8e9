package io.mmsgateway.bench;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The span of a measurement. */
final class Pause {
  private Pause() {}

  static void of(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    while (end - System.nanoTime() > 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }
}
