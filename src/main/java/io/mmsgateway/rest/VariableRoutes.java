package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.config.Variable;
import io.mmsgateway.device.Assignment;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Sample;
import io.mmsgateway.device.Written;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.vmd.GetNameList;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

/** Browsing, reading and writing. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Variables")
class VariableRoutes {

  private static final String NAME =
      "Item, Domain/Item or @Item, with parts like [2].setpoint; or LD0/MMXU1.TotW.mag.f[MX]";

  private final Targets targets;

  VariableRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/variables")
  @Operation(operationId = "listVariables", summary = "List variables, in their full form")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> variables(
      @RestPath String device,
      @RestQuery
          @Parameter(
              description =
                  "One domain; empty for the VMD's own scope, @ for the association's. Left out: the VMD's and every domain's")
          @Nullable String domain,
      @Context HttpServerRequest request) {
    GetNameList.Scope scope = null;
    if (domain != null && !domain.isEmpty()) {
      scope =
          domain.equals("@")
              ? new GetNameList.AaSpecific()
              : new GetNameList.DomainSpecific(
                  Api.parameter("domain", domain, ObjectName::identifier));
    } else if (request.params().contains("domain")) {
      scope = new GetNameList.VmdSpecific();
    }
    return targets.of(device, request).list(ObjectClass.NAMED_VARIABLE, scope).thenApply(Api::ok);
  }

  @GET
  @Path("{device}/tags")
  @Operation(
      operationId = "exportTags",
      summary = "Export the variables as the CSV tag list that import reads")
  @APIResponse(responseCode = "200", ref = "Tags")
  public CompletionStage<Response> tags(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .model()
        .tags()
        .thenApply(tags -> Api.csv(tags.getBytes(UTF_8)).build());
  }

  @GET
  @Path("{device}/types/{name:.+}")
  @Operation(operationId = "getType", summary = "Show the type of a variable or of a part")
  @APIResponse(responseCode = "200", ref = "Type")
  public CompletionStage<Response> type(
      @RestPath String device,
      @RestPath @Parameter(description = NAME) String name,
      @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .type(variable(name))
        .thenApply(type -> Api.ok(Syntaxes.of(TypeDescription.class).toJson(type)));
  }

  @GET
  @Path("{device}/writable/{name:.+}")
  @Operation(
      operationId = "getWritable",
      summary = "Show whether writable allows writing a variable, or acknowledging a condition")
  @APIResponse(responseCode = "200", ref = "Writable")
  public Response writable(
      @RestPath String device,
      @RestPath @Parameter(description = NAME) String name,
      @Context HttpServerRequest request) {
    return Api.ok(
        Json.object()
            .put("name", name)
            .put("writable", targets.of(device, request).isWritable(variable(name))));
  }

  @GET
  @Path("{device}/variables/{name:.+}")
  @Operation(operationId = "readVariable", summary = "Read a variable")
  @APIResponse(responseCode = "200", ref = "Sample")
  public CompletionStage<Response> read(
      @RestPath String device,
      @RestPath @Parameter(description = NAME) String name,
      @RestQuery @Parameter(description = "Allows a cached value up to this old, like 5s")
          @Nullable String maxAge,
      @Context HttpServerRequest request) {
    Duration age =
        maxAge == null || maxAge.matches("0+[a-z]{0,3}")
            ? Duration.ZERO
            : Api.parameter("maxAge", maxAge, Scalars::duration);
    return targets
        .of(device, request)
        .read(variable(name), age)
        .thenApply(sample -> Api.ok(sample.toJson()));
  }

  @PUT
  @Path("{device}/variables/{name:.+}")
  @Operation(operationId = "writeVariable", summary = "Write a variable, exactly once")
  @RequestBody(ref = "Value")
  @APIResponse(responseCode = "204", description = "The device took the value")
  public CompletionStage<Response> write(
      @RestPath String device,
      @RestPath @Parameter(description = NAME) String name,
      @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    Variable variable = variable(name);
    return Bodies.json(request)
        .thenCompose(
            body ->
                target.write(
                    List.of(
                        new Assignment(
                            variable,
                            Json.required(
                                Json.fields(body, List.of("value")), "value", value -> value)))))
        .thenApply(
            results -> {
              MmsException error = results.get(0).error();
              if (error != null) {
                throw error.about(name);
              }
              return Response.noContent().build();
            });
  }

  @POST
  @Path("{device}/read")
  @Operation(operationId = "readBatch", summary = "Read several variables; each fails by itself")
  @RequestBody(ref = "Variables")
  @APIResponse(responseCode = "200", ref = "Samples")
  public CompletionStage<Response> readBatch(
      @RestPath String device, @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.json(request)
        .thenCompose(
            body ->
                target.read(batch(body, "variables", name -> Json.parsed(name, Variable::parse))))
        .thenApply(samples -> Api.ok(Json.object("results", Json.array(samples, Sample::toJson))));
  }

  @POST
  @Path("{device}/write")
  @Operation(
      operationId = "writeBatch",
      summary = "Write several variables in order; each fails by itself")
  @RequestBody(ref = "Writes")
  @APIResponse(responseCode = "200", ref = "WriteResults")
  public CompletionStage<Response> writeBatch(
      @RestPath String device, @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.json(request)
        .thenCompose(body -> target.write(batch(body, "writes", Assignment::of)))
        .thenApply(results -> Api.ok(Json.object("results", Json.array(results, Written::toJson))));
  }

  private static Variable variable(String name) {
    return Api.parameter("name", name, Variable::parse);
  }

  private static <T> List<T> batch(JsonNode body, String field, Function<JsonNode, T> item) {
    if (Json.fields(body, List.of(field)).path(field).size() > Device.MAX_BATCH) {
      throw new Refusal(
          413, "batch-too-large", field + ": a batch has at most " + Device.MAX_BATCH + " items");
    }
    return Json.required(body, field, items -> Json.list(items, item));
  }
}
