package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final Map<String, Layout> layouts = new HashMap<>();
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final Set<String> shared = new HashSet<>();

  /** {@code variable} gives the metric its value in the birth. */
  private record Source(String variable, String part, DataType type) {}

  /** Leaves out a variable that has no layout yet. */
  Declaration(Collection<Reading> current, Function<String, @Nullable Layout> known) {
    Map<String, Reading> chosen = new HashMap<>();
    for (Reading reading : current) {
      Layout layout = known.apply(reading.variable());
      if (layout != null && reading.fits(layout)) {
        layouts.put(reading.variable(), layout);
        layout
            .types()
            .forEach(
                (part, type) -> {
                  String name = Layout.name(reading.variable(), part);
                  Reading other = chosen.get(name);
                  if (other != null) {
                    shared.add(name);
                  }
                  if (other == null || reading.supersedes(other)) {
                    chosen.put(name, reading);
                    sources.put(name, new Source(reading.variable(), part, type));
                  }
                });
      }
    }
  }

  @Nullable DataType typeOf(String metric) {
    Source source = sources.get(metric);
    return source == null ? null : source.type();
  }

  boolean has(String variable) {
    return layouts.containsKey(variable);
  }

  boolean takes(Reading reading) {
    return reading.fits(layouts.get(reading.variable()));
  }

  List<Metric> birth(Function<String, Reading> current) {
    return sources.entrySet().stream()
        .map(
            metric ->
                current
                    .apply(metric.getValue().variable())
                    .toMetric(metric.getKey(), metric.getValue().part(), metric.getValue().type())
                    .build())
        .toList();
  }

  /** For one that it takes. Leaves out what a host knows already from {@code before}. */
  List<Metric.Builder> data(Reading reading, @Nullable Reading before) {
    List<Metric.Builder> metrics = new ArrayList<>();
    for (String part : requireNonNull(layouts.get(reading.variable())).types().keySet()) {
      String name = Layout.name(reading.variable(), part);
      DataType type = requireNonNull(typeOf(name));
      if (shared.contains(name)
          ? reading.parts() == null
              || MetricValues.fits(type, requireNonNull(reading.parts().get(part)))
          : before == null || !reading.repeats(before, part)) {
        metrics.add(reading.toMetric(name, part, type));
      }
    }
    return metrics;
  }
}
