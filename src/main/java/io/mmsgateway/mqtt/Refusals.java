package io.mmsgateway.mqtt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the messages that the broker will never take, so that one cannot block all behind it. A
 * broker may refuse only by hanging up, so what was in flight at a loss is sent again by itself.
 */
final class Refusals {
  private static final Logger LOG = Logger.getLogger(Refusals.class.getName());
  private static final int MOST_LOSSES = 3;
  private static final int MOST_SUSPECTS = 10_000;

  /** The gap itself must be small enough to pass. */
  private static final int TOPIC_SHOWN = 200;

  private static final Duration BETWEEN_GAPS = Duration.ofSeconds(1);

  private final Outbox outbox;

  /** For each ID, how often the connection ended with nothing else in flight. */
  private final Map<Long, Integer> losses = new HashMap<>();

  private final Map<String, ObjectNode> unannounced = new HashMap<>();
  private long announcedAt = System.nanoTime() - BETWEEN_GAPS.toNanos();

  Refusals(Outbox outbox) {
    this.outbox = outbox;
  }

  void onLoss(List<Outgoing> inFlight) {
    if (losses.size() > MOST_SUSPECTS) {
      losses.clear();
    }
    for (Outgoing message : inFlight) {
      if (message.source() != null) {
        losses.merge(message.source().id(), inFlight.size() == 1 ? 1 : 0, Integer::sum);
      }
    }
  }

  void onAcknowledged(Outgoing message) {
    if (message.source() != null) {
      losses.remove(message.source().id());
    }
  }

  boolean isSuspect(Outgoing message) {
    return message.source() != null && losses.containsKey(message.source().id());
  }

  boolean isHopeless(Outgoing message) {
    return message.source() != null && losses.getOrDefault(message.source().id(), 0) >= MOST_LOSSES;
  }

  void note(Outgoing message, String cause) {
    if (message.source() == null) {
      LOG.warning("The broker refused a reply on " + message.topic() + ": " + cause);
      return;
    }
    outbox.countDropped(1);
    // A gap about a refused gap would be refused too, without end.
    if (message.source().message().kind() == MessageKind.GAP) {
      LOG.severe(
          "The broker refused a gap on "
              + message.topic()
              + ", so only the REST history has it: "
              + cause);
    } else {
      ObjectNode gap =
          unannounced.computeIfAbsent(
              message.source().message().device(),
              device ->
                  Json.object()
                      .put("reason", "broker-refused")
                      .put(
                          "detail",
                          "the broker refused a message of "
                              + message.payload().length()
                              + " characters on "
                              + StringUtils.abbreviate(message.topic(), TOPIC_SHOWN)
                              + ": "
                              + cause));
      gap.put("count", gap.path("count").asLong() + 1);
    }
  }

  /** Unless it is {@code urgent}, at most once a second. */
  void announce(boolean urgent) {
    if (!unannounced.isEmpty()
        && (urgent || System.nanoTime() - announcedAt > BETWEEN_GAPS.toNanos())) {
      announcedAt = System.nanoTime();
      unannounced.forEach(
          (device, gap) -> {
            LOG.warning(device + ": " + gap.path("detail").asText());
            outbox.add(Message.gap(device, gap));
          });
      unannounced.clear();
    }
  }
}
