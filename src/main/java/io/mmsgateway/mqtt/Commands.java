package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Rfc3339;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** Takes the JSON commands, and replies. */
final class Commands {
  static final int MAX_OCTETS = 1 << 20;

  private final Topics topics;
  private final Function<String, Optional<Device>> devices;
  private final Changes changes;
  private final Consumer<Outgoing> replies;

  Commands(
      Topics topics,
      Function<String, Optional<Device>> devices,
      Changes changes,
      Consumer<Outgoing> replies) {
    this.topics = topics;
    this.devices = devices;
    this.changes = changes;
    this.replies = replies;
  }

  /** Subscribes for each device that {@code subscribed} lacks. */
  void subscribe(BrokerClient broker, List<DeviceConfig> all, Set<String> subscribed)
      throws IOException {
    broker.subscribeToEach(
        all.stream().map(DeviceConfig::id).filter(subscribed::add).map(topics::commands).toList(),
        this::receive);
  }

  /** A device that has been removed gets no reply: another gateway may have it now. */
  void receive(BrokerClient.Incoming incoming) {
    Optional<Device> device = devices.apply(topics.commanded(incoming.topic()));
    // An empty message is how a retained one is removed.
    if (device.isEmpty() || incoming.payload().length() == 0) {
      return;
    }
    ObjectNode reply =
        Json.object()
            .put("device", device.get().id())
            .put("received", Rfc3339.format(Rfc3339.now()));
    CompletableFuture<JsonNode> answer;
    JsonNode json = null;
    try {
      if (incoming.payload().length() > MAX_OCTETS) {
        throw new ValueException("a command has at most " + (MAX_OCTETS >> 20) + " MB");
      }
      json = Json.parse(incoming.payload().toArray());
      String id = Command.id(json);
      reply.set("id", json.get("id"));
      answer = changes.make(device.get(), id, Command.of(json), json, incoming);
    } catch (ValueException e) {
      answer =
          CompletableFuture.completedFuture(
              changes.refuse(device.get().id(), json, incoming, "invalid-request", e.getMessage()));
    }
    var unused =
        answer.thenAccept(
            body ->
                replies.accept(
                    new Outgoing(
                        topics.replies(device.get().id()),
                        Json.text(reply.setAll((ObjectNode) body)),
                        false,
                        null,
                        false)));
  }
}
