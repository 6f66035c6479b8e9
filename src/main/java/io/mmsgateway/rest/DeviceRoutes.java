package io.mmsgateway.rest;

import io.mmsgateway.mms.asn1.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The devices and their state. */
@Singleton
@Path(Api.ROOT + "/devices")
@Tag(name = "Devices")
class DeviceRoutes {
  private final DeviceList devices;

  DeviceRoutes(DeviceList devices) {
    this.devices = devices;
  }

  @GET
  @Operation(operationId = "listDevices", summary = "List the configured devices")
  @APIResponse(responseCode = "200", ref = "Devices")
  public CompletionStage<Response> list(@Context RoutingContext routing) {
    return devices
        .all(routing)
        .thenApply(all -> Api.ok(Json.object("devices", Json.array().addAll(all))));
  }

  @GET
  @Path("{device}")
  @Operation(operationId = "getDevice", summary = "Show a device's state, identity, terms and pool")
  @APIResponse(responseCode = "200", ref = "Device")
  public CompletionStage<Response> get(@RestPath String device) {
    return devices.here(device).thenApply(Api::ok);
  }
}
