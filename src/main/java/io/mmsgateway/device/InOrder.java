package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Runs steps one after another, so that notifications keep their order while one waits for a type.
 */
final class InOrder {
  private static final int CAPACITY = 10_000;

  private final Deque<Supplier<Future<?>>> waiting = new ArrayDeque<>();
  private final LongConsumer onDropped;
  private boolean running;
  private long dropped;

  /**
   * {@code onDropped} hears how many steps found no room, at the place where they would have run.
   */
  InOrder(LongConsumer onDropped) {
    this.onDropped = onDropped;
  }

  /** A step that is dropped when too many wait. */
  void offer(Supplier<Future<?>> step) {
    if (waiting.size() < CAPACITY) {
      add(step);
    } else if (dropped++ == 0) {
      then(
          () -> {
            onDropped.accept(dropped);
            dropped = 0;
          });
    }
  }

  /** A step of our own, of which there are few. */
  void then(Runnable step) {
    add(
        () -> {
          step.run();
          return succeededFuture();
        });
  }

  private void add(Supplier<Future<?>> step) {
    waiting.add(step);
    if (!running) {
      run();
    }
  }

  private void run() {
    running = true;
    while (!waiting.isEmpty()) {
      Future<Void> step =
          Futures.<Void>attempt(() -> waiting.removeFirst().get().mapEmpty())
              .onFailure(MmsException::from);
      if (!step.isComplete()) {
        step.onComplete(done -> run());
        return;
      }
    }
    running = false;
  }
}
