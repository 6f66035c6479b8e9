package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import java.util.List;
import java.util.Map;

/**
 * Names from a device.
 *
 * @param errors why a domain's names are missing; the empty key is the VMD's own scope
 */
public record Listing(List<String> names, Map<String, MmsException> errors) {
  public ObjectNode toJson() {
    ObjectNode json = Json.object("names", Json.strings(names));
    errors.forEach(
        (domain, error) ->
            json.withArrayProperty("errors")
                .addObject()
                .put("domain", domain)
                .set("error", error.toJson()));
    return json;
  }
}
