package io.mmsgateway.device;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Pauses that double. They are jittered, so that devices lost together do not all return at once.
 */
final class Backoff {
  private final long first;
  private final long longest;
  private long next;

  Backoff(Duration first, Duration longest) {
    this.first = first.toMillis();
    this.longest = longest.toMillis();
    reset();
  }

  long nextMillis() {
    long pause = ThreadLocalRandom.current().nextLong(next / 2, next + 1);
    next = Math.min(longest, next * 2);
    return pause;
  }

  void reset() {
    next = first;
  }
}
