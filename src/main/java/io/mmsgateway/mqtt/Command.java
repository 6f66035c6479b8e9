package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.AlarmList;
import io.mmsgateway.device.Assignment;
import io.mmsgateway.device.ControlCall;
import io.mmsgateway.device.ControlResult;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Written;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.outbox.Ledger;
import io.mmsgateway.profile.iec61850.ControlName;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change that came over MQTT.
 *
 * @param expires null if it never does
 * @param work carries it out before a deadline, and gives the body of the reply
 */
record Command(
    @Nullable Instant expires, BiFunction<Device, Instant, CompletableFuture<ObjectNode>> work) {
  /** Throws {@link ValueException}. */
  static Command of(JsonNode json) {
    Json.fields(json, List.of("id", "expires", "writes", "acknowledge", "control"));
    Instant expires =
        json.has("expires")
            ? Json.required(json, "expires", time -> Json.parsed(time, Rfc3339::parse))
            : null;
    if (Stream.of("writes", "acknowledge", "control").filter(json::has).count() != 1) {
      throw new ValueException("expected one of writes, acknowledge and control");
    }
    if (json.has("control")) {
      ControlCall call = Json.required(json, "control", Command::control);
      return new Command(
          expires,
          (device, deadline) ->
              device.controls().perform(call, deadline).thenApply(ControlResult::toJson));
    }
    if (json.has("acknowledge")) {
      ObjectName condition = Json.required(json, "acknowledge", AlarmList::condition);
      return new Command(
          expires,
          (device, deadline) ->
              device
                  .alarms()
                  .acknowledge(condition, deadline)
                  .thenApply(done -> Json.object().put("outcome", "acknowledged")));
    }
    if (json.path("writes").size() > Device.MAX_BATCH) {
      throw new ValueException("writes: a batch has at most " + Device.MAX_BATCH + " items");
    }
    List<Assignment> writes =
        Json.required(json, "writes", items -> Json.list(items, Assignment::of));
    return new Command(
        expires,
        (device, deadline) ->
            device
                .write(writes, deadline)
                .thenApply(
                    results -> Json.object("results", Json.array(results, Written::toJson))));
  }

  /** Throws {@link ValueException}. */
  static String id(JsonNode json) {
    return Json.required(
        json,
        "id",
        id -> {
          if (!(id.isTextual() || id.isIntegralNumber())
              || id.asText().isEmpty()
              || id.asText().length() > Ledger.MAX_KEY_LENGTH) {
            throw ValueException.expected(
                "a string of 1 to " + Ledger.MAX_KEY_LENGTH + " characters, or a whole number", id);
          }
          return id.asText();
        });
  }

  private static ControlCall control(JsonNode json) {
    ControlName name = Json.required(json, "name", text -> Json.parsed(text, ControlName::parse));
    ControlCall.Action action =
        json.has("action")
            ? Json.required(json, "action", text -> Json.parsed(text, ControlCall::action))
            : ControlCall.Action.PERFORM;
    return ControlCall.of(
        name, action, json.<ObjectNode>deepCopy().without(List.of("name", "action")));
  }
}
