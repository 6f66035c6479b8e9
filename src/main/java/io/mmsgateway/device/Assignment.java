package io.mmsgateway.device;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import java.util.List;

/** A value to write, as the caller gave it. */
public record Assignment(Variable variable, JsonNode value) {
  /** Throws {@link ValueException}. */
  public static Assignment of(JsonNode write) {
    Json.fields(write, List.of("variable", "value"));
    return new Assignment(
        Json.required(write, "variable", name -> Json.parsed(name, Variable::parse)),
        Json.required(write, "value", value -> value));
  }
}
