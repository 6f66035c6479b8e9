package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertySet;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertyValue;
import org.jspecify.annotations.Nullable;

/**
 * A stored sample, as Sparkplug needs it.
 *
 * @param id its message's, in the outbox
 * @param parts null where the device gave an error in place of a value
 * @param told the device's own word on it, if it gave one
 */
record Reading(
    long id,
    String variable,
    @Nullable Map<String, JsonNode> parts,
    JsonNode value,
    long time,
    int quality,
    String told,
    boolean stale) {
  private static final int BAD = 0;
  private static final int GOOD = 192;
  private static final int STALE = 500;

  /** {@code message} is the sample itself, or the report that it is in. */
  static Reading of(long id, JsonNode sample, JsonNode message) {
    long time =
        Stream.of(
                sample.at("/timeQuality/clockFailure").asBoolean()
                    ? message.path("received")
                    : sample.path("time"),
                message.path("time"),
                message.path("received"))
            .mapToLong(MetricValues::millis)
            .filter(millis -> millis >= 0)
            .findFirst()
            .orElse(0);
    List<String> words =
        Stream.concat(
                Stream.of(sample.at("/error/code"), sample.path("quality")),
                sample.path("qualityDetail").valueStream())
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .toList();
    // Sparkplug has no code for uncertain, and it must not pass for good.
    int quality =
        sample.has("error") || words.contains("bad")
            ? BAD
            : !words.contains("uncertain") ? GOOD : words.contains("old-data") ? STALE : BAD;
    return new Reading(
        id,
        sample.path("variable").asText(),
        sample.has("value") ? Layout.parts(sample.get("value")) : null,
        sample.path("value"),
        time,
        quality,
        String.join(" ", words),
        sample.path("stale").asBoolean());
  }

  Reading staled() {
    return new Reading(id, variable, parts, value, time, quality, told, true);
  }

  boolean fits(@Nullable Layout layout) {
    return layout != null && (parts == null || layout.fits(parts));
  }

  boolean fits(String part, DataType type) {
    return parts == null || (parts.containsKey(part) && MetricValues.fits(type, parts.get(part)));
  }

  /** Whether it is the better witness of a part that both have. */
  boolean supersedes(Reading other) {
    return isCurrent() != other.isCurrent() ? isCurrent() : id > other.id;
  }

  private boolean isCurrent() {
    return parts != null && !stale;
  }

  /** Whether a host that has the other knows all of this part. */
  boolean repeats(Reading other, String part) {
    return stale == other.stale
        && told.equals(other.told)
        && parts != null
        && other.parts != null
        && Objects.equals(parts.get(part), other.parts.get(part));
  }

  Metric.Builder toMetric(String name, String part, DataType type) {
    PropertySet.Builder properties =
        PropertySet.newBuilder()
            .addKeys("Quality")
            .addValues(
                PropertyValue.newBuilder()
                    .setType(DataType.Int32_VALUE)
                    .setIntValue(stale && quality == GOOD ? STALE : quality));
    if (!told.isEmpty()) {
      properties
          .addKeys("DeviceQuality")
          .addValues(
              PropertyValue.newBuilder().setType(DataType.String_VALUE).setStringValue(told));
    }
    Metric.Builder metric =
        Metric.newBuilder()
            .setName(name)
            .setDatatype(type.getNumber())
            .setTimestamp(time)
            .setProperties(properties);
    return parts == null
        ? metric.setIsNull(true)
        : MetricValues.put(metric, type, requireNonNull(parts.get(part)));
  }
}
