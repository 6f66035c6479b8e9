package io.mmsgateway.device;

import io.mmsgateway.config.DeviceConfig;
import io.vertx.core.Vertx;
import java.util.concurrent.TimeUnit;

/** Reads one group of variables at a steady rate while the device is connected. */
final class Poller {
  private final DeviceConfig.Poll poll;
  private final Samples samples;
  private final ValueTopics topics;
  private final DeviceMetrics metrics;
  private final Alarm next;
  private long dueAt;
  private boolean reading;

  Poller(
      Vertx vertx,
      DeviceConfig.Poll poll,
      Samples samples,
      ValueTopics topics,
      DeviceMetrics metrics) {
    this.poll = poll;
    this.samples = samples;
    this.topics = topics;
    this.metrics = metrics;
    this.next = new Alarm(vertx);
  }

  void start() {
    dueAt = System.nanoTime();
    tick();
  }

  void stop() {
    next.cancel();
  }

  private void tick() {
    long period = poll.every().toNanos();
    long missed = Math.max(0, System.nanoTime() - dueAt) / period;
    dueAt += (missed + 1) * period;
    next.set(TimeUnit.NANOSECONDS.toMillis(dueAt - System.nanoTime()), this::tick);
    if (reading) {
      metrics.overran();
      return;
    }
    reading = true;
    samples
        .read(poll.variables())
        .onComplete(done -> reading = false)
        .onSuccess(
            read -> {
              // What was read before the device was lost must not undo the stale mark.
              if (next.isSet()) {
                read.forEach(sample -> topics.offer(sample, poll.deadband()));
              }
            });
  }
}
