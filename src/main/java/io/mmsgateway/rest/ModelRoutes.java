package io.mmsgateway.rest;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The IEC 61850 model. */
@Singleton
@Path(Api.ROOT + "/devices")
@Tag(name = "Model")
class ModelRoutes {
  private final Targets targets;

  ModelRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/model")
  @Operation(
      operationId = "getModel",
      summary = "List the logical devices with their nodes, data sets, report blocks and logs")
  @APIResponse(responseCode = "200", ref = "Model")
  public CompletionStage<Response> model(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).model().logicalDevices().thenApply(Api::ok);
  }

  @GET
  @Path("{device}/model/{logicalDevice}")
  @Operation(operationId = "getLogicalDevice", summary = "Show one logical device")
  @APIResponse(responseCode = "200", ref = "LogicalDevice")
  public CompletionStage<Response> logicalDevice(
      @RestPath String device, @RestPath String logicalDevice, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .model()
        .logicalDevice(Api.identifier(logicalDevice))
        .thenApply(Api::ok);
  }

  @GET
  @Path("{device}/model/{logicalDevice}/{logicalNode}")
  @Operation(
      operationId = "getLogicalNode",
      summary = "Show a logical node's data objects and their attributes")
  @APIResponse(responseCode = "200", ref = "LogicalNode")
  public CompletionStage<Response> logicalNode(
      @RestPath String device,
      @RestPath String logicalDevice,
      @RestPath String logicalNode,
      @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .model()
        .logicalNode(
            new ObjectName.DomainSpecific(
                Api.identifier(logicalDevice), Api.identifier(logicalNode)))
        .thenApply(Api::ok);
  }

  @GET
  @Path("{device}/data-sets/{name:.+}")
  @Operation(
      operationId = "readDataSet",
      summary = "Read the members of a data set or a named variable list")
  @APIResponse(responseCode = "200", ref = "DataSet")
  public CompletionStage<Response> dataSet(
      @RestPath String device,
      @RestPath @Parameter(description = "Like LD0/LLN0.Events") String name,
      @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .model()
        .dataSet(Api.parameter("name", name, Reference::object))
        .thenApply(Api::ok);
  }
}
