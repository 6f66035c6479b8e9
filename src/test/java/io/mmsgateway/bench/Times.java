package io.mmsgateway.bench;

import org.HdrHistogram.Histogram;

/** How long some things took. */
final class Times {
  private final Histogram nanos = new Histogram(3);

  synchronized void addSince(long start) {
    nanos.recordValue(Math.max(0, System.nanoTime() - start));
  }

  synchronized long count() {
    return nanos.getTotalCount();
  }

  synchronized double millis(double percentile) {
    return nanos.getValueAtPercentile(percentile) / 1e6;
  }
}
