package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.InvalidProtocolBufferException;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Logger;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.jspecify.annotations.Nullable;

/** Takes NCMD and DCMD. Sparkplug has no replies, so how a write ended is only in the audit log. */
final class EdgeCommands {
  private static final Logger LOG = Logger.getLogger(EdgeCommands.class.getName());

  private final EdgeNode.Parts parts;
  private final Changes changes;

  EdgeCommands(EdgeNode.Parts parts) {
    this.parts = parts;
    this.changes = new Changes(parts.outbox().ledger(), parts.audit(), parts.url());
  }

  static boolean asksForRebirth(BrokerClient.Incoming incoming) {
    try {
      return !incoming.retained()
          && payload(incoming).getMetricsList().stream()
              .anyMatch(
                  metric ->
                      metric.getName().equals(EdgeWriter.REBIRTH) && metric.getBooleanValue());
    } catch (ValueException e) {
      LOG.warning("Ignored on " + incoming.topic() + ": " + e.getMessage());
      return false;
    }
  }

  /**
   * If one metric cannot be read, none is written. {@code declared} gives a metric's type by its
   * name, or null.
   */
  void write(
      String id, BrokerClient.Incoming incoming, Function<String, @Nullable DataType> declared) {
    Optional<Device> device = parts.devices().apply(id);
    // An empty message is how a retained one is removed.
    if (device.isEmpty() || incoming.payload().length() == 0) {
      return;
    }
    ObjectNode asked = Json.object();
    try {
      ArrayNode writes = asked.putArray("writes");
      for (Metric metric : payload(incoming).getMetricsList()) {
        writes
            .addObject()
            .put("variable", metric.getName())
            .set(
                "value",
                ValueException.within(
                    metric.getName(), () -> value(metric, declared.apply(metric.getName()))));
      }
      Command command = Command.of(asked);
      if (parts.config().commands()) {
        var unused = changes.make(device.get(), null, command, asked, incoming);
      } else {
        changes.refuse(id, asked, incoming, "commands-off", "mqtt.commands is false");
      }
    } catch (ValueException e) {
      changes.refuse(id, asked, incoming, "invalid-request", e.getMessage());
    }
  }

  private static JsonNode value(Metric metric, @Nullable DataType declared) {
    DataType type =
        metric.getDatatype() == DataType.Unknown_VALUE
            ? declared
            : DataType.forNumber(metric.getDatatype());
    if (metric.getName().isEmpty() || type == null || metric.getIsHistorical()) {
      throw new ValueException("a metric needs a name and a known type, and cannot be historical");
    }
    return MetricValues.get(metric, type);
  }

  private static Payload payload(BrokerClient.Incoming incoming) {
    try {
      if (incoming.payload().length() > Commands.MAX_OCTETS) {
        throw new ValueException("a command has at most " + (Commands.MAX_OCTETS >> 20) + " MB");
      }
      return Payload.parseFrom(incoming.payload().toArray());
    } catch (InvalidProtocolBufferException e) {
      throw new ValueException("not a payload of Sparkplug B: " + e.getMessage());
    }
  }
}
