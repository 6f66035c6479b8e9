package io.mmsgateway.rest;

import io.mmsgateway.device.ControlCall;
import io.mmsgateway.device.Controls;
import io.mmsgateway.profile.iec61850.ControlName;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;

/** IEC 61850 controls. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Controls")
class ControlRoutes {
  private static final String OBJECT = "The logical node and the data object, like CSWI1.Pos";

  private final Targets targets;

  ControlRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/controls")
  @Operation(operationId = "listControls", summary = "List the data objects that can be operated")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> list(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).controls().list().thenApply(Api::ok);
  }

  @GET
  @Path("{device}/controls/{logicalDevice}/{object}")
  @Operation(
      operationId = "getControl",
      summary = "Show a control's model and the type of its value")
  @APIResponse(responseCode = "200", ref = "Control")
  public CompletionStage<Response> get(
      @RestPath String device,
      @RestPath String logicalDevice,
      @RestPath @Parameter(description = OBJECT) String object,
      @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .controls()
        .describe(name(logicalDevice, object))
        .thenApply(Api::ok);
  }

  @POST
  @Path("{device}/controls/{logicalDevice}/{object}")
  @Operation(
      operationId = "performControl",
      summary = "Select if the model needs it, operate, and wait for the termination")
  @RequestBody(ref = "Order")
  @APIResponse(responseCode = "200", ref = "ControlResult")
  public CompletionStage<Response> perform(
      @RestPath String device,
      @RestPath String logicalDevice,
      @RestPath @Parameter(description = OBJECT) String object,
      @Context HttpServerRequest request) {
    return call(device, name(logicalDevice, object), ControlCall.Action.PERFORM, request);
  }

  @POST
  @Path("{device}/controls/{logicalDevice}/{object}/{action}")
  @Operation(operationId = "stepControl", summary = "Only select, operate or cancel")
  @RequestBody(ref = "Order")
  @APIResponse(responseCode = "200", ref = "ControlResult")
  public CompletionStage<Response> step(
      @RestPath String device,
      @RestPath String logicalDevice,
      @RestPath @Parameter(description = OBJECT) String object,
      @RestPath @Parameter(schema = @Schema(enumeration = {"select", "operate", "cancel"}))
          String action,
      @Context HttpServerRequest request) {
    return call(
        device,
        name(logicalDevice, object),
        Api.parameter("action", action, ControlCall::action),
        request);
  }

  private CompletionStage<Response> call(
      String device, ControlName control, ControlCall.Action action, HttpServerRequest request) {
    Controls controls = targets.of(device, request).controls();
    return Bodies.optionalJson(request)
        .thenCompose(body -> controls.perform(ControlCall.of(control, action, body), Instant.MAX))
        .thenApply(
            result ->
                result.error() == null
                    ? Api.ok(result.toJson())
                    : Problems.of(result.error(), result.summary()));
  }

  private static ControlName name(String logicalDevice, String object) {
    return Api.parameter("object", logicalDevice + "/" + object, ControlName::parse);
  }
}
