package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.variable.VariablePath;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A device's alarms, for any thread. */
public final class AlarmList {
  private final Gate gate;

  AlarmList(Gate gate) {
    this.gate = gate;
  }

  /** Reads the body of an acknowledgement, or throws {@link ValueException}. */
  public static ObjectName condition(JsonNode body) {
    return Json.required(
        Json.fields(body, List.of("condition")),
        "condition",
        name -> Json.parsed(name, ObjectName::parse));
  }

  /** Those that are active or not acknowledged, the most severe first. */
  public CompletableFuture<ObjectNode> list() {
    Alarms alarms = gate.session().alarms;
    return gate.onLoop(
        () ->
            gate.session()
                .channel
                .admit(alarms::list)
                .recover(
                    failure ->
                        MmsException.from(failure).kind() == MmsException.Kind.NOT_CONNECTED
                            ? succeededFuture(alarms.lastKnown())
                            : failedFuture(failure)));
  }

  public CompletableFuture<Void> acknowledge(ObjectName condition) {
    return acknowledge(condition, Instant.MAX);
  }

  /** What has not been sent by the deadline never is. */
  public CompletableFuture<Void> acknowledge(ObjectName condition, Instant deadline) {
    if (!gate.config().writable().allows(VariablePath.of(condition))) {
      return CompletableFuture.failedFuture(
          new MmsException(
              MmsException.Kind.FORBIDDEN,
              "not-writable",
              "writable does not allow acknowledging " + condition + " on " + gate.config().id()));
    }
    return gate.read(
        channel -> gate.session().alarms.acknowledge(condition, channel.pool.until(deadline)));
  }
}
