package io.mmsgateway.device;

import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.variable.VariablePath;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads samples, and keeps the latest for callers who allow an old one. */
final class Samples {
  private static final int CAPACITY = 100_000;

  /**
   * Most polls find what the last one found. Then only these numbers change, and the collector has
   * nothing new to keep.
   */
  private static final class Kept {
    final Typed typed;
    final Sample sample;
    long askedAt;
    long receivedMillis;

    Kept(Typed typed, Sample sample) {
      this.typed = typed;
      this.sample = sample;
    }

    Sample as(String spelling, Instant received) {
      return new Sample(spelling, sample.value(), received, sample.stamp(), null);
    }
  }

  private final VariableReader forCallers;
  private final VariableReader forPolls;
  private final Map<VariablePath, Kept> latest = new LinkedHashMap<>();
  private long generation;

  Samples(VariableReader forCallers, VariableReader forPolls) {
    this.forCallers = forCallers;
    this.forPolls = forPolls;
  }

  Future<List<Sample>> read(List<Variable> variables) {
    return read(forCallers, variables);
  }

  /** The same, after whatever callers wait for. */
  Future<List<Sample>> poll(List<Variable> variables) {
    return read(forPolls, variables);
  }

  /** A sample that was asked for less than {@code maxAge} ago, or null. */
  @Nullable Sample recent(Variable variable, Duration maxAge) {
    Kept kept = latest.get(variable.path());
    return kept != null && System.nanoTime() - kept.askedAt < maxAge.toNanos()
        ? kept.as(variable.spelling(), Instant.ofEpochMilli(kept.receivedMillis))
        : null;
  }

  /** A change can touch any variable, and so can whatever happened while the device was away. */
  void forget() {
    generation++;
    latest.clear();
  }

  private Future<List<Sample>> read(VariableReader reader, List<Variable> variables) {
    long askedAt = System.nanoTime();
    long askedIn = generation;
    List<VariablePath> paths = new ArrayList<>(variables.size());
    variables.forEach(variable -> paths.add(variable.path()));
    List<Future<Typed>> readings = reader.read(paths);
    return Futures.settled(readings)
        .map(
            done -> {
              List<Sample> samples = new ArrayList<>(variables.size());
              for (Future<Typed> reading : readings) {
                samples.add(
                    take(variables.get(samples.size()), reading, askedAt, askedIn == generation));
              }
              return samples;
            });
  }

  private Sample take(
      Variable variable, AsyncResult<Typed> reading, long askedAt, boolean current) {
    Kept kept = latest.get(variable.path());
    Typed typed = reading.result();
    // A long poll can end after a caller has read the same variable again.
    if (kept != null
        && typed != null
        && kept.askedAt - askedAt > 0
        && kept.receivedMillis >= typed.received().toEpochMilli()) {
      return Sample.of(variable.spelling(), variable.path(), reading);
    }
    if (typed == null
        || kept == null
        || !current
        || !kept.typed.data().equals(typed.data())
        || !Objects.equals(kept.typed.type(), typed.type())) {
      Sample sample = Sample.of(variable.spelling(), variable.path(), reading);
      latest.remove(variable.path());
      if (typed == null || sample.error() != null || !current) {
        return sample;
      }
      if (latest.size() == CAPACITY) {
        latest.remove(latest.keySet().iterator().next());
      }
      kept = new Kept(typed, sample);
      latest.put(variable.path(), kept);
    }
    kept.askedAt = askedAt;
    kept.receivedMillis = typed.received().toEpochMilli();
    return kept.as(variable.spelling(), typed.received());
  }
}
