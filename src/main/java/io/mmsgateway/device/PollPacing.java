package io.mmsgateway.device;

import io.mmsgateway.outbox.Destination;
import io.vertx.core.Vertx;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps the polls of all devices from coming at once. Any thread may call it. */
final class PollPacing {
  /** Steps of this size around a circle stay evenly spread, however many there are. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private static final int FIRST_POLLS_AT_ONCE = 10;

  /** After this a first poll makes way, so that a slow device delays no other. */
  private static final long TURN_MILLIS = 50;

  private final Vertx vertx;
  private final Destination outbox;
  private final AtomicLong polls = new AtomicLong();
  private final Semaphore turns = new Semaphore(FIRST_POLLS_AT_ONCE);

  PollPacing(Vertx vertx, Destination outbox) {
    this.vertx = vertx;
    this.outbox = outbox;
  }

  /** A poll's place in its period, from 0 to 1. */
  double nextPhase() {
    return polls.getAndIncrement() * GOLDEN_RATIO % 1;
  }

  /** A first poll publishes every value, and a whole plant's at once would overrun the outbox. */
  boolean admitsFirstPoll(int variables) {
    if (outbox.isBusy() || !turns.tryAcquire()) {
      return false;
    }
    vertx.setTimer(Math.max(1, Math.min(TURN_MILLIS, variables / 2)), unused -> turns.release());
    return true;
  }
}
