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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that wait, each for no longer than the device's timeout. Callers' own come before bulk
 * work, which still gets every fourth turn; within each the order is that of arrival.
 */
final class JobQueue {
  private static final int TURNS_TO_ONE_IN_BULK = 3;

  /** Each job, with the time at which it came. */
  private final Map<Job, Long> prompt = new LinkedHashMap<>();

  private final Map<Job, Long> bulk = new LinkedHashMap<>();
  private final Duration timeout;
  private final DeviceMetrics metrics;
  private final Share share;
  private final Alarm expiry;
  private int overtaken;
  private int polls;

  JobQueue(Vertx vertx, Duration timeout, DeviceMetrics metrics) {
    this.timeout = timeout;
    this.metrics = metrics;
    this.share = new Share(metrics.waiting);
    this.expiry = new Alarm(vertx);
  }

  void add(Job job) {
    line(job.isBulk()).put(job, System.nanoTime());
    polls += job.isPoll() ? 1 : 0;
    share.set(size());
    if (!expiry.isSet()) {
      expiry.set(timeout.toMillis(), this::expire);
    }
  }

  int size() {
    return prompt.size() + bulk.size();
  }

  int sizeWithoutPolls() {
    return size() - polls;
  }

  /** Whether one waits that {@link Job#runsOn runs on} this association. */
  boolean hasFor(@Nullable Link link) {
    return first(prompt, link) != null || first(bulk, link) != null;
  }

  /** Removes the job whose turn it is on this association. */
  @Nullable Job take(Link link) {
    Job job = first(prompt, link);
    Job inBulk = first(bulk, link);
    if (inBulk != null && (job == null || overtaken++ == TURNS_TO_ONE_IN_BULK)) {
      overtaken = 0;
      job = inBulk;
    }
    if (job != null) {
      remove(job);
    }
    return job;
  }

  /** A view, oldest first. */
  Collection<Job> jobs(boolean inBulk) {
    return Collections.unmodifiableSet(line(inBulk).keySet());
  }

  void remove(Job job) {
    metrics.waited(System.nanoTime() - requireNonNull(line(job.isBulk()).remove(job)));
    polls -= job.isPoll() ? 1 : 0;
    share.set(size());
  }

  void failAll(MmsException cause) {
    expiry.cancel();
    fail(Stream.concat(prompt.keySet().stream(), bulk.keySet().stream()).toList(), cause);
  }

  private Map<Job, Long> line(boolean inBulk) {
    return inBulk ? bulk : prompt;
  }

  private static @Nullable Job first(Map<Job, Long> line, @Nullable Link link) {
    for (Job job : line.keySet()) {
      if (job.runsOn(link)) {
        return job;
      }
    }
    return null;
  }

  private void expire() {
    List<Job> late = new ArrayList<>();
    long soonest = Long.MAX_VALUE;
    for (Map<Job, Long> line : List.of(prompt, bulk)) {
      for (Map.Entry<Job, Long> entry : line.entrySet()) {
        long left = timeout.toNanos() - (System.nanoTime() - entry.getValue());
        if (left > 0) {
          soonest = Math.min(soonest, left);
          break;
        }
        late.add(entry.getKey());
      }
    }
    if (soonest != Long.MAX_VALUE) {
      expiry.set(TimeUnit.NANOSECONDS.toMillis(soonest) + 1, this::expire);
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
