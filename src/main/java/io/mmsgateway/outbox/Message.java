package io.mmsgateway.outbox;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something to publish.
 *
 * @param name the variable, report or condition; empty for a status or a gap
 * @param payload a JSON object; empty to clear a retained topic
 * @param position where its source is to resume after it; stored with it, and not published
 */
public record Message(
    String device, MessageKind kind, String name, String payload, @Nullable String position) {
  /** How the payload of a stale value ends. */
  static final String STALE = ",\"stale\":true}";

  Message(String device, MessageKind kind, String name, String payload) {
    this(device, kind, name, payload, null);
  }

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
    return gap(device, Json.object().put("reason", reason).put("detail", detail));
  }

  public static Message gap(String device, ObjectNode body) {
    return of(device, MessageKind.GAP, "", Rfc3339.now(), body);
  }

  /** Clears the retained topic of a variable. */
  public static Message clearing(String device, String variable) {
    return new Message(device, MessageKind.VALUE, variable, "");
  }

  /** Clears every retained topic of a device. */
  public static Message removal(String device) {
    return new Message(device, MessageKind.STATUS, "", "");
  }

  public boolean clears() {
    return payload.isEmpty();
  }

  public Message at(String resumeAfter) {
    return new Message(device, kind, name, payload, resumeAfter);
  }

  /** The same value, marked as no longer current. */
  public Message stale() {
    return new Message(device, kind, name, payload.substring(0, payload.length() - 1) + STALE);
  }

  Subject subject() {
    return new Subject(device, kind, name);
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
