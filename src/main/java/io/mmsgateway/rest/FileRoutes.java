package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.device.Device;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.GeneralizedTime;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.file.FileDelete;
import io.mmsgateway.mms.file.FileDirectory;
import io.mmsgateway.mms.file.FileName;
import io.mmsgateway.mms.file.FileRename;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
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
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

/** A device's files. */
@Singleton
@Cancellable(false)
@Path(Api.ROOT + "/devices")
@Tag(name = "Files")
class FileRoutes {
  private final Targets targets;

  FileRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/files")
  @Operation(operationId = "listFiles", summary = "List files")
  @Parameter(ref = "Components")
  @APIResponse(responseCode = "200", ref = "Files")
  public CompletionStage<Response> list(
      @RestPath String device,
      @RestQuery @Parameter(description = "Left out: the device's default")
          @Nullable String directory,
      @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .catalogues()
        .files(directory == null || directory.isEmpty() ? null : fileName(directory, request))
        .thenApply(files -> Api.ok(Json.object("files", Json.array(files, FileRoutes::toJson))));
  }

  @GET
  @Path("{device}/files/{name:.+}")
  @Operation(operationId = "getFile", summary = "Fetch a file")
  @Parameter(ref = "Components")
  @APIResponse(responseCode = "200", ref = "Content")
  public CompletionStage<Void> get(
      @RestPath String device,
      @RestPath @Parameter(description = "As the listing gives it; write a leading slash as %2F")
          String name,
      @Context HttpServerRequest request) {
    return ResponseSink.send(
        request,
        ResponseSink.OCTETS,
        name,
        sink -> targets.of(device, request).transfers().getFile(fileName(name, request), sink));
  }

  @PUT
  @Path("{device}/files/{name:.+}")
  @Operation(operationId = "putFile", summary = "Have the device store a file")
  @Parameter(ref = "Timeout")
  @Parameter(ref = "Components")
  @RequestBody(ref = "Content")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> put(
      @RestPath String device,
      @RestPath @Parameter(description = "As the listing gives it; write a leading slash as %2F")
          String name,
      @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    FileName file = fileName(name, request);
    Duration timeout = Api.timeout(request);
    long size = Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0"));
    return BodySource.feed(request, body -> target.transfers().putFile(file, body, size, timeout));
  }

  @PATCH
  @Path("{device}/files/{name:.+}")
  @Operation(operationId = "renameFile", summary = "Rename a file")
  @Parameter(ref = "Components")
  @RequestBody(ref = "NewName")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> rename(
      @RestPath String device,
      @RestPath @Parameter(description = "As the listing gives it; write a leading slash as %2F")
          String name,
      @Context HttpServerRequest request) {
    Device target = targets.of(device, request);
    return Bodies.json(request)
        .thenCompose(
            body ->
                target
                    .services()
                    .request(
                        new FileRename.Request(
                            fileName(name, request),
                            fileName(
                                Json.required(
                                    Json.fields(body, List.of("name")), "name", Json::string),
                                request))))
        .thenApply(Api::done);
  }

  @DELETE
  @Path("{device}/files/{name:.+}")
  @Operation(operationId = "removeFile", summary = "Delete a file")
  @Parameter(ref = "Components")
  @APIResponse(responseCode = "204", description = Api.DONE)
  public CompletionStage<Response> delete(
      @RestPath String device,
      @RestPath @Parameter(description = "As the listing gives it; write a leading slash as %2F")
          String name,
      @Context HttpServerRequest request) {
    return targets
        .of(device, request)
        .services()
        .request(new FileDelete.Request(fileName(name, request)))
        .thenApply(Api::done);
  }

  /**
   * Most devices put a whole path into one component, so a name goes unchanged unless told
   * otherwise.
   */
  private static FileName fileName(String name, HttpServerRequest request) {
    return Api.flag("components", request.getParam("components"))
        ? new FileName(List.of(name.split("/", -1)))
        : FileName.of(name);
  }

  private static JsonNode toJson(FileDirectory.Entry entry) {
    ObjectNode json =
        Json.object()
            .put("name", entry.fileName().toString())
            .put("size", entry.fileAttributes().sizeOfFile());
    if (entry.fileName().value().size() > 1) {
      json.put("components", true);
    }
    GeneralizedTime modified = entry.fileAttributes().lastModified();
    try {
      return modified == null ? json : json.put("modified", Rfc3339.format(modified.toInstant()));
    } catch (ValueException e) {
      return json;
    }
  }
}
