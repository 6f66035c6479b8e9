package io.mmsgateway.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueFitter;
import io.mmsgateway.profile.iec61850.Blanks;
import io.mmsgateway.profile.iec61850.Trigger;
import io.mmsgateway.profile.iec61850.scl.Element;
import io.mmsgateway.profile.iec61850.scl.Scl;
import io.mmsgateway.profile.iec61850.scl.SclException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds logical nodes from the templates of an SCL file. What a template lacks is left out, with a
 * warning.
 */
final class IedTypes {
  /** The order of IEC 61850-8-1; others follow. */
  private static final List<String> CONSTRAINTS =
      List.of("MX", "ST", "CO", "CF", "DC", "SP", "SG", "SV", "SE", "EX");

  private static final Map<String, Trigger> TRIGGERS =
      Map.of(
          "dchg",
          Trigger.DATA_CHANGE,
          "qchg",
          Trigger.QUALITY_CHANGE,
          "dupd",
          Trigger.DATA_UPDATE,
          "period",
          Trigger.INTEGRITY);
  private static final Pattern SIZED =
      Pattern.compile("(INT|FLOAT|VisString|Unicode|Octet)([0-9]{1,4})(U?)");
  private static final int MAX_DEPTH = 12;
  private static final int MAX_ELEMENTS = 10_000;
  private static final int MAX_ATTRIBUTES = 2_000_000;

  private static final Map<String, TypeDescription> FIXED =
      Map.ofEntries(
          Map.entry("BOOLEAN", new TypeDescription.Bool()),
          Map.entry("Timestamp", new TypeDescription.Utc()),
          Map.entry("EntryTime", new TypeDescription.BinaryTime(true)),
          Map.entry("Quality", new TypeDescription.BitField(-13)),
          Map.entry("Dbpos", new TypeDescription.BitField(2)),
          Map.entry("Tcmd", new TypeDescription.BitField(2)),
          Map.entry("Check", new TypeDescription.BitField(-2)),
          Map.entry("TrgOps", new TypeDescription.BitField(-6)),
          Map.entry("OptFlds", new TypeDescription.BitField(-10)),
          Map.entry("SvOptFlds", new TypeDescription.BitField(-5)),
          Map.entry("LogOptFlds", new TypeDescription.BitField(-1)),
          Map.entry("EntryID", new TypeDescription.OctetString(8)),
          Map.entry("ObjRef", new TypeDescription.VisibleString(-129)),
          Map.entry("Currency", new TypeDescription.VisibleString(-3)),
          Map.entry(
              "PhyComAddr",
              TypeDescription.Structure.of(
                  TypeDescription.Component.of("Addr", new TypeDescription.OctetString(6)),
                  TypeDescription.Component.of("PRIORITY", new TypeDescription.Unsigned(8)),
                  TypeDescription.Component.of("VID", new TypeDescription.Unsigned(16)),
                  TypeDescription.Component.of("APPID", new TypeDescription.Unsigned(16)))));

  private static final ValueFitter FITTER = new ValueFitter(new TextCoding(UTF_8));

  private final Scl scl;
  private final Consumer<String> warnings;
  private final Map<String, Element> templates = new HashMap<>();
  private final Map<TypeDescription, Data> blanks = new HashMap<>();
  private long attributes;

  IedTypes(Scl scl, Consumer<String> warnings) {
    this.scl = scl;
    this.warnings = warnings;
    scl.root()
        .all("DataTypeTemplates")
        .flatMap(all -> all.children().stream())
        .forEach(template -> templates.putIfAbsent(template.tag() + template.get("id"), template));
  }

