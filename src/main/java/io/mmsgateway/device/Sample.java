package io.mmsgateway.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Stamp;
import io.vertx.core.AsyncResult;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What reading a variable gave: a value, or the error in its place. */
public record Sample(
    String variable,
    @Nullable JsonNode value,
    Instant received,
    Stamp stamp,
    @Nullable MmsException error) {
  static Sample of(String variable, @Nullable VariablePath path, AsyncResult<Typed> result) {
    if (result.failed()) {
      return failed(variable, MmsException.from(result.cause()));
    }
    Typed typed = result.result();
    try {
      return new Sample(
          variable,
          ValueJson.of(typed.data(), typed.type()),
          typed.received(),
          Stamp.of(path, typed.data(), typed.type()),
          null);
    } catch (ValueException e) {
      return failed(
          variable,
          new MmsException(
              MmsException.Kind.FAILED,
              "invalid-value",
              "the device sent a value with no meaning: " + e.getMessage()));
    }
  }

  private static Sample failed(String variable, MmsException error) {
    return new Sample(variable, null, Rfc3339.now(), Stamp.NONE, error);
  }

  Sample with(Stamp other) {
    return new Sample(variable, value, received, other, error);
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("variable", variable);
    if (error != null) {
      return json.set("error", error.toJson());
    }
    json.<ObjectNode>set("value", value).put("received", Rfc3339.format(received));
    stamp.addTo(json);
    return json;
  }
}
