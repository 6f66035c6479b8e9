package io.mmsgateway.profile.iec61850.scl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An element of an SCL file, with those of its children that matter here. */
public record Element(
    String tag, int line, Map<String, String> attributes, List<Element> children, String text) {
  /** Empty where it is absent. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public boolean flag(String attribute, boolean usual) {
    return get(attribute).isEmpty()
        ? usual
        : get(attribute).equalsIgnoreCase("true") || get(attribute).equals("1");
  }

  /** {@code usual} stands in for nonsense too. */
  public long number(String attribute, long usual) {
    return get(attribute).matches("[+-]?[0-9]{1,18}") ? Long.parseLong(get(attribute)) : usual;
  }

  /** The elements at the end of a path of tags. */
  public Stream<Element> all(String... path) {
    Stream<Element> found = Stream.of(this);
    for (String step : path) {
      found =
          found
              .flatMap(element -> element.children.stream())
              .filter(child -> child.tag.equals(step));
    }
    return found;
  }

  public Optional<Element> first(String... path) {
    return all(path).findFirst();
  }
}
