package io.mmsgateway.device;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.association.Tap;
import io.mmsgateway.mms.data.Rfc3339;
import io.netty.buffer.ByteBufUtil;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest PDUs of one device, while it is switched on. Used only on its event loop. */
final class Trace {
  private static final int MAX_WEIGHT = 8 << 20;

  record Entry(Instant time, int association, boolean sent, Octets pdu) {
    int weight() {
      return pdu.length() + 100;
    }
  }

  /**
   * @param dropped how many older ones have made room
   */
  record Snapshot(List<Entry> entries, long dropped, @Nullable Instant until) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private @Nullable Instant until;
  private int associations;
  private long weight;
  private long dropped;

  /** For one association. */
  Tap tap() {
    int association = ++associations;
    return (sent, pdu) -> {
      if (isOn()) {
        add(new Entry(Rfc3339.now(), association, sent, Octets.of(ByteBufUtil.getBytes(pdu))));
      }
    };
  }

  /** Starts anew, and gives the time at which it stops by itself. */
  Instant start(Duration duration) {
    entries.clear();
    weight = 0;
    dropped = 0;
    until = Rfc3339.now().plus(duration);
    return until;
  }

  void stop() {
    until = null;
  }

  Snapshot snapshot() {
    return new Snapshot(List.copyOf(entries), dropped, isOn() ? until : null);
  }

  private boolean isOn() {
    if (until != null && Instant.now().isAfter(until)) {
      until = null;
    }
    return until != null;
  }

  private void add(Entry entry) {
    entries.add(entry);
    weight += entry.weight();
    while (weight > MAX_WEIGHT) {
      weight -= entries.remove().weight();
      dropped++;
    }
  }
}
