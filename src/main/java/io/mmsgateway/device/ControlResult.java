package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.profile.iec61850.ControlModel;
import io.mmsgateway.profile.iec61850.ControlName;
import org.jspecify.annotations.Nullable;

/**
 * How a control ended, once something of it had been sent.
 *
 * @param stage select, operate, termination or cancel: the last that it reached
 */
public record ControlResult(
    ControlName control,
    ControlModel model,
    String outcome,
    String stage,
    @Nullable MmsException error,
    @Nullable Long addCause) {
  /** All but the error. */
  public ObjectNode summary() {
    ObjectNode json =
        Json.object()
            .put("control", control.toString())
            .put("model", Spelling.of(model))
            .put("outcome", outcome)
            .put("stage", stage);
    return addCause == null ? json : json.put("addCause", addCause);
  }

  public ObjectNode toJson() {
    return error == null ? summary() : summary().set("error", error.toJson());
  }
}
