package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.outbox.Ledger;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries out each command at most once, and replies. */
final class Commands {
  static final int MAX_OCTETS = 1 << 20;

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

  /** An unknown device gets no reply: another gateway under the same prefix may have it. */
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
    return ledger
        .claim(key, incoming.payload().toArray())
        .thenCompose(
            earlier -> {
              if (earlier.isPresent()) {
                return CompletableFuture.<JsonNode>completedFuture(
                    ((ObjectNode) Json.parse(earlier.get())).put("replayed", true));
              }
              ObjectNode refusal = refusal(command, incoming, lapses);
              return (refusal != null
                      ? CompletableFuture.completedFuture(refusal)
                      : command.work().apply(device))
                  .<JsonNode>handle((done, failure) -> failure == null ? done : failure(failure))
                  .whenComplete((body, never) -> ledger.settle(key, Json.text(body)));
            });
  }

  private static @Nullable ObjectNode refusal(
      Command command, BrokerClient.Incoming incoming, Instant lapses) {
    if (incoming.retained()) {
      return refusal("retained", "a retained command is never carried out");
    }
    if (incoming.duplicate()) {
      return refusal(
          "redelivered", "a command that the broker delivers again is never carried out");
    }
    Instant now = Instant.now();
    return now.isBefore(lapses) && now.isBefore(requireNonNullElse(command.expires(), Instant.MAX))
        ? null
        : refusal("expired", "the command has expired");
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
