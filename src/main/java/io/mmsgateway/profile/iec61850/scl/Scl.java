package io.mmsgateway.profile.iec61850.scl;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An SCL file. Its methods throw {@link SclException}. */
public record Scl(String source, Element root) {
  private static final int NAMES_SHOWN = 20;

  /** Addresses, data set names and report blocks of every IED: little, however large the file. */
  public static Scl outline(InputStream octets, String source) throws IOException {
    return new Scl(source, SclReader.read(octets, source, Set.of()));
  }

  /** All about some of the IEDs. */
  public static Scl detail(InputStream octets, String source, Set<String> ieds) throws IOException {
    return new Scl(source, SclReader.read(octets, source, ieds));
  }

  /** The IED of that name, or with null all; never none. */
  public List<Element> ieds(@Nullable String name) {
    List<Element> all = root.all("IED").toList();
    List<Element> chosen =
        all.stream().filter(ied -> name == null || ied.get("name").equals(name)).toList();
    if (chosen.isEmpty()) {
      throw new SclException(
          source
              + (all.isEmpty()
                  ? " describes no IED"
                  : " has no IED named " + name + "; it has " + names(all)));
    }
    return chosen;
  }

  public static String names(List<Element> ieds) {
    return ieds.stream()
        .limit(NAMES_SHOWN)
        .map(ied -> ied.get("name"))
        .collect(
            joining(
                ", ",
                "",
                ieds.size() > NAMES_SHOWN ? " and " + (ieds.size() - NAMES_SHOWN) + " more" : ""));
  }

  /** A message about an element, with its place. */
  public String about(Element element, String message) {
    return source + ":" + element.line() + ": " + message.replaceAll("\\p{Cc}", "?");
  }

  public static String domain(Element ied, Element logicalDevice) {
    return logicalDevice.get("ldName").isEmpty()
        ? ied.get("name") + logicalDevice.get("inst")
        : logicalDevice.get("ldName");
  }

  public static String nodeName(Element node) {
    return node.tag().equals("LN0")
        ? "LLN0"
        : node.get("prefix") + node.get("lnClass") + node.get("inst");
  }

  /**
   * The data set that a control block of this node names. Some tools put the node's name before it.
   */
  public static Optional<Element> dataSet(Element node, Element block) {
    String name = block.get("datSet");
    return Stream.of(name, name.replaceFirst("^.*?[$.]", ""), nodeName(node) + "$" + name)
        .flatMap(
            spelling ->
                node.all("DataSet")
                    .filter(set -> !name.isEmpty() && set.get("name").equals(spelling)))
        .findFirst();
  }
}
