package io.mmsgateway.outbox;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import java.time.Instant;

/**
 * Something to publish.
 *
 * @param name the variable, report or condition; empty for a status or a gap
 * @param payload a JSON object
 */
public record Message(String device, MessageKind kind, String name, String payload) {
  /**
   * Puts {@code device} and {@code received} into the body, and {@code kind} where it is numbered.
   */
  public static Message of(
      String device, MessageKind kind, String name, Instant received, ObjectNode body) {
    ObjectNode payload = Json.object();
    if (kind.isSequenced()) {
      payload.put("kind", kind.toString());
    }
    payload.put("device", device).put("received", Rfc3339.format(received)).setAll(body);
    return new Message(device, kind, name, Json.text(payload));
  }

  /** Says that data was, or may have been, lost. */
  public static Message gap(String device, String reason, String detail) {
    return of(
        device,
        MessageKind.GAP,
        "",
        Rfc3339.now(),
        Json.object().put("reason", reason).put("detail", detail));
  }

  /** About what it takes in memory. */
  int weight() {
    return payload.length() + name.length() + 128;
  }

  Message numbered(String stream, long seq) {
    return new Message(
        device,
        kind,
        name,
        payload.substring(0, payload.length() - 1)
            + ",\"stream\":\""
            + stream
            + "\",\"seq\":"
            + seq
            + "}");
  }
}
