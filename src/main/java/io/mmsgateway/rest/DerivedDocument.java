package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;

/** Adds to the OpenAPI document what is derived from the message model. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class DerivedDocument implements OASFilter {
  @Override
  public Operation filterOperation(Operation operation) {
    operation
        .getResponses()
        .addAPIResponse("default", OASFactory.createAPIResponse().ref("Problem"));
    return operation;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Schemas schemas = new Schemas();
    Syntaxes.of(TypeDescription.class).schema(schemas);
    Syntaxes.of(ServiceError.class).schema(schemas);
    Syntaxes.of(StatusResponse.class).schema(schemas);
    ObjectNode derived = Json.object().put("openapi", "3.1.0");
    derived.putObject("components").putObject("schemas").setAll(schemas.named());
    parse(derived).getComponents().getSchemas().forEach(document.getComponents()::addSchema);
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
