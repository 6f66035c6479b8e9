package io.mmsgateway.device;

import io.vertx.core.Vertx;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the value topics of one data set current. A buffered report can be old, so one that may be
 * is only taken as a reason to read the members.
 */
final class ReportTopics {
  private static final long RETRY_MILLIS = 2000;

  private final Alarm retry;
  private final DataSet dataSet;
  private final Channel channel;
  private final ValueTopics topics;
  private final Map<Integer, Sample> latest = new HashMap<>();

  /** What may be old, in case the device will not let it be read. */
  private final Map<Integer, Sample> doubted = new HashMap<>();

  /** The members that reports have updated since the read under way began. */
  private final Set<Integer> overtaken = new HashSet<>();

  private boolean reading;
  private boolean readAgain;
  private boolean closed;

  ReportTopics(Vertx vertx, DataSet dataSet, Channel channel, ValueTopics topics) {
    this.retry = new Alarm(vertx);
    this.dataSet = dataSet;
    this.channel = channel;
    this.topics = topics;
  }

  /**
   * For a buffered report. {@code replaying} is true while the device may still be emptying its
   * buffer.
   */
  boolean mayBeOld(Map<Integer, Sample> samples, boolean replaying) {
    return replaying || samples.values().stream().anyMatch(this::isOlderThanItsTopic);
  }

  void onReport(Map<Integer, Sample> samples, boolean mayBeOld) {
    if (mayBeOld) {
      doubted.putAll(samples);
      refresh();
      return;
    }
    if (reading) {
      overtaken.addAll(samples.keySet());
    }
    doubted.keySet().removeAll(samples.keySet());
    publish(samples);
  }

  void refresh() {
    readAgain = reading;
    if (reading || closed) {
      return;
    }
    reading = true;
    overtaken.clear();
    dataSet
        .read(channel.samples)
        .onComplete(
            read -> {
              reading = false;
              if (read.succeeded() && !closed) {
                Map<Integer, Sample> current = read.result();
                current.keySet().removeAll(overtaken);
                current.replaceAll(
                    (position, sample) ->
                        sample.error() == null || sample.error().isUnanswered()
                            ? sample
                            : doubted.getOrDefault(position, sample));
                publish(current);
                if (!readAgain) {
                  doubted
                      .keySet()
                      .removeIf(
                          position ->
                              current.containsKey(position)
                                  && current.get(position).error() == null);
                }
                if (current.values().stream()
                    .anyMatch(sample -> sample.error() != null && sample.error().isUnanswered())) {
                  retry.set(RETRY_MILLIS, this::refresh);
                }
              }
              if (readAgain) {
                refresh();
              }
            });
  }

  /** What was read before the device was lost must not undo the stale mark. */
  void close() {
    closed = true;
    retry.cancel();
  }

  private boolean isOlderThanItsTopic(Sample sample) {
    Instant current = topics.timeOf(sample.variable());
    Instant time = sample.stamp().time();
    return current != null && time != null && time.isBefore(current);
  }

  private void publish(Map<Integer, Sample> samples) {
    if (!dataSet.isScattered()) {
      samples.forEach(this::offer);
      return;
    }
    // A q that changes by itself changes the quality of its value too.
    latest.putAll(samples);
    latest.forEach(
        (position, sample) -> {
          if (samples.containsKey(position) || samples.containsKey(dataSet.qualityOf(position))) {
            offer(position, DataSet.withQuality(sample, latest.get(dataSet.qualityOf(position))));
          }
        });
  }

  private void offer(int position, Sample sample) {
    if (dataSet.members.get(position).path() != null) {
      topics.offer(sample, BigDecimal.ZERO);
    }
  }
}
