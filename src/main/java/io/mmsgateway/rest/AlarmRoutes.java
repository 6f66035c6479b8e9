package io.mmsgateway.rest;

import io.mmsgateway.device.AlarmList;
import io.mmsgateway.device.Devices;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;

/** Alarms, and their acknowledgement. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Alarms")
class AlarmRoutes {
  private final Devices devices;

  AlarmRoutes(Devices devices) {
    this.devices = devices;
  }

  @GET
  @Path("{device}/alarms")
  @Operation(
      operationId = "listAlarms",
      summary = "List what is active or not acknowledged, the most severe first")
  @APIResponse(responseCode = "200", ref = "Alarms")
  public CompletionStage<Response> list(@RestPath String device) {
    return devices.get(device).alarms().list().thenApply(Api::ok);
  }

  @POST
  @Path("{device}/alarms/acknowledge")
  @Operation(
      operationId = "acknowledgeAlarm",
      summary = "Acknowledge the last transition of a condition")
  @RequestBody(ref = "Acknowledgement")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> acknowledge(
      @RestPath String device, @Context HttpServerRequest request) {
    AlarmList alarms = devices.get(device).alarms();
    return Bodies.json(request)
        .thenCompose(body -> alarms.acknowledge(AlarmList.condition(body)))
        .thenApply(Api::done);
  }
}
