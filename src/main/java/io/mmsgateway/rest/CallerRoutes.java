package io.mmsgateway.rest;

import io.mmsgateway.access.Caller;
import io.mmsgateway.mms.asn1.Json;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Who is calling. */
@Singleton
@Path(Api.ROOT + "/caller")
@Tag(name = "Gateway")
class CallerRoutes {
  @GET
  @NonBlocking
  @Operation(
      operationId = "getCaller",
      summary = "Show whom the credential stands for, and what it allows")
  @APIResponse(responseCode = "200", ref = "Caller")
  public Response get(@Context RoutingContext routing) {
    Caller caller = Visit.of(routing).caller();
    return Api.ok(
        Json.object()
            .put("name", caller.name())
            .put("kind", caller.kind())
            .put("role", String.valueOf(caller.role()))
            .set("devices", Json.strings(caller.devices())));
  }
}
