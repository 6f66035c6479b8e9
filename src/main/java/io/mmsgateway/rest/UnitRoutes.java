package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.unit.DeleteUnitControl;
import io.mmsgateway.mms.unit.GetUnitControlAttributes;
import io.mmsgateway.mms.unit.StartUnitControl;
import io.mmsgateway.mms.unit.StopUnitControl;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;

/** The objects of process control: units and control blocks. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Process control")
class UnitRoutes {
  private final Targets targets;

  UnitRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/units")
  @Operation(operationId = "listUnits", summary = "List unit controls")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> list(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).list(ObjectClass.UNIT).thenApply(Api::ok);
  }

  @GET
  @Path("{device}/units/{name}")
  @Operation(operationId = "getUnit", summary = "Show a unit's domains and programs")
  @APIResponse(responseCode = "200", ref = "Unit")
  public CompletionStage<Response> get(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .services()
        .request(new GetUnitControlAttributes.Request(Api.identifier(name)))
        .thenApply(
            unit ->
                Api.ok(
                    Json.object()
                        .put("name", name)
                        .<ObjectNode>set("domains", Json.strings(unit.domains()))
                        .set("programs", Json.strings(unit.programInvocations()))));
  }

  @DELETE
  @Path("{device}/units/{name}")
  @Operation(operationId = "removeUnit", summary = "Delete a unit with its domains and programs")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> delete(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .services()
        .request(new DeleteUnitControl.Request(Api.identifier(name)))
        .thenApply(Api::done);
  }

  @POST
  @Path("{device}/units/{name}/start")
  @Operation(operationId = "startUnit", summary = "Run a unit's programs")
  @RequestBody(ref = "Argument")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> start(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.optionalJson(request)
        .thenCompose(
            body ->
                target
                    .services()
                    .request(
                        new StartUnitControl.Request(
                            Api.identifier(name), ProgramRoutes.argument(body, true))))
        .thenApply(Api::done);
  }

  @POST
  @Path("{device}/units/{name}/stop")
  @Operation(operationId = "stopUnit", summary = "Stop a unit's programs")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> stop(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.optionalJson(request)
        .thenApply(body -> Json.fields(body, List.of()))
        .thenCompose(
            empty -> target.services().request(new StopUnitControl.Request(Api.identifier(name))))
        .thenApply(Api::done);
  }

  @GET
  @Path("{device}/units/{name}/content")
  @Operation(operationId = "uploadUnit", summary = "Upload a unit from the device")
  @APIResponse(responseCode = "200", ref = "Elements")
  public CompletionStage<Void> upload(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return ResponseSink.send(
        request,
        "application/x-ndjson",
        name,
        sink -> targets.of(device, request).transfers().uploadUnit(Api.identifier(name), sink));
  }

  @PUT
  @Path("{device}/units/{name}/content")
  @Operation(operationId = "loadUnit", summary = "Load a new unit into the device")
  @Parameter(ref = "Timeout")
  @RequestBody(ref = "Elements")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> load(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    String unit = Api.identifier(name);
    Duration timeout = Api.timeout(request);
    return BodySource.feed(request, body -> target.transfers().loadUnit(unit, body, timeout));
  }

  @GET
  @Path("{device}/blocks")
  @Operation(operationId = "listBlocks", summary = "List control blocks")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> blocks(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).catalogues().blocks().thenApply(Api::ok);
  }

  @GET
  @Path("{device}/blocks/{name}")
  @Operation(operationId = "getBlock", summary = "Show a control block with its parameters decoded")
  @APIResponse(responseCode = "200", ref = "Block")
  public CompletionStage<Response> block(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return targets.of(device, request).catalogues().block(Api.identifier(name)).thenApply(Api::ok);
  }
}