  /** The options that the attributes of a DA or of TrgOps switch on. */
  static Set<Trigger> triggers(Element element) {
    return TRIGGERS.entrySet().stream()
        .filter(option -> element.flag(option.getKey(), false))
        .map(Map.Entry::getValue)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** An attribute of a bType, at its first value; null for an unknown bType. */
  @Nullable IedNode blank(String name, String basicType) {
    Matcher sized = SIZED.matcher(basicType);
    TypeDescription type =
        sized.matches()
            ? sized(sized.group(1), Integer.parseInt(sized.group(2)), !sized.group(3).isEmpty())
            : FIXED.get(basicType);
    if (type == null) {
      return null;
    }
    IedNode leaf =
        new IedNode(
            name, type, blanks.computeIfAbsent(type, unused -> FITTER.fit(Blanks.of(type), type)));
    leaf.basicType = basicType;
    return leaf;
  }

  IedNode logicalNode(Element instance) {
    IedNode node = new IedNode(Scl.nodeName(instance));
    List<Element> objects =
        template("LNodeType", instance, "lnType").map(Element::children).orElse(List.of());
    Set<String> used = new LinkedHashSet<>();
    objects.forEach(object -> collectConstraints(object, used, new HashSet<>()));
    if (used.contains("SE")) {
      used.add("SG");
    }
    Stream.concat(CONSTRAINTS.stream().filter(used::contains), used.stream())
        .distinct()
        .filter(constraint -> constraint.matches("[A-Z]{2}"))
        .forEach(
            constraint -> {
              IedNode group = new IedNode(constraint);
              objects.forEach(object -> addTo(group, object, constraint, Set.of(), instance, 0));
              if (!group.children.isEmpty()) {
                node.add(group);
              }
            });
    return node;
  }

  private void collectConstraints(Element part, Set<String> used, Set<String> seen) {
    if (part.tag().equals("DA")) {
      used.add(part.get("fc"));
    } else if (seen.add(part.get("type"))) {
      template("DOType", part, "type")
          .ifPresent(
              type -> type.children().forEach(child -> collectConstraints(child, used, seen)));
    }
  }

  /** {@code instances} is the element whose children give this part its values. */
  private void addTo(
      IedNode parent,
      Element part,
      String constraint,
      Set<Trigger> inherited,
      @Nullable Element instances,
      int depth) {
    String name = part.get("name");
    if (part.tag().equals("DA")
        && !part.get("fc").equals(constraint)
        && !(part.get("fc").equals("SE") && constraint.equals("SG"))) {
      return;
    }
    if (depth > MAX_DEPTH || !name.matches("\\w{1,64}")) {
      warnings.accept(
          scl.about(
              part,
              name
                  + " is left out: "
                  + (depth > MAX_DEPTH ? "its type contains itself" : "that is no name")));
      return;
    }
    Element instance =
        instances == null
            ? null
            : instances.children().stream()
                .filter(child -> child.tag().endsWith("I") && child.get("name").equals(name))
                .findFirst()
                .orElse(null);
    Set<Trigger> triggers = part.tag().equals("DA") ? triggers(part) : inherited;
    boolean object = part.tag().endsWith("DO");
    IedNode node =
        object || part.get("bType").equals("Struct") ? new IedNode(name) : leaf(part, instance);
    if (node != null && !node.isLeaf()) {
      template(object ? "DOType" : "DAType", part, "type")
          .ifPresent(
              type ->
                  type.children()
                      .forEach(
                          child -> addTo(node, child, constraint, triggers, instance, depth + 1)));
    }
    if (node == null || (!node.isLeaf() && node.children.isEmpty())) {
      return;
    }
    // A count may also name the attribute that holds it.
    int count =
        (int) Math.min(MAX_ELEMENTS, part.number("count", part.get("count").isEmpty() ? 0 : 1));
    attributes += Math.max(1, count);
    if (attributes > MAX_ATTRIBUTES) {
      throw new SclException(
          scl.about(
              part,
              "the model has more than " + MAX_ATTRIBUTES + " attributes; --ied picks one IED"));
    }
    parent.add(
                count > 0
                    ? new IedNode(
                        name,
                        TypeDescription.Array.of(count, node.type()),
                        new Data.Array(Collections.nCopies(count, node.value())))
                    : node)
            .triggers =
        triggers;
  }

  private @Nullable IedNode leaf(Element part, @Nullable Element instance) {
    List<Element> literals =
        part.get("bType").equals("Enum")
            ? template("EnumType", part, "type").map(Element::children).orElse(List.of())
            : List.of();
    IedNode leaf =
        blank(
            part.get("name"),
            !part.get("bType").equals("Enum")
                ? part.get("bType")
                : literals.stream().allMatch(literal -> Math.abs(literal.number("ord", 0)) < 128)
                    ? "INT8"
                    : "INT16");
    if (leaf == null) {
      warnings.accept(
          scl.about(
              part,
              part.get("name") + " is left out: the bType " + part.get("bType") + " is unknown"));
      return null;
    }
    leaf.basicType = part.get("bType");
    String text =
        Stream.of(instance, part)
            .filter(Objects::nonNull)
            .flatMap(holder -> holder.all("Val"))
            .map(Element::text)
            .filter(given -> !given.isEmpty())
            .findFirst()
            .orElse("");
    // An enumeration starts at its first literal, and Mod, Beh and Health at 1, which is on or ok.
    String start =
        !text.isEmpty() || literals.isEmpty()
            ? text
            : literals.stream()
                .filter(literal -> leaf.name.equals("stVal") && literal.get("ord").equals("1"))
                .findFirst()
                .orElse(literals.get(0))
                .get("ord");
    try {
      if (!start.isEmpty()) {
        String literal =
            literals.stream()
                .filter(one -> one.text().equals(text))
                .findFirst()
                .map(one -> one.get("ord"))
                .orElse(start);
        boolean textual = Blanks.of(leaf.type()).isTextual();
        int position = List.of("intermediate", "off", "on", "bad").indexOf(text);
        leaf.set(
            FITTER.fit(
                leaf.basicType.equals("Dbpos") && position >= 0
                    ? TextNode.valueOf(position / 2 + "" + position % 2)
                    : textual
                        ? TextNode.valueOf(literal)
                        : Json.parse(
                            leaf.basicType.equals("BOOLEAN")
                                ? Boolean.toString(literal.matches("(?i)true|1"))
                                : literal),
                leaf.type()),
            new ArrayList<>());
      }
    } catch (ValueException e) {
      warnings.accept(
          scl.about(
              part, "a value of " + part.get("name") + " does not fit its type, and is ignored"));
    }
    return leaf;
  }

  private Optional<Element> template(String kind, Element user, String attribute) {
    Element template = templates.get(kind + user.get(attribute));
    if (template == null) {
      warnings.accept(scl.about(user, "the file has no " + kind + " " + user.get(attribute)));
    }
    return Optional.ofNullable(template);
  }

  private static @Nullable TypeDescription sized(String kind, int size, boolean unsigned) {
    return switch (kind) {
      case "INT" ->
          size < 1 || size > 128
              ? null
              : unsigned ? new TypeDescription.Unsigned(size) : new TypeDescription.Signed(size);
      case "FLOAT" ->
          size == 32 || size == 64 ? new TypeDescription.Floating(size, size == 32 ? 8 : 11) : null;
      case "VisString" -> new TypeDescription.VisibleString(-size);
      case "Unicode" -> new TypeDescription.MmsString(-size);
      default -> new TypeDescription.OctetString(-size);
    };
  }
}
