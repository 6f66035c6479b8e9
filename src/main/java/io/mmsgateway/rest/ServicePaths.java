package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.SentBy;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Syntaxes;
import java.util.Map;
import java.util.TreeMap;

/** The OpenAPI paths of the services, from the {@link Catalog}. */
final class ServicePaths {
  /** The services that manage an association, with what each does here. */
  static final Map<String, String> ENVIRONMENT =
      new TreeMap<>(
          Map.of(
              "initiate", "Hold an association",
              "conclude", "Conclude the held association",
              "abort", "Abort the held association",
              "cancel",
                  "Cancel the held association's outstanding requests, or the one with an invoke ID; gives how many there were"));

  private ServicePaths() {}

  static ObjectNode of(Schemas schemas) {
    ObjectNode paths = Json.object();
    ObjectNode modifiers =
        Schemas.type("array").set("items", Syntaxes.of(Modifier.class).schema(schemas));
    for (Catalog.Entry entry : Catalog.entries()) {
      if (entry.sentBy() != SentBy.Role.SERVER) {
        Map<String, ObjectNode> beside = new TreeMap<>(detail(RequestDetail.class, entry, schemas));
        beside.put(ServiceJson.MODIFIERS, modifiers);
        String name = entry.declaration().getSimpleName();
        ObjectNode operation =
            add(
                paths,
                entry.service().toString(),
                entry.changes() ? "Changes the device" : "Reads",
                schemas.define(name + "Call", ServiceJson.schema(entry.request(), schemas, beside)),
                schemas.define(
                    name + "Answer",
                    ServiceJson.schema(
                        entry.response(), schemas, detail(ResponseDetail.class, entry, schemas))));
        operation.withArrayProperty("parameters").add(reference("parameters/Timeout"));
      }
    }
    ObjectNode number = Schemas.closedObject();
    number.withObjectProperty("properties").set("value", Schemas.type("integer"));
    ENVIRONMENT.forEach(
        (name, summary) -> {
          ObjectNode other = name.equals("cancel") ? number : Schemas.closedObject();
          add(
              paths,
              name,
              summary,
              name.equals("initiate") ? reference("schemas/Hold") : other,
              name.equals("initiate") ? reference("schemas/Association") : other);
        });
    return paths;
  }

  /** Only for a service that a companion standard adds to. */
  private static Map<String, ObjectNode> detail(
      Class<?> type, Catalog.Entry entry, Schemas schemas) {
    ObjectNode schema = Syntaxes.of(type).schema(schemas);
    return schemas.resolve(schema).get("properties").has(entry.service().toString())
        ? Map.of(ServiceJson.DETAIL, schema)
        : Map.of();
  }

  private static ObjectNode add(
      ObjectNode paths, String service, String summary, ObjectNode request, ObjectNode response) {
    ObjectNode operation =
        paths
            .putObject(Api.ROOT + "/devices/{device}/services/" + service)
            .putObject("post")
            .put("operationId", service)
            .put("summary", summary);
    operation.putArray("tags").add("Services");
    operation.putArray("parameters").add(reference("parameters/Device"));
    operation
        .putObject("requestBody")
        .putObject("content")
        .putObject("application/json")
        .set("schema", request);
    operation
        .putObject("responses")
        .putObject("200")
        .put("description", "The device's answer")
        .putObject("content")
        .putObject("application/json")
        .set("schema", response);
    return operation;
  }

  private static ObjectNode reference(String component) {
    return Json.object().put("$ref", "#/components/" + component);
  }
}
