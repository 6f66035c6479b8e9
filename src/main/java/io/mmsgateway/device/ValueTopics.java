package io.mmsgateway.device;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What was last published for each variable, so that only changes go out. */
final class ValueTopics {
  static final int MAX_VARIABLES = 200_000;

  private static final Logger LOG = Logger.getLogger(ValueTopics.class.getName());

  /** {@code at} is by {@link System#nanoTime}. */
  private record Published(Sample sample, boolean stale, long at) {}

  private final String device;
  private final Consumer<Message> outbox;
  private final Map<String, Published> last = new LinkedHashMap<>();
  private boolean warned;

  ValueTopics(String device, Consumer<Message> outbox) {
    this.device = device;
    this.outbox = outbox;
  }

  /** The deadband is measured from the value last published, so a slow drift is not missed. */
  void offer(Sample sample, BigDecimal deadband) {
    Published before = last.get(sample.variable());
    if (sample.error() != null && sample.error().isUnanswered()) {
      if (before != null) {
        markStale(before);
      }
    } else if (before == null && last.size() == MAX_VARIABLES) {
      if (!warned) {
        LOG.warning(
            device
                + " has more than "
                + MAX_VARIABLES
                + " variables; further ones get no value topic");
      }
      warned = true;
    } else if (before == null || before.stale() || differs(before.sample(), sample, deadband)) {
      publish(new Published(sample, false, System.nanoTime()));
    }
  }

  /** What a report has brought since the poll began may be newer than what the poll read. */
  void offerPolled(Sample sample, BigDecimal deadband, long askedAt) {
    Published before = last.get(sample.variable());
    if (before == null || before.at() - askedAt <= 0) {
      offer(sample, deadband);
    }
  }

  /** The device's time of the current value; null if there is none such. */
  @Nullable Instant timeOf(String variable) {
    Published published = last.get(variable);
    return published == null || published.stale() ? null : published.sample().stamp().time();
  }

  void markAllStale() {
    List.copyOf(last.values()).forEach(this::markStale);
  }

  private void markStale(Published published) {
    if (!published.stale()) {
      publish(new Published(published.sample(), true, published.at()));
    }
  }

  private void publish(Published published) {
    Sample sample = published.sample();
    last.put(sample.variable(), published);
    Message message =
        Message.of(
            device, MessageKind.VALUE, sample.variable(), sample.received(), sample.toJson());
    outbox.accept(published.stale() ? message.stale() : message);
  }

  private static boolean differs(Sample before, Sample now, BigDecimal deadband) {
    if (before.value() == null || now.value() == null) {
      return before.error() == null
          || now.error() == null
          || !before.error().code().equals(now.error().code());
    }
    // A time stamp moves with every change, however small, and would defeat the deadband.
    return !Objects.equals(before.stamp().q(), now.stamp().q())
        || differs(
            before.value(),
            now.value(),
            deadband,
            deadband.signum() > 0 && now.stamp().time() != null);
  }

  private static boolean differs(
      JsonNode before, JsonNode now, BigDecimal deadband, boolean ignoringTime) {
    if (before.equals(now)) {
      return false;
    }
    if (before.isNumber() && now.isNumber()) {
      return deadband.signum() == 0
          || new BigDecimal(before.asText())
                  .subtract(new BigDecimal(now.asText()))
                  .abs()
                  .compareTo(deadband)
              > 0;
    }
    if (!now.isContainerNode()
        || before.getNodeType() != now.getNodeType()
        || before.size() != now.size()) {
      return true;
    }
    return now.isArray()
        ? IntStream.range(0, now.size())
            .anyMatch(i -> differs(before.get(i), now.get(i), deadband, false))
        : now.properties().stream()
            .anyMatch(
                part ->
                    !(ignoringTime && part.getKey().equals("t"))
                        && differs(before.path(part.getKey()), part.getValue(), deadband, false));
  }
}
