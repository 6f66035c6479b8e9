package io.mmsgateway.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.event.EventTime;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An EventNotification as users see it. */
final class EventJson {
  private EventJson() {}

  static ObjectNode of(EventNotification event, @Nullable DisplayEnhancement display) {
    ObjectNode json =
        Json.object()
            .put("condition", event.eventConditionName().toString())
            .put("enrollment", event.eventEnrollmentName().toString());
    if (event.currentState() != null) {
      json.put("state", Spelling.of(event.currentState()));
    }
    json.put("severity", event.severity());
    putTime(json, event.transitionTime());
    json.put("notificationLost", event.notificationLost());
    if (event.alarmAcknowledgmentRule() != null) {
      json.put("alarmAcknowledgmentRule", Spelling.of(event.alarmAcknowledgmentRule()));
    }
    putDisplay(json, display);
    EventNotification.ActionResult action = event.actionResult();
    if (action != null) {
      putIfValid(
          json,
          "actionResult",
          () -> Syntaxes.of(EventNotification.ActionResult.class).toJson(action));
    }
    return json;
  }

  static void putTime(ObjectNode json, @Nullable EventTime time) {
    if (time instanceof EventTime.At at) {
      putIfValid(json, "time", () -> TextNode.valueOf(at.value().toText()));
    } else if (time instanceof EventTime.TimeSequenceIdentifier number) {
      json.put("timeSequenceIdentifier", number.value());
    }
  }

  /** Text as a string, an index as a number. */
  static void putDisplay(ObjectNode json, @Nullable DisplayEnhancement display) {
    if (display instanceof DisplayEnhancement.Text text) {
      json.put("displayEnhancement", text.value());
    } else if (display instanceof DisplayEnhancement.Index index) {
      json.put("displayEnhancement", index.value());
    }
  }

  /** A field with no meaning must not cost the rest. */
  static void putIfValid(ObjectNode json, String key, Supplier<JsonNode> value) {
    try {
      json.set(key, value.get());
    } catch (ValueException e) {
      json.withObjectProperty("invalid").put(key, e.getMessage());
    }
  }
}
