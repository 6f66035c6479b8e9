package io.mmsgateway.outbox;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Messages on their way to the disk, bounded by their size. Any thread may add. */
final class Intake {
  static final long MAX_WEIGHT = 32 << 20;

  /** What the writer takes at once, and how many of each device's messages found no room. */
  record Batch(List<Message> messages, Map<String, Long> dropped) {}

  private List<Message> messages = new ArrayList<>();
  private Map<String, Long> dropped = new HashMap<>();
  private long weight;
  private boolean closed;

  synchronized void add(Message message) {
    if (weight + message.weight() > MAX_WEIGHT) {
      dropped.merge(message.device(), 1L, Long::sum);
    } else {
      weight += message.weight();
      messages.add(message);
    }
    notifyAll();
  }

  /** Waits up to {@code patience} for something to take; the batch may be empty. */
  synchronized Batch take(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (messages.isEmpty() && dropped.isEmpty() && !closed && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    Batch batch = new Batch(messages, dropped);
    messages = new ArrayList<>();
    dropped = new HashMap<>();
    weight = 0;
    return batch;
  }

  synchronized int size() {
    return messages.size();
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  synchronized boolean isClosed() {
    return closed;
  }
}
