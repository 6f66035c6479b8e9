package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.config.Scalars;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.domain.DeleteDomain;
import io.mmsgateway.mms.domain.GetDomainAttributes;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

/** Domains and their content. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Domains")
class DomainRoutes {
  private final Targets targets;

  DomainRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/domains")
  @Operation(operationId = "listDomains", summary = "List a device's domains")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> list(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).list(ObjectClass.DOMAIN).thenApply(Api::ok);
  }

  @GET
  @Path("{device}/domains/{name}")
  @Operation(operationId = "getDomain", summary = "Show a domain's state and programs")
  @APIResponse(responseCode = "200", ref = "Domain")
  public CompletionStage<Response> get(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .services()
        .request(new GetDomainAttributes.Request(Api.identifier(name)))
        .thenApply(
            domain -> Api.ok(Syntaxes.of(GetDomainAttributes.Response.class).toJson(domain)));
  }

  @DELETE
  @Path("{device}/domains/{name}")
  @Operation(operationId = "removeDomain", summary = "Delete a domain")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> delete(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .services()
        .request(new DeleteDomain.Request(Api.identifier(name)))
        .thenApply(Api::done);
  }

  @GET
  @Path("{device}/domains/{name}/content")
  @Operation(operationId = "uploadDomain", summary = "Upload a domain's content from the device")
  @APIResponse(responseCode = "200", ref = "Content")
  public CompletionStage<Void> upload(
      @RestPath String device, @RestPath String name, @Context HttpServerRequest request) {
    return ResponseSink.send(
        request,
        ResponseSink.OCTETS,
        name,
        sink -> targets.of(device, request).transfers().uploadDomain(Api.identifier(name), sink));
  }

  @PUT
  @Path("{device}/domains/{name}/content")
  @Operation(
      operationId = "downloadDomain",
      summary = "Download content to the device, as a new domain")
  @Parameter(ref = "Timeout")
  @Parameter(ref = "Capabilities")
  @Parameter(ref = "LoadData")
  @RequestBody(ref = "Content")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> download(
      @RestPath String device,
      @RestPath String name,
      @RestQuery
          @Parameter(
              description = "Whether several programs may use it",
              schema = @Schema(implementation = Boolean.class))
          @Nullable String sharable,
      @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    String capabilities = request.getHeader(ResponseSink.CAPABILITIES);
    InitiateDownloadSequence.Request domain =
        new InitiateDownloadSequence.Request(
            Api.identifier(name),
            capabilities == null || capabilities.isBlank()
                ? List.of()
                : Api.parameter(ResponseSink.CAPABILITIES, capabilities, DomainRoutes::decoded),
            Api.flag("sharable", sharable));
    boolean coded =
        Api.parameter(
                ResponseSink.LOAD_DATA,
                requireNonNullElse(request.getHeader(ResponseSink.LOAD_DATA), "non-coded"),
                text -> Scalars.oneOf(text, "non-coded", "coded"))
            .equals("coded");
    Duration timeout = Api.timeout(request);
    return BodySource.feed(
        request, body -> target.transfers().downloadDomain(domain, coded, body, timeout));
  }

  private static List<String> decoded(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(item -> URLDecoder.decode(item.strip().replace("+", "%2B"), UTF_8))
        .toList();
  }
}
