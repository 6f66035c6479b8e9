package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Runs steps one after another, so that notifications keep their order while one waits for a type.
 */
final class InOrder {
  /** Steps that wait may hold this much, counted as on the wire. */
  private static final long CAPACITY = 2 << 20;

  private static final long LEAST_WEIGHT = 128;

  private record Step(Supplier<Future<?>> work, long weight) {}

  private final Deque<Step> waiting = new ArrayDeque<>();
  private final LongConsumer onDropped;
  private boolean running;
  private long weight;
  private long dropped;

  /**
   * {@code onDropped} hears how many steps found no room, at the place where they would have run.
   */
  InOrder(LongConsumer onDropped) {
    this.onDropped = onDropped;
  }

  /** A step that is dropped when too much waits. Its size is asked for only if it has to wait. */
  void offer(LongSupplier size, Supplier<Future<?>> step) {
    offer(CAPACITY, running ? Math.max(LEAST_WEIGHT, size.getAsLong()) : 0, step);
  }

  /** A step for which there is room after the others have none. */
  void offerUrgent(long size, Runnable step) {
    offer(2 * CAPACITY, size, finished(step));
  }

  /** A step of our own, of which there are few. */
  void then(Runnable step) {
    add(new Step(finished(step), 0));
  }

  private void offer(long capacity, long size, Supplier<Future<?>> step) {
    if (weight < capacity) {
      add(new Step(step, size));
    } else if (dropped++ == 0) {
      then(
          () -> {
            onDropped.accept(dropped);
            dropped = 0;
          });
    }
  }

  private void add(Step step) {
    waiting.add(step);
    weight += step.weight();
    if (!running) {
      run();
    }
  }

  private void run() {
    running = true;
    while (!waiting.isEmpty()) {
      Step step = waiting.removeFirst();
      weight -= step.weight();
      Future<Void> done =
          Futures.<Void>attempt(() -> step.work().get().mapEmpty()).onFailure(MmsException::from);
      if (!done.isComplete()) {
        done.onComplete(unused -> run());
        return;
      }
    }
    running = false;
  }

  private static Supplier<Future<?>> finished(Runnable step) {
    return () -> {
      step.run();
      return succeededFuture();
    };
  }
}
