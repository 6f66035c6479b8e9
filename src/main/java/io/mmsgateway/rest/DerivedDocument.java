package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.unit.ControlElement;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;

/** Adds to the OpenAPI document what is derived from the message model. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class DerivedDocument implements OASFilter {

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Schemas schemas = new Schemas();
    Stream.of(
            TypeDescription.class,
            ServiceError.class,
            StatusResponse.class,
            ControlElement.class,
            EventNotification.ActionResult.class)
        .forEach(type -> Syntaxes.of(type).schema(schemas));
    ObjectNode json = Json.object().put("openapi", "3.1.0").set("paths", ServicePaths.of(schemas));
    json.putObject("components").putObject("schemas").setAll(schemas.named());
    OpenAPI derived = parse(json);
    if (!Collections.disjoint(
        document.getComponents().getSchemas().keySet(), schemas.named().keySet())) {
      throw new IllegalStateException("a derived schema has the name of one in openapi.yaml");
    }
    derived.getComponents().getSchemas().forEach(document.getComponents()::addSchema);
    derived.getPaths().getPathItems().forEach(document.getPaths()::addPathItem);
    document
        .getPaths()
        .getPathItems()
        .forEach(
            (path, item) ->
                item.getOperations()
                    .forEach((method, operation) -> complete(path, method, operation)));
  }

  /** Adds what all operations share. */
  private static void complete(String path, PathItem.HttpMethod method, Operation operation) {
    if (method != PathItem.HttpMethod.GET) {
      operation.addParameter(OASFactory.createParameter().ref("IdempotencyKey"));
    }
    operation.addExtension("x-role", Permission.of(method.name(), path).role().toString());
    operation
        .getResponses()
        .addAPIResponse("default", OASFactory.createAPIResponse().ref("Problem"));
    if (path.matches(".*\\{device}/(?!notifications|associations|alarms|trace|writable).+")) {
      operation.addParameter(OASFactory.createParameter().ref("Association"));
    }
  }

  private static OpenAPI parse(ObjectNode json) {
    return SmallRyeOpenAPI.builder()
        .enableModelReader(false)
        .enableStandardStaticFiles(false)
        .enableAnnotationScan(false)
        .enableStandardFilter(false)
        .withCustomStaticFile(() -> new ByteArrayInputStream(Json.bytes(json)))
        .build()
        .model();
  }
}
