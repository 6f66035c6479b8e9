package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.jspecify.annotations.Nullable;

/**
 * The Sparkplug metrics of one variable. A structure has one for each component; an array of simple
 * values is one metric.
 *
 * @param types by what leads from the variable to the part, like {@code [0].setpoint}
 */
record Layout(Map<String, DataType> types) {
  private static final Pattern CONSTRAINT = Pattern.compile("\\[[A-Z]{2}]$");
  private static final Pattern RANGE = Pattern.compile("\\[([0-9]{1,10})\\.\\.[0-9]+]");

  /** Where the device has not told a type, or a value is not of it, the value decides. */
  static Layout of(JsonNode value, @Nullable TypeDescription type) {
    Map<String, DataType> types = new LinkedHashMap<>();
    walk(
        "",
        value,
        type,
        (part, leaf) -> {
          DataType told = MetricTypes.of(leaf.type());
          types.put(
              part,
              told != null && MetricValues.fits(told, leaf.value())
                  ? told
                  : MetricTypes.suiting(leaf.value()));
        });
    return new Layout(types);
  }

  static Map<String, JsonNode> parts(JsonNode value) {
    Map<String, JsonNode> parts = new LinkedHashMap<>();
    walk("", value, null, (part, leaf) -> parts.put(part, leaf.value()));
    return parts;
  }

  /** Reads what {@link #toString} wrote. */
  static Layout parse(String text) {
    Map<String, DataType> types = new LinkedHashMap<>();
    Json.parse(text).forEachEntry((part, type) -> types.put(part, DataType.valueOf(type.asText())));
    return new Layout(types);
  }

  /** A metric is named as the gateway names that part of the variable, so a write can go by it. */
  static String name(String variable, String part) {
    if (part.isEmpty()) {
      return variable;
    }
    Matcher constraint = CONSTRAINT.matcher(variable);
    int end = constraint.find() ? constraint.start() : variable.length();
    // Each range makes the value one array deeper, so the part's first indexes count within them.
    int at = variable.indexOf('/') + 1;
    StringBuilder name = new StringBuilder(variable.substring(0, at));
    Matcher range = RANGE.matcher(variable).region(at, end);
    String rest = part;
    while (rest.startsWith("[") && range.find()) {
      int close = rest.indexOf(']');
      long index = Long.parseLong(range.group(1)) + Long.parseLong(rest.substring(1, close));
      name.append(variable, at, range.start()).append('[').append(index).append(']');
      at = range.end();
      rest = rest.substring(close + 1);
    }
    return name.append(variable, at, end)
        .append(rest)
        .append(variable, end, variable.length())
        .toString();
  }

  boolean fits(Map<String, JsonNode> parts) {
    return parts.size() == types.size()
        && types.entrySet().stream()
            .allMatch(
                type ->
                    parts.containsKey(type.getKey())
                        && MetricValues.fits(type.getValue(), parts.get(type.getKey())));
  }

  /** It is part of the store's format. */
  @Override
  public String toString() {
    ObjectNode json = Json.object();
    types.forEach((part, type) -> json.put(part, type.name()));
    return Json.text(json);
  }

  private record Leaf(JsonNode value, @Nullable TypeDescription type) {}

  private static void walk(
      String part, JsonNode value, @Nullable TypeDescription type, BiConsumer<String, Leaf> each) {
    TypeDescription.Structure structure =
        type instanceof TypeDescription.Structure known ? known : null;
    if (value.isObject()) {
      value.forEachEntry(
          (name, component) ->
              walk(
                  part + "." + name,
                  component,
                  structure == null || structure.indexOf(name) < 0
                      ? null
                      : ValueJson.partType(structure, structure.indexOf(name)),
                  each));
    } else if (value.isArray() && !isOfOneKind(value)) {
      for (int i = 0; i < value.size(); i++) {
        walk(
            part + "[" + i + "]",
            value.get(i),
            structure != null && i >= structure.components().size()
                ? null
                : ValueJson.partType(type, i),
            each);
      }
    } else {
      each.accept(part, new Leaf(value, type));
    }
  }

  private static boolean isOfOneKind(JsonNode array) {
    return !array.isEmpty()
        && Stream.<Predicate<JsonNode>>of(
                MetricValues::isFloating, JsonNode::isBoolean, JsonNode::isTextual)
            .anyMatch(kind -> array.valueStream().allMatch(kind));
  }
}
