package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;

/** Every service by its name, and the associations that callers hold. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Associations")
class ServiceRoutes {
  private static final Duration DEFAULT_TTL = Duration.ofMinutes(1);

  private final Targets targets;

  ServiceRoutes(Targets targets) {
    this.targets = targets;
  }

  /** {@link ServicePaths} describes it, with a path for each service. */
  @POST
  @Path("{device}/services/{service}")
  @Operation(hidden = true)
  public CompletionStage<Response> call(
      @RestPath String device, @RestPath String service, @Context RoutingContext routing) {
    HttpServerRequest request = routing.request();
    Device target = targets.of(device, request);
    if (ServicePaths.ENVIRONMENT.containsKey(service)) {
      return Bodies.optionalJson(request)
          .thenCompose(body -> environment(target, service, body, request))
          .thenApply(Api::ok);
    }
    Catalog.Entry entry = entry(service);
    Duration timeout = Api.timeout(request);
    // A long wait must not outlive its caller, unless the caller can come back for the answer.
    CompletableFuture<Boolean> gone = new CompletableFuture<>();
    if (timeout != null && request.getHeader(Idempotency.HEADER) == null) {
      routing.addEndHandler(
          end -> {
            if (end.failed()) {
              gone.complete(true);
            }
          });
    }
    return Bodies.optionalJson(request)
        .thenCompose(body -> target.services().call(ServiceJson.toCall(entry, body), timeout, gone))
        .thenApply(answer -> Api.ok(ServiceJson.toJson(answer)));
  }

  @POST
  @Path("{device}/associations")
  @Operation(
      operationId = "holdAssociation",
      summary = "Hold an association until it is deleted or left unused")
  @RequestBody(ref = "Hold", required = false)
  @APIResponse(responseCode = "201", ref = "Association")
  public CompletionStage<Response> hold(
      @RestPath String device, @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.optionalJson(request)
        .thenCompose(body -> hold(target, body))
        .thenApply(
            held ->
                Response.fromResponse(Api.ok(held))
                    .status(201)
                    .header(
                        "Location",
                        Api.ROOT
                            + "/devices/"
                            + target.id()
                            + "/associations/"
                            + held.get("id").asText())
                    .build());
  }

  @GET
  @Path("{device}/associations/{id}")
  @Operation(
      operationId = "renewAssociation",
      summary = "Show a held association, which starts its time anew")
  @APIResponse(responseCode = "200", ref = "Association")
  public CompletionStage<Response> renew(
      @RestPath String device, @RestPath String id, @Context HttpServerRequest request) {
    return targets.of(device, request).associations().renew(id).thenApply(Api::ok);
  }

  @DELETE
  @Path("{device}/associations/{id}")
  @Operation(operationId = "releaseAssociation", summary = "Conclude a held association")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> release(
      @RestPath String device, @RestPath String id, @Context HttpServerRequest request) {
    return targets.of(device, request).associations().conclude(id).thenApply(Api::done);
  }

  private static CompletableFuture<ObjectNode> hold(Device device, JsonNode body) {
    return device
        .associations()
        .hold(
            Json.fields(body, List.of("ttl")).has("ttl")
                ? Json.required(body, "ttl", ttl -> Json.parsed(ttl, Api::upToADay))
                : DEFAULT_TTL);
  }

  /** These act on a held association only: the pool's own are shared. */
  private static CompletableFuture<ObjectNode> environment(
      Device device, String service, JsonNode body, HttpServerRequest request) {
    if (service.equals("initiate")) {
      return hold(device, body);
    }
    String held = request.getHeader(Targets.ASSOCIATION);
    if (held == null) {
      throw new ValueException(service + " acts on a held association; name one in this header")
          .within(Targets.ASSOCIATION);
    }
    if (service.equals("cancel")) {
      Long invokeId =
          Json.fields(body, List.of("value")).has("value")
              ? Json.required(body, "value", value -> Json.integer(value, 0, Integer.MAX_VALUE))
              : null;
      return device
          .associations()
          .cancel(held, invokeId)
          .thenApply(count -> Json.object().put("value", count));
    }
    Json.fields(body, List.of());
    return (service.equals("abort")
            ? device.associations().abort(held)
            : device.associations().conclude(held))
        .thenApply(done -> Json.object());
  }

  private static Catalog.Entry entry(String name) {
    Service service = Service.named(name);
    if (service == Service.RECONFIGURE_PROGRAM_INVOCATION) {
      throw new MmsException(
          MmsException.Kind.NOT_OFFERED,
          "service-has-no-tag",
          "ISO 9506-2 gives " + name + " no tag, so it cannot be sent");
    }
    Catalog.Entry entry = service == null ? null : Catalog.find(service);
    if (entry == null || entry.sentBy() == SentBy.Role.SERVER) {
      throw new MmsException(
          MmsException.Kind.NOT_FOUND,
          "unknown-service",
          service == null && !name.equals("reject")
              ? "no service has this name; /q/openapi lists them"
              : name + " is not a request that a caller sends");
    }
    return entry;
  }
}
