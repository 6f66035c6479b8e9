package io.mmsgateway.config;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects what is wrong with a file, so that all of it is told at once. */
final class Faults {
  private final String source;
  private final SortedMap<Integer, Set<String>> byLine = new TreeMap<>();

  Faults(String source) {
    this.source = source;
  }

  void add(int line, String fault) {
    byLine
        .computeIfAbsent(line, unused -> new LinkedHashSet<>())
        .add(source + ":" + line + ": " + fault);
  }

  void throwIfAny() {
    if (!byLine.isEmpty()) {
      throw new ConfigException(byLine.values().stream().flatMap(Set::stream).toList());
    }
  }
}
