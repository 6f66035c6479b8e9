package io.mmsgateway.mqtt;

import io.mmsgateway.outbox.Daemons;
import io.mmsgateway.outbox.Outbox;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** A thread that connects again and again, with pauses that grow, and is woken by the outbox. */
final class Worker {
  private static final long FIRST_PAUSE_MILLIS = 200;
  private static final long LONGEST_PAUSE_MILLIS = 5000;

  /** One connection, from its start to its end. */
  interface Round {
    /** Says whether it was of any use. */
    boolean run() throws InterruptedException;
  }

  private final Outbox outbox;
  private final Thread thread;
  private final Runnable wake = this::wake;
  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private volatile long stopBy;

  Worker(String name, Outbox outbox, Round round) {
    this.outbox = outbox;
    this.thread = Daemons.named(name).newThread(() -> repeat(round));
  }

  void start() {
    outbox.listen(wake);
    thread.start();
  }

  void wake() {
    if (news.availablePermits() == 0) {
      news.release();
    }
  }

  /** Until it is woken, or for this long. */
  void pause(long millis) throws InterruptedException {
    var unused = news.tryAcquire(millis, TimeUnit.MILLISECONDS);
  }

  /** False if its thread has died unasked. */
  boolean isRunning() {
    return thread.isAlive() || isStopping();
  }

  boolean isStopping() {
    return stopping.getCount() == 0;
  }

  /** Whether it is stopping, and its time for that is up. */
  boolean isOverdue() {
    return isStopping() && System.nanoTime() - stopBy > 0;
  }

  void stop(Duration grace) {
    stopBy = System.nanoTime() + grace.toNanos();
    stopping.countDown();
    wake();
  }

  /** After {@link #stop}; waits for that time, and for a goodbye. */
  void awaitEnd() {
    try {
      thread.join(
          Math.max(0, TimeUnit.NANOSECONDS.toMillis(stopBy - System.nanoTime()))
              + BrokerClient.GOODBYE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
    outbox.unlisten(wake);
  }

  private void repeat(Round round) {
    long pause = FIRST_PAUSE_MILLIS;
    try {
      do {
        pause = round.run() ? FIRST_PAUSE_MILLIS : Math.min(LONGEST_PAUSE_MILLIS, pause * 2);
      } while (!stopping.await(
          ThreadLocalRandom.current().nextLong(pause / 2, pause), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
