package io.mmsgateway.mms;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/** Ways to combine futures that Vert.x lacks. */
public final class Futures {
  private Futures() {}

  /** All the results in order, or the first failure. */
  public static <T> Future<List<T>> all(List<Future<T>> futures) {
    List<T> results = new ArrayList<>(futures.size());
    for (Future<T> future : futures) {
      if (!future.succeeded()) {
        return Future.all(futures).map(done -> futures.stream().map(Future::result).toList());
      }
      results.add(future.result());
    }
    return succeededFuture(results);
  }

  /** Completes when all have, whether they failed or not. */
  public static Future<Void> settled(List<? extends Future<?>> futures) {
    Promise<Void> done = Promise.promise();
    settle(List.<Future<?>>copyOf(futures).iterator(), done);
    return done.future();
  }

  /**
   * One step after another, until one fails. A loop, so that steps that are done at once do not
   * fill the stack.
   */
  public static <T> Future<Void> inTurn(Iterable<T> items, Function<T, Future<?>> step) {
    Promise<Void> done = Promise.promise();
    proceed(items.iterator(), step, done);
    return done.future();
  }

  /** Runs a step again and again, for as long as it gives true. */
  public static Future<Void> repeat(Supplier<Future<Boolean>> step) {
    AtomicBoolean more = new AtomicBoolean(true);
    Iterator<Boolean> rounds =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return more.get();
          }

          @Override
          public Boolean next() {
            return true;
          }
        };
    Promise<Void> done = Promise.promise();
    proceed(
        rounds,
        round -> step.get().andThen(result -> more.set(result.succeeded() && result.result())),
        done);
    return done.future();
  }

  /**
   * Runs {@code cleanUp} after the work, whatever became of it. The work's own failure comes first.
   */
  public static <T> Future<T> always(Future<T> work, Supplier<Future<?>> cleanUp) {
    return work.transform(
        outcome ->
            attempt(() -> cleanUp.get().mapEmpty())
                .transform(
                    cleaned ->
                        outcome.failed() || cleaned.succeeded()
                            ? work
                            : failedFuture(cleaned.cause())));
  }

  /** Turns what {@code step} throws into a failure. */
  public static <T> Future<T> attempt(Supplier<Future<T>> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      return failedFuture(e);
    }
  }

  /** Waits for one at a time, since those of one answer complete together. */
  private static void settle(Iterator<Future<?>> futures, Promise<Void> done) {
    while (futures.hasNext()) {
      Future<?> next = futures.next();
      if (!next.isComplete()) {
        next.onComplete(unused -> settle(futures, done));
        return;
      }
    }
    done.complete();
  }

  private static <T> void proceed(
      Iterator<T> items, Function<T, Future<?>> step, Promise<Void> done) {
    while (items.hasNext()) {
      Future<Void> current = attempt(() -> step.apply(items.next()).mapEmpty());
      if (!current.succeeded()) {
        current.onSuccess(unused -> proceed(items, step, done)).onFailure(done::fail);
        return;
      }
    }
    done.complete();
  }
}
