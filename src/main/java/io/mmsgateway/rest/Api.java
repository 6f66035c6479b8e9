package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;

/** What every route shares. */
final class Api {
  static final String ROOT = "/api/v1";

  private Api() {}

  static Response ok(JsonNode body) {
    return Response.ok(Json.bytes(body), MediaType.APPLICATION_JSON_TYPE).build();
  }

  /**
   * A path, query or header value, through a parser that throws {@link IllegalArgumentException}.
   */
  static <T> T parameter(String name, String text, Function<String, T> parser) {
    return ValueException.within(name, () -> Json.parsed(TextNode.valueOf(text), parser));
  }
}
