package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.jspecify.annotations.Nullable;

/**
 * What one DBIRTH has declared. Variables can overlap, like a structure and its component, and then
 * share a metric. Any thread may read it.
 */
final class Declaration {
  static final Declaration NOTHING = new Declaration(List.of(), variable -> null);

  private record Source(String variable, String part) {}

  private final Map<String, Layout> layouts = new HashMap<>();
  private final Map<String, DataType> types = new LinkedHashMap<>();
  private final Map<String, List<Source>> sources = new HashMap<>();

  /** Leaves out a variable that has no layout yet. */
  Declaration(Collection<Reading> current, Function<String, @Nullable Layout> known) {
    Map<String, Reading> best = new HashMap<>();
    for (Reading reading : current) {
      Layout layout = known.apply(reading.variable());
      if (layout != null && reading.fits(layout)) {
        layouts.put(reading.variable(), layout);
        layout
            .types()
            .forEach(
                (part, type) -> {
                  String name = Layout.name(reading.variable(), part);
                  sources
                      .computeIfAbsent(name, unused -> new ArrayList<>(1))
                      .add(new Source(reading.variable(), part));
                  Reading other = best.get(name);
                  if (other == null || reading.supersedes(other)) {
                    best.put(name, reading);
                    types.put(name, type);
                  }
                });
      }
    }
  }

  @Nullable DataType typeOf(String metric) {
    return types.get(metric);
  }

  boolean has(String variable) {
    return layouts.containsKey(variable);
  }

  boolean takes(Reading reading) {
    return reading.fits(layouts.get(reading.variable()));
  }

  List<Metric> birth(Function<String, @Nullable Reading> current) {
    return types.keySet().stream()
        .flatMap(name -> metric(name, current).stream())
        .map(Metric.Builder::build)
        .toList();
  }

  /**
   * For a current reading that it takes. Leaves out what a host knows already from {@code before}.
   */
  List<Metric.Builder> data(
      Reading reading, @Nullable Reading before, Function<String, @Nullable Reading> current) {
    List<Metric.Builder> metrics = new ArrayList<>();
    for (String part : requireNonNull(layouts.get(reading.variable())).types().keySet()) {
      String name = Layout.name(reading.variable(), part);
      if (before == null
          || !reading.repeats(before, part)
          || requireNonNull(sources.get(name)).size() > 1) {
        metric(name, current).ifPresent(metrics::add);
      }
    }
    return metrics;
  }

  /** For one that it takes. */
  List<Metric.Builder> history(Reading reading) {
    return data(reading, null, variable -> variable.equals(reading.variable()) ? reading : null);
  }

  /** From the best of the readings that have it. */
  private Optional<Metric.Builder> metric(
      String name, Function<String, @Nullable Reading> readings) {
    DataType type = requireNonNull(types.get(name));
    Reading best = null;
    String part = "";
    for (Source source : requireNonNull(sources.get(name))) {
      Reading reading = readings.apply(source.variable());
      if (reading != null
          && reading.fits(source.part(), type)
          && (best == null || reading.supersedes(best))) {
        best = reading;
        part = source.part();
      }
    }
    return best == null ? Optional.empty() : Optional.of(best.toMetric(name, part, type));
  }
}
