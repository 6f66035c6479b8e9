package io.mmsgateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What someone has asked for.
 *
 * @param caller null if no credential was taken, or over MQTT, where only the broker knows
 * @param from an address, or the broker
 * @param via "rest" or "mqtt"
 * @param action the method and the URL, or the topic
 */
public record Attempt(
    @Nullable Caller caller,
    String from,
    String via,
    @Nullable String device,
    String action,
    @Nullable JsonNode value) {
  private static final int MAX_TEXT = 4096;

  public Attempt with(@Nullable JsonNode given) {
    return new Attempt(caller, from, via, device, action, given);
  }

  String who() {
    return caller != null ? caller.toString() : via.equals("mqtt") ? "mqtt" : "unknown";
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("who", who());
    if (caller != null && !caller.isAnonymous() && caller.role() != null) {
      json.put("role", caller.role().toString());
    }
    json.put("from", from).put("via", via);
    if (device != null) {
      json.put("device", StringUtils.abbreviate(device, MAX_TEXT));
    }
    json.put("action", StringUtils.abbreviate(action, MAX_TEXT));
    return value == null ? json : json.set("value", withoutPasswords(value.deepCopy()));
  }

  private static JsonNode withoutPasswords(JsonNode value) {
    value.forEach(Attempt::withoutPasswords);
    if (value instanceof ObjectNode object) {
      List<String> secret =
          object
              .propertyStream()
              .map(Map.Entry::getKey)
              .filter("password"::equalsIgnoreCase)
              .toList();
      secret.forEach(key -> object.put(key, "(hidden)"));
    }
    return value;
  }
}
