package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.access.Attempt;
import io.mmsgateway.access.AuditLog;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Ledger;
import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out what comes over MQTT: at most once, and on the record. */
final class Changes {
  private final Ledger ledger;
  private final @Nullable AuditLog audit;
  private final URI broker;

  Changes(Ledger ledger, @Nullable AuditLog audit, URI broker) {
    this.ledger = ledger;
    this.audit = audit;
    this.broker = broker;
  }

  /**
   * Gives the body of the reply, and never fails. One without an ID is not remembered. {@code
   * asked} is for the audit log.
   */
  CompletableFuture<JsonNode> make(
      Device device,
      @Nullable String id,
      Command command,
      JsonNode asked,
      BrokerClient.Incoming incoming) {
    Instant lapses =
        incoming.lifetime() == null ? Instant.MAX : Instant.now().plus(incoming.lifetime());
    Instant deadline =
        Collections.min(List.of(lapses, requireNonNullElse(command.expires(), Instant.MAX)));
    Supplier<CompletableFuture<JsonNode>> work =
        () ->
            (id == null
                    ? run(device, command, incoming, deadline)
                    : once(device, id, command, incoming, deadline))
                .exceptionally(Changes::failure);
    return audit == null
        ? work.get()
        : audit
            .begin(attempt(device.id(), asked, incoming))
            .thenCompose(change -> work.get().whenComplete((answer, never) -> change.end(answer)))
            .exceptionally(Changes::failure);
  }

  /** Gives the body of the reply to a command that is not tried. */
  ObjectNode refuse(
      String device,
      @Nullable JsonNode asked,
      BrokerClient.Incoming incoming,
      String code,
      String detail) {
    if (audit != null) {
      audit.refused(attempt(device, asked, incoming), code, detail);
    }
    return refusal(code, detail);
  }

  private Attempt attempt(String device, @Nullable JsonNode asked, BrokerClient.Incoming incoming) {
    return new Attempt(null, broker.toString(), "mqtt", device, incoming.topic(), asked);
  }

  private CompletableFuture<JsonNode> once(
      Device device, String id, Command command, BrokerClient.Incoming incoming, Instant deadline) {
    String key = "mqtt " + device.id() + " " + id;
    return ledger
        .claimFor(device.id(), key, incoming.payload().toArray())
        .thenCompose(
            earlier -> {
              if (earlier.isPresent()) {
                return CompletableFuture.<JsonNode>completedFuture(
                    ((ObjectNode) Json.parse(earlier.get())).put("replayed", true));
              }
              return run(device, command, incoming, deadline)
                  .whenComplete((body, never) -> ledger.settle(key, Json.text(body)));
            });
  }

  private static CompletableFuture<JsonNode> run(
      Device device, Command command, BrokerClient.Incoming incoming, Instant deadline) {
    ObjectNode refusal = refusal(incoming, deadline);
    return (refusal != null
            ? CompletableFuture.completedFuture(refusal)
            : command.work().apply(device, deadline))
        .handle((done, failure) -> failure == null ? done : failure(failure));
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
