package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Outbox;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The gateway's own health, for callers that cannot reach /q. */
@Singleton
@Path(Api.ROOT + "/gateway")
@Tag(name = "Gateway")
class GatewayRoutes {
  private final GatewayState state;
  private final Outbox outbox;
  private final Replicas replicas;

  GatewayRoutes(GatewayState state, Outbox outbox, Replicas replicas) {
    this.state = state;
    this.outbox = outbox;
    this.replicas = replicas;
  }

  @GET
  @Operation(operationId = "getGateway", summary = "Show the health of the broker and the outbox")
  @APIResponse(responseCode = "200", ref = "Gateway")
  public Response get() {
    ObjectNode json =
        Json.object()
            .put("instance", state.instance())
            .put("version", state.version())
            .put(
                "configuration",
                state.configurationRefused().getAsBoolean() ? "refused" : "applied");
    String brokerFailure = state.brokerFailure().get();
    explain(json.putObject("broker").put("connected", brokerFailure == null), brokerFailure);
    explain(
        json.putObject("outbox").put("backlog", outbox.backlog()).put("dropped", outbox.dropped()),
        outbox.failure());
    return Api.ok(
        replicas.exist() ? json.put("replica", replicas.cluster().config().replica()) : json);
  }

  private static void explain(ObjectNode part, @Nullable String failure) {
    if (failure != null) {
      part.put("failure", failure);
    }
  }
}
