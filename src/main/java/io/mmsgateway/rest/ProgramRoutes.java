package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.program.ExecutionArgument;
import io.mmsgateway.mms.program.GetProgramInvocationAttributes;
import io.mmsgateway.mms.program.Kill;
import io.mmsgateway.mms.program.Reset;
import io.mmsgateway.mms.program.Resume;
import io.mmsgateway.mms.program.Start;
import io.mmsgateway.mms.program.Stop;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

/** Program invocations. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Programs")
class ProgramRoutes {
  private final Targets targets;

  ProgramRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/programs")
  @Operation(operationId = "listPrograms", summary = "List programs")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> list(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).list(ObjectClass.PROGRAM).thenApply(Api::ok);
  }

  @GET
  @Path("{device}/programs/{name}")
  @Operation(operationId = "getProgram", summary = "Show a program's state")
  @APIResponse(responseCode = "200", ref = "Program")
  public CompletionStage<Response> get(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .services()
        .request(new GetProgramInvocationAttributes.Request(Api.identifier(name)))
        .thenApply(program -> Api.ok(toJson(name, program)));
  }

  @POST
  @Path("{device}/programs/{name}/{action}")
  @Operation(
      operationId = "controlProgram",
      summary = "Start, stop, resume, reset or kill a program")
  @Parameter(ref = "Timeout")
  @RequestBody(ref = "Argument")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> control(
      @RestPath String device,
      @RestPath String name,
      @RestPath
          @Parameter(schema = @Schema(enumeration = {"start", "stop", "resume", "reset", "kill"}))
          String action,
      @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.optionalJson(request)
        .thenCompose(
            body ->
                target
                    .services()
                    .call(
                        Call.of(request(Api.identifier(name), action, body)), Api.timeout(request)))
        .thenApply(Api::done);
  }

  /** Null where the body has none. */
  static @Nullable ExecutionArgument argument(JsonNode body, boolean taken) {
    return Json.fields(body, taken ? List.of("argument") : List.of()).has("argument")
        ? new ExecutionArgument.SimpleString(Json.required(body, "argument", Json::string))
        : null;
  }

  private static ConfirmedRequest<?> request(String name, String action, JsonNode body) {
    ExecutionArgument argument = argument(body, action.equals("start") || action.equals("resume"));
    return switch (action) {
      case "start" -> new Start.Request(name, argument);
      case "stop" -> new Stop.Request(name);
      case "resume" -> new Resume.Request(name, argument);
      case "reset" -> new Reset.Request(name);
      case "kill" -> new Kill.Request(name);
      default ->
          throw new Refusal(404, "not-found", "a program can start, stop, resume, reset and kill");
    };
  }

  private static ObjectNode toJson(String name, GetProgramInvocationAttributes.Response program) {
    ObjectNode json =
        Json.object()
            .put("name", name)
            .put("state", Spelling.of(program.state()))
            .put("reusable", program.reusable())
            .put("deletable", program.mmsDeletable())
            .put("monitor", program.monitor());
    json.set("domains", Json.strings(program.listOfDomainNames()));
    return program.executionArgument() instanceof ExecutionArgument.ReportedString text
        ? json.put("argument", text.value())
        : json;
  }
}
