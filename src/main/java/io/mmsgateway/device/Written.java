package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import org.jspecify.annotations.Nullable;

/** How one write ended; {@code error} is null if the device took it. */
public record Written(String variable, @Nullable MmsException error) {
  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("variable", variable);
    return error == null
        ? json.put("outcome", "written")
        : json.put("outcome", error.isOutcomeUnknown() ? "unknown" : "failed")
            .set("error", error.toJson());
  }
}
