package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Schemas;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import java.util.List;
import java.util.Map;

/**
 * The bodies of {@code services/{service}}: a message's own fields, and beside them what goes with
 * it.
 */
final class ServiceJson {
  static final String MODIFIERS = "listOfModifiers";
  static final String DETAIL = "serviceExt";

  private static final String VALUE = "value";

  private ServiceJson() {}

  static Call toCall(Catalog.Entry entry, JsonNode body) {
    if (!body.isObject()) {
      throw ValueException.expected("an object", body);
    }
    ObjectNode fields = Json.object().setAll((ObjectNode) body);
    fields.remove(List.of(MODIFIERS, DETAIL));
    ConfirmedRequest<?> request =
        isWrapped(entry.request())
            ? Json.required(Json.fields(fields, List.of(VALUE)), VALUE, entry.request()::fromJson)
            : entry.request().fromJson(fields);
    List<Modifier> modifiers =
        body.has(MODIFIERS)
            ? Json.required(
                body, MODIFIERS, list -> Json.list(list, Syntaxes.of(Modifier.class)::fromJson))
            : List.of();
    return new Call(
        request,
        modifiers,
        body.has(DETAIL)
            ? Json.required(
                body,
                DETAIL,
                detail ->
                    Syntaxes.of(RequestDetail.class)
                        .fromJson(Json.fields(detail, List.of(entry.service().toString()))))
            : null);
  }

  static JsonNode toJson(Answer answer) {
    Syntax<ConfirmedResponse> syntax = Catalog.of(answer.response()).response();
    try {
      JsonNode response = syntax.toJson(answer.response());
      ObjectNode json = isWrapped(syntax) ? Json.object(VALUE, response) : (ObjectNode) response;
      return answer.detail() == null
          ? json
          : json.set(DETAIL, Syntaxes.of(ResponseDetail.class).toJson(answer.detail()));
    } catch (ValueException e) {
      throw new MmsException(
          MmsException.Kind.FAILED,
          "invalid-value",
          "the device carried it out, but answered a value with no meaning: " + e.getMessage());
    }
  }

  /** The schema of a body, with room for what goes beside the message. */
  static ObjectNode schema(Syntax<?> message, Schemas schemas, Map<String, ObjectNode> beside) {
    ObjectNode own = message.schema(schemas);
    ObjectNode body;
    if (isWrapped(message)) {
      body = Schemas.closedObject();
      body.withObjectProperty("properties").set(VALUE, own);
      body.withArrayProperty("required").add(VALUE);
    } else {
      body = schemas.resolve(own).deepCopy();
      body.remove("maxProperties");
    }
    body.withObjectProperty("properties").setAll(beside);
    return body;
  }

  private static boolean isWrapped(Syntax<?> message) {
    return !message.isObject();
  }

  /** The answer to Write, in the form of a batch's results. */
  static JsonNode toResults(JsonNode answer) {
    return Json.object(
        "results",
        Json.array()
            .addAll(
                answer
                    .path(VALUE)
                    .valueStream()
                    .map(
                        item ->
                            item.has("failure")
                                ? Json.object(
                                    "error",
                                    Json.object().put("code", item.get("failure").asText()))
                                : Json.object())
                    .toList()));
  }
}
