package io.mmsgateway.outbox;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Messages on their way to the disk, bounded by their size. Values are the first to find no room,
 * and events the last. Any thread may add.
 */
final class Intake {
  static final long MAX_WEIGHT = 16 << 20;

  /**
   * What the writer takes at once.
   *
   * @param dropped how many of each device's messages found no room
   * @param since when the first of them came, by {@link System#nanoTime}
   */
  record Batch(List<Message> messages, Map<String, Long> dropped, long since) {}

  private List<Message> messages = new ArrayList<>();
  private Map<String, Long> dropped = new HashMap<>();

  /** The latest of a retained topic is always kept; the devices bound their topics. */
  private Map<Subject, Message> latest = new LinkedHashMap<>();

  private long weight;
  private long since;
  private boolean closed;

  synchronized void add(Message message) {
    if (messages.isEmpty()) {
      since = System.nanoTime();
    }
    if (weight < share(message) && (latest.isEmpty() || !latest.containsKey(message.subject()))) {
      weight += message.weight();
      messages.add(message);
    } else if (message.kind().isSequenced() || replaces(message)) {
      dropped.merge(message.device(), 1L, Long::sum);
    }
    notifyAll();
  }

  /** Waits up to {@code patience} for something to take; the batch may be empty. */
  synchronized Batch take(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (messages.isEmpty() && !closed && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    messages.addAll(latest.values());
    Batch batch = new Batch(messages, dropped, since);
    messages = new ArrayList<>();
    dropped = new HashMap<>();
    latest = new LinkedHashMap<>();
    weight = 0;
    return batch;
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  synchronized boolean isClosed() {
    return closed;
  }

  private boolean replaces(Message message) {
    Message before = latest.remove(message.subject());
    latest.put(message.subject(), message);
    // The same value, only marked as stale, loses nothing.
    return before != null && (before.clears() || !before.stale().equals(message));
  }

  /**
   * When a plant is lost, its stale values must not crowd out its statuses. A removal stays behind
   * the values that it clears.
   */
  private static long share(Message message) {
    return switch (message.kind()) {
      case VALUE -> MAX_WEIGHT / 2;
      case STATUS -> message.clears() ? MAX_WEIGHT / 2 : MAX_WEIGHT / 8 * 5;
      case REPORT, JOURNAL -> MAX_WEIGHT / 8 * 7;
      case EVENT, GAP -> MAX_WEIGHT;
    };
  }
}
