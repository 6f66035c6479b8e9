package io.mmsgateway.device;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.MmsException;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The jobs that wait, in order of arrival, each for no longer than the device's timeout. */
final class JobQueue {
  /** Each job, with the time at which it came. */
  private final Map<Job, Long> waiting = new LinkedHashMap<>();

  private final Duration timeout;
  private final DeviceMetrics metrics;
  private final Share share;
  private final Alarm expiry;

  JobQueue(Vertx vertx, Duration timeout, DeviceMetrics metrics) {
    this.timeout = timeout;
    this.metrics = metrics;
    this.share = new Share(metrics.waiting);
    this.expiry = new Alarm(vertx);
  }

  void add(Job job) {
    waiting.put(job, System.nanoTime());
    share.set(waiting.size());
    if (!expiry.isSet()) {
      expiry.set(timeout.toMillis(), this::expire);
    }
  }

  int size() {
    return waiting.size();
  }

  /** The job that has waited longest, of those that {@link Job#runsOn run on} this association. */
  @Nullable Job first(@Nullable Link link) {
    for (Job job : waiting.keySet()) {
      if (job.runsOn(link)) {
        return job;
      }
    }
    return null;
  }

  /** A view, oldest first. */
  Collection<Job> jobs() {
    return Collections.unmodifiableSet(waiting.keySet());
  }

  void remove(Job job) {
    metrics.waited(System.nanoTime() - requireNonNull(waiting.remove(job)));
    share.set(waiting.size());
  }

  void failAll(MmsException cause) {
    expiry.cancel();
    fail(List.copyOf(waiting.keySet()), cause);
  }

  private void expire() {
    List<Job> late = new ArrayList<>();
    for (Map.Entry<Job, Long> entry : waiting.entrySet()) {
      long left = timeout.toNanos() - (System.nanoTime() - entry.getValue());
      if (left > 0) {
        expiry.set(TimeUnit.NANOSECONDS.toMillis(left) + 1, this::expire);
        break;
      }
      late.add(entry.getKey());
    }
    fail(
        late,
        new MmsException(
            MmsException.Kind.TIMED_OUT,
            "timeout",
            "the device had no room for the request within "
                + timeout.toMillis()
                + " ms; nothing was sent"));
  }

  private void fail(List<Job> jobs, MmsException cause) {
    jobs.forEach(this::remove);
    jobs.forEach(job -> job.fail(cause));
  }
}
