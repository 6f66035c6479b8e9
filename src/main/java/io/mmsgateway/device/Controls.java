package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.profile.iec61850.ControlName;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** A device's IEC 61850 controls. */
public final class Controls {
  private final Gate gate;

  Controls(Gate gate) {
    this.gate = gate;
  }

  public CompletableFuture<Listing> list() {
    return gate.read(
        channel ->
            new Browser(channel.pool, ObjectClass.NAMED_VARIABLE)
                .everywhere(name -> name.item().endsWith("$Oper") && ControlName.of(name) != null)
                .map(
                    found ->
                        new Listing(
                            found.names().stream()
                                .map(name -> String.valueOf(ControlName.of(ObjectName.parse(name))))
                                .toList(),
                            found.errors())));
  }

  public CompletableFuture<ObjectNode> describe(ControlName control) {
    return gate.read(channel -> channel.operator.describe(control));
  }

  /** Fails only where nothing was sent. What has not been sent by the deadline never is. */
  public CompletableFuture<ControlResult> perform(ControlCall call, Instant deadline) {
    return gate.write(channel -> channel.operator.perform(call, deadline));
  }
}
