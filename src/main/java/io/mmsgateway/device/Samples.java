package io.mmsgateway.device;

import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.variable.VariablePath;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads samples, and keeps the latest for callers who allow an old one. */
final class Samples {
  private static final int CAPACITY = 10_000;

  private record Kept(Sample sample, long askedAt) {}

  private final VariableReader forCallers;
  private final VariableReader forPolls;
  private final Map<VariablePath, Kept> latest = new Lru<>(CAPACITY);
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

  private Future<List<Sample>> read(VariableReader reader, List<Variable> variables) {
    long askedAt = System.nanoTime();
    long askedIn = generation;
    Iterator<Future<Typed>> readings =
        reader.read(variables.stream().map(Variable::path).toList()).iterator();
    List<Future<Sample>> samples = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      samples.add(
          Sample.of(variable, readings.next())
              .andThen(
                  read -> {
                    if (read.succeeded()
                        && read.result().error() == null
                        && askedIn == generation) {
                      latest.put(variable.path(), new Kept(read.result(), askedAt));
                    } else {
                      latest.remove(variable.path());
                    }
                  }));
    }
    return Futures.all(samples);
  }

  /** A sample that was asked for less than {@code maxAge} ago, or null. */
  @Nullable Sample recent(Variable variable, Duration maxAge) {
    Kept kept = latest.get(variable.path());
    return kept != null && System.nanoTime() - kept.askedAt() < maxAge.toNanos()
        ? kept.sample().named(variable.spelling())
        : null;
  }

  /** A change can touch any variable, and so can whatever happened while the device was away. */
  void forget() {
    generation++;
    latest.clear();
  }
}
