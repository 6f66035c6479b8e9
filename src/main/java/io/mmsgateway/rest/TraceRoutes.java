package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.device.Devices;
import io.mmsgateway.device.Tracing;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;

/** The wire trace of one device. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Trace")
class TraceRoutes {
  private static final Duration USUAL = Duration.ofMinutes(10);

  private final Devices devices;

  TraceRoutes(Devices devices) {
    this.devices = devices;
  }

  @PUT
  @Path("{device}/trace")
  @Operation(operationId = "startTrace", summary = "Start a new trace of the device's MMS PDUs")
  @RequestBody(ref = "TraceTime")
  @APIResponse(responseCode = "200", ref = "TraceEnd")
  public CompletionStage<Response> start(
      @RestPath String device, @Context HttpServerRequest request) {
    Tracing trace = devices.get(device).trace();
    return Bodies.optionalJson(request)
        .thenCompose(
            body ->
                trace.start(
                    Json.fields(body, List.of("duration")).has("duration")
                        ? Json.required(body, "duration", time -> Json.parsed(time, Api::upToADay))
                        : USUAL))
        .thenApply(until -> Api.ok(Json.object().put("until", Rfc3339.format(until))));
  }

  @GET
  @Path("{device}/trace")
  @Operation(operationId = "getTrace", summary = "Fetch the trace, as the decode command reads it")
  @APIResponse(responseCode = "200", ref = "Trace")
  public CompletionStage<Response> get(@RestPath String device) {
    return devices
        .get(device)
        .trace()
        .text()
        .thenApply(text -> Response.ok(text.getBytes(UTF_8), "text/plain; charset=utf-8").build());
  }

  @DELETE
  @Path("{device}/trace")
  @Operation(
      operationId = "stopTrace",
      summary = "Stop the trace; what it holds can still be fetched")
  @APIResponse(responseCode = "204", description = "It is off")
  public CompletionStage<Response> stop(@RestPath String device) {
    return devices.get(device).trace().stop().thenApply(Api::done);
  }
}
