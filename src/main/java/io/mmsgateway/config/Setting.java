package io.mmsgateway.config;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** One place in the file, filled or not. Reading it notes a fault and goes on with the default. */
final class Setting {
  private static final int MAX_MERGE_DEPTH = 8;

  private final @Nullable Node node;
  private final String path;
  private final int line;
  private final Sources sources;
  private final Faults faults;

  Setting(@Nullable Node node, String path, int line, Sources sources, Faults faults) {
    this.node = node == null || node.getTag().equals(Tag.NULL) ? null : node;
    this.path = path;
    this.line = line;
    this.sources = sources;
    this.faults = faults;
  }

  boolean isPresent() {
    return node != null;
  }

  boolean isMap() {
    return node instanceof MappingNode;
  }

  boolean isText(String word) {
    return node instanceof ScalarNode && text().filter(word::equalsIgnoreCase).isPresent();
  }

  void fault(String fault) {
    faults.add(line, path.isEmpty() ? fault : path + ": " + fault);
  }

  /** The value, through a parser that throws {@link IllegalArgumentException}. */
  <T> Optional<T> parsed(Function<String, T> parser) {
    return text().flatMap(text -> parse(text.strip(), parser, " (found \"" + shown() + "\")"));
  }

  /** The text of the file that it names, through such a parser. */
  <T> Optional<T> file(Function<String, T> parser) {
    return parsed(name -> parser.apply(sources.read(name)));
  }

  /** As {@link #parsed}, but exactly as typed, and never shown in a fault. */
  <T> Optional<T> secret(Function<String, T> parser) {
    return text().flatMap(text -> parse(text, parser, ""));
  }

  int integer(int min, int max, int fallback) {
    return parsed(text -> Scalars.integer(text, min, max)).orElse(fallback);
  }

  /** One of the words; the first is the default. */
  String oneOf(String... words) {
    return parsed(text -> Scalars.oneOf(text, words)).orElse(words[0]);
  }

  /** Null for anything but a truth value. */
  @Nullable Boolean asBoolean() {
    if (isText("true") || isText("yes") || isText("on")) {
      return true;
    }
    return (isText("false") || isText("no") || isText("off")) ? false : null;
  }

  boolean bool(boolean fallback) {
    Boolean value = asBoolean();
    if (value == null && isPresent()) {
      fault("expected true or false");
    }
    return value == null ? fallback : value;
  }

  /** The items of a list. A single value counts as a list of one. */
  List<Setting> items() {
    if (!(node instanceof SequenceNode list)) {
      return node == null ? List.of() : List.of(this);
    }
    List<Setting> items = new ArrayList<>();
    for (Node item : list.getValue()) {
      Setting setting = at(item, path, item);
      if (setting.isPresent()) {
        items.add(setting);
      } else {
        setting.fault("an item of the list is empty");
      }
    }
    return items;
  }

  /** The items that can be read, where no two may have the same {@code identity}. */
  <T> List<T> distinct(Function<Setting, Optional<T>> reader, Function<T, Object> identity) {
    Map<Object, T> values = new LinkedHashMap<>();
    for (Setting item : items()) {
      reader
          .apply(item)
          .filter(value -> values.putIfAbsent(identity.apply(value), value) != null)
          .ifPresent(value -> item.fault(identity.apply(value) + " is listed twice"));
    }
    return List.copyOf(values.values());
  }

  /** The entries of a map whose keys the user chooses. */
  Map<String, Setting> entries() {
    return entries(node, 0);
  }

  /** Reads a map of known keys, and then notes each key that the reader did not ask for. */
  <T> T section(Function<Section, T> reader) {
    Section section = new Section(this, entries());
    T value = reader.apply(section);
    section.noteUnknownKeys();
    return value;
  }

  Setting absent(String key) {
    return new Setting(null, pathOf(key), line, sources, faults);
  }

  private Map<String, Setting> entries(@Nullable Node source, int depth) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    if (!(source instanceof MappingNode map) || depth > MAX_MERGE_DEPTH) {
      if (source != null) {
        fault(
            depth > MAX_MERGE_DEPTH
                ? "merges go more than " + MAX_MERGE_DEPTH + " deep"
                : "expected lines of key: value here");
      }
      return entries;
    }
    List<Node> merged = new ArrayList<>();
    for (NodeTuple tuple : map.getValue()) {
      Node value = tuple.getValueNode();
      if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
        merged.addAll(value instanceof SequenceNode several ? several.getValue() : List.of(value));
      } else if (tuple.getKeyNode() instanceof ScalarNode key) {
        Setting entry = at(value, pathOf(key.getValue()), key);
        Setting earlier = entries.putIfAbsent(key.getValue(), entry);
        if (earlier != null) {
          entry.fault("is given twice; the first is on line " + earlier.line);
        }
      } else {
        at(value, path, tuple.getKeyNode()).fault("a key must be plain text");
      }
    }
    merged.forEach(other -> entries(other, depth + 1).forEach(entries::putIfAbsent));
    return entries;
  }

  private <T> Optional<T> parse(String text, Function<String, T> parser, String found) {
    try {
      return Optional.of(parser.apply(text));
    } catch (IllegalArgumentException e) {
      fault(e.getMessage() + found);
      return Optional.empty();
    }
  }

  /**
   * As it was typed, since what a reference stands for may be a secret; so may a URL's user, or a
   * pasted key.
   */
  private String shown() {
    String typed = ((ScalarNode) requireNonNull(node)).getValue();
    return typed.contains("PRIVATE KEY")
        ? "a key"
        : typed.replaceFirst("(?s)//.*@", "//…@").replaceAll("\\p{Cntrl}", "?");
  }

  private Optional<String> text() {
    if (!(node instanceof ScalarNode scalar)) {
      if (node != null) {
        fault("expected a single value, not a " + (isMap() ? "map" : "list"));
      }
      return Optional.empty();
    }
    List<String> unset = new ArrayList<>();
    String text = sources.expand(scalar.getValue(), unset::add);
    unset.forEach(this::fault);
    return unset.isEmpty() ? Optional.of(text) : Optional.empty();
  }

  private Setting at(Node value, String where, Node marked) {
    return new Setting(value, where, marked.getStartMark().getLine() + 1, sources, faults);
  }

  private String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }
}
