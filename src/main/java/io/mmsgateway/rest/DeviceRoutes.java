package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mms.asn1.Json;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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
  private final Devices devices;

  DeviceRoutes(Devices devices) {
    this.devices = devices;
  }

  @GET
  @Operation(operationId = "listDevices", summary = "List the configured devices")
  @APIResponse(responseCode = "200", ref = "Devices")
  public CompletionStage<Response> list() {
    List<CompletableFuture<ObjectNode>> all = devices.all().stream().map(Device::describe).toList();
    return CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new))
        .thenApply(
            done -> Api.ok(Json.object("devices", Json.array(all, CompletableFuture::join))));
  }

  @GET
  @Path("{device}")
  @Operation(operationId = "getDevice", summary = "Show a device's state, identity, terms and pool")
  @APIResponse(responseCode = "200", ref = "Device")
  public CompletionStage<Response> get(@RestPath String device) {
    return devices.get(device).describe().thenApply(Api::ok);
  }
}
