package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.outbox.Ledger;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Carries out each command at most once, and replies. */
final class Commands {
  static final int MAX_OCTETS = 1 << 20;

  private static final Logger LOG = Logger.getLogger(Commands.class.getName());
  private static final int TOPICS_AT_ONCE = 50;

  private final Topics topics;
  private final Function<String, Optional<Device>> devices;
  private final Ledger ledger;
  private final Consumer<Outgoing> replies;

  Commands(
      Topics topics,
      Function<String, Optional<Device>> devices,
      Ledger ledger,
      Consumer<Outgoing> replies) {
    this.topics = topics;
    this.devices = devices;
    this.ledger = ledger;
    this.replies = replies;
  }

  /**
   * Subscribes for each device that {@code subscribed} lacks. A wildcard would bring other
   * gateways' commands too, and topics with characters on which Paho's receiving thread dies.
   */
  void subscribe(BrokerClient broker, List<DeviceConfig> all, Set<String> subscribed)
      throws IOException {
    List<String> wanted =
        all.stream().map(DeviceConfig::id).filter(subscribed::add).map(topics::commands).toList();
    for (int from = 0; from < wanted.size(); from += TOPICS_AT_ONCE) {
      List<String> some = wanted.subList(from, Math.min(wanted.size(), from + TOPICS_AT_ONCE));
      if (!broker.subscribe(some, this::receive)) {
        LOG.warning("The broker does not let the gateway subscribe to all of " + some);
      }
    }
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
    try {
      if (incoming.payload().length() > MAX_OCTETS) {
        throw new ValueException("a command has at most " + (MAX_OCTETS >> 20) + " MB");
      }
      JsonNode json = Json.parse(incoming.payload().toArray());
      String id = Command.id(json);
      reply.set("id", json.get("id"));
      answer = once(device.get(), id, Command.of(json), incoming);
    } catch (ValueException e) {
      answer = CompletableFuture.completedFuture(refusal("invalid-request", e.getMessage()));
    }
    var unused =
        answer
            .exceptionally(Commands::failure)
            .thenAccept(
                body ->
                    replies.accept(
                        new Outgoing(
                            topics.replies(device.get().id()),
                            Json.text(reply.setAll((ObjectNode) body)),
                            false,
                            null,
                            false)));
  }

  private CompletableFuture<JsonNode> once(
      Device device, String id, Command command, BrokerClient.Incoming incoming) {
    String key = "mqtt " + device.id() + " " + id;
    Instant lapses =
        incoming.lifetime() == null ? Instant.MAX : Instant.now().plus(incoming.lifetime());
    Instant deadline =
        Collections.min(List.of(lapses, requireNonNullElse(command.expires(), Instant.MAX)));
    return ledger
        .claim(key, incoming.payload().toArray())
        .thenCompose(
            earlier -> {
              if (earlier.isPresent()) {
                return CompletableFuture.<JsonNode>completedFuture(
                    ((ObjectNode) Json.parse(earlier.get())).put("replayed", true));
              }
              ObjectNode refusal = refusal(incoming, deadline);
              return (refusal != null
                      ? CompletableFuture.completedFuture(refusal)
                      : command.work().apply(device, deadline))
                  .<JsonNode>handle((done, failure) -> failure == null ? done : failure(failure))
                  .whenComplete((body, never) -> ledger.settle(key, Json.text(body)));
            });
  }

  private static @Nullable ObjectNode refusal(BrokerClient.Incoming incoming, Instant deadline) {
    if (incoming.retained()) {
      return refusal("retained", "a retained command is never carried out");
    }
    if (incoming.duplicate()) {
      return refusal(
          "redelivered", "a command that the broker delivers again is never carried out");
    }
    return Instant.now().isBefore(deadline) ? null : refusal("expired", "the command has expired");
  }

  private static ObjectNode refusal(String code, String detail) {
    return failure(new MmsException(MmsException.Kind.INVALID, code, detail));
  }

  private static ObjectNode failure(Throwable failure) {
    MmsException error = MmsException.from(failure);
    boolean open = error.isOutcomeUnknown() || error.code().equals(Ledger.IN_PROGRESS);
    return Json.object().put("outcome", open ? "unknown" : "failed").set("error", error.toJson());
  }
}
