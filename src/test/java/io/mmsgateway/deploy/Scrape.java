package io.mmsgateway.deploy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The series of one scrape, to hold queries against. */
final class Scrape {
  /** What Prometheus adds. */
  private static final Set<String> TARGET_LABELS = Set.of("job", "instance", "namespace");

  private static final Set<String> NOT_SCRAPED = Set.of("up", "and", "or", "unless", "bool", "Inf");
  private static final String GROUPING = "\\b(?:by|without|on|ignoring) \\(([^)]*)\\)";
  private static final String LABEL = "(\\w+)(=~|!~|!=|=)\"([^\"]*)\"";

  /** The values of each label of each metric. */
  private final Map<String, Map<String, Set<String>>> metrics = new HashMap<>();

  Scrape(String text) {
    for (MatchResult series : find("(?m)^(\\w+)(.*)", text)) {
      Map<String, Set<String>> labels =
          metrics.computeIfAbsent(series.group(1), name -> new HashMap<>());
      for (MatchResult label : find(LABEL, series.group(2))) {
        labels.computeIfAbsent(label.group(1), name -> new HashSet<>()).add(label.group(3));
      }
    }
  }

  /** The metrics, labels and label values that a query and its caption use, and that are absent. */
  List<String> lacks(String query, String caption) {
    List<String> absent = new ArrayList<>();
    Set<String> available = new HashSet<>(TARGET_LABELS);
    String selectors = query.replaceAll(GROUPING, "").replaceAll("\\[[$\\w]+]", "");
    for (MatchResult selector : find("\\b([A-Za-z_]\\w*+)(?! *\\()(\\{[^}]*})?", selectors)) {
      String name = selector.group(1);
      if (metrics.containsKey(name)) {
        available.addAll(metrics.get(name).keySet());
        absent.addAll(unmatched(name, selector.group()));
      } else if (!NOT_SCRAPED.contains(name)) {
        absent.add(name);
      }
    }
    List<MatchResult> used = new ArrayList<>(find("\\{\\{ *(?:\\$labels\\.)?(\\w+) *}}", caption));
    find(GROUPING, query).forEach(grouping -> used.addAll(find("(\\w+)", grouping.group(1))));
    used.stream()
        .map(label -> label.group(1))
        .filter(label -> !available.contains(label))
        .forEach(absent::add);
    return absent;
  }

  private List<String> unmatched(String metric, String selector) {
    List<String> absent = new ArrayList<>();
    for (MatchResult matcher : find(LABEL, selector)) {
      Set<String> values = metrics.get(metric).getOrDefault(matcher.group(1), Set.of());
      for (String value : matcher.group(3).split("\\|", -1)) {
        boolean found = value.startsWith("$") ? !values.isEmpty() : values.contains(value);
        if (!found && !TARGET_LABELS.contains(matcher.group(1))) {
          absent.add(matcher.group(1) + "=" + value);
        }
      }
    }
    return absent;
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }
}
