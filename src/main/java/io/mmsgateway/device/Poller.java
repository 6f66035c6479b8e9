package io.mmsgateway.device;

import io.mmsgateway.config.DeviceConfig;
import java.util.concurrent.TimeUnit;

/** Reads one group of variables at a steady rate while the device is connected. */
final class Poller {
  private static final long LONGEST_FIRST_WAIT = TimeUnit.SECONDS.toNanos(1);

  private static final long LONGEST_MARGIN = TimeUnit.SECONDS.toNanos(5);
  private static final long LONGEST_YIELD = TimeUnit.MINUTES.toNanos(1);

  private final DeviceConfig.Poll poll;
  private final Samples samples;
  private final ValueTopics topics;
  private final DeviceMetrics metrics;
  private final Alarm next;
  private final PollPacing pacing;

  /** Its place in its period, from 0 to 1, which does not depend on when the device connects. */
  private final double phase;

  private long dueAt;
  private boolean reading;
  private boolean begun;
  private long startedAt;

  Poller(
      Plant plant,
      DeviceConfig.Poll poll,
      Samples samples,
      ValueTopics topics,
      DeviceMetrics metrics) {
    this.poll = poll;
    this.pacing = plant.pacing();
    this.samples = samples;
    this.topics = topics;
    this.metrics = metrics;
    this.next = new Alarm(plant.vertx());
    this.phase = pacing.nextPhase();
  }

  /** The first values come within a second, however long the period, unless many others are due. */
  void start() {
    long period = poll.every().toNanos();
    long now = System.nanoTime();
    begun = false;
    startedAt = now;
    dueAt = now + Math.floorMod((long) (phase * period) - now, period);
    next.set(
        TimeUnit.NANOSECONDS.toMillis(
            dueAt - now <= LONGEST_FIRST_WAIT ? dueAt - now : (long) (phase * LONGEST_FIRST_WAIT)),
        this::tick);
  }

  void stop() {
    next.cancel();
  }

  private void tick() {
    long period = poll.every().toNanos();
    long now = System.nanoTime();

    if (!begun
        && now - startedAt < LONGEST_YIELD
        && !pacing.admitsFirstPoll(poll.variables().size())) {
      next.set(TimeUnit.NANOSECONDS.toMillis(LONGEST_FIRST_WAIT), this::tick);
      return;
    }
    // The next of its places that leaves this read its time.
    long margin = Math.min(begun ? period / 2 : period * 9 / 10, LONGEST_MARGIN);
    long steps = Math.max(0, Math.floorDiv(now + margin - dueAt, period) + 1);
    dueAt += steps * period;
    if (begun && steps > 1) {
      metrics.overran(steps - 1);
    }
    begun = true;
    next.set(TimeUnit.NANOSECONDS.toMillis(dueAt - now), this::tick);
    if (reading) {
      metrics.overran(1);
      return;
    }
    reading = true;
    samples
        .poll(poll.variables())
        .onComplete(done -> reading = false)
        .onSuccess(
            read -> {
              // What was read before the device was lost must not undo the stale mark.
              if (next.isSet()) {
                read.forEach(sample -> topics.offerPolled(sample, poll.deadband(), now));
              }
            });
  }
}
