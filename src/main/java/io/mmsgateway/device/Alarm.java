package io.mmsgateway.device;

import io.vertx.core.Vertx;

/** A timer that is set at most once at a time. */
final class Alarm {
  private static final long UNSET = -1;

  private final Vertx vertx;
  private long timer = UNSET;

  Alarm(Vertx vertx) {
    this.vertx = vertx;
  }

  /** Replaces whatever it was set to. */
  void set(long millis, Runnable action) {
    cancel();
    timer =
        vertx.setTimer(
            Math.max(1, millis),
            unused -> {
              timer = UNSET;
              action.run();
            });
  }

  boolean isSet() {
    return timer != UNSET;
  }

  void cancel() {
    if (isSet()) {
      vertx.cancelTimer(timer);
      timer = UNSET;
    }
  }
}
