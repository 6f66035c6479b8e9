package io.mmsgateway.device;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Order;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;

/** One call on a control, as REST and MQTT take it. */
public record ControlCall(ControlName control, Action action, Order order, Duration timeout) {
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);
  private static final Duration LONGEST_TIMEOUT = Duration.ofHours(1);

  /** {@code PERFORM} is whatever steps the control's model takes. */
  public enum Action {
    PERFORM,
    SELECT,
    OPERATE,
    CANCEL
  }

  /** Throws {@link ValueException}. */
  public static ControlCall of(ControlName control, Action action, JsonNode body) {
    Json.fields(body, Stream.concat(Order.FIELDS.stream(), Stream.of("timeout")).toList());
    if (action == Action.PERFORM || action == Action.OPERATE) {
      Json.required(body, "value", value -> value);
    }
    return new ControlCall(
        control,
        action,
        Order.of(body),
        body.has("timeout")
            ? Json.required(body, "timeout", time -> Json.parsed(time, ControlCall::timeout))
            : USUAL_TIMEOUT);
  }

  /** Throws {@link IllegalArgumentException}. */
  public static Action action(String name) {
    return Action.valueOf(
        Scalars.oneOf(name, "select", "operate", "cancel").toUpperCase(Locale.ROOT));
  }

  private static Duration timeout(String text) {
    Duration time = Scalars.duration(text);
    if (time.compareTo(LONGEST_TIMEOUT) > 0) {
      throw new IllegalArgumentException("expected at most 1h");
    }
    return time;
  }
}
