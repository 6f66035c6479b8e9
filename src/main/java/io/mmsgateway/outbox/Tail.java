package io.mmsgateway.outbox;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest messages of the log, so that a reader who keeps up need not ask the database. Any
 * thread may call it.
 */
final class Tail {
  private static final int SLOTS = 1 << 13;
  private static final long MAX_WEIGHT = 4 << 20;

  private final @Nullable Message[] messages = new Message[SLOTS];

  /** It holds the IDs after this one, up to {@link #lastId}. */
  private long beforeId;

  private long lastId;
  private long weight;

  /** Takes what a commit has added; the last of them has the ID {@code upTo}. */
  synchronized void add(List<Message> added, long upTo) {
    if (upTo - added.size() != lastId) {
      clear();
      beforeId = upTo - added.size();
      lastId = beforeId;
    }
    for (Message message : added) {
      while (lastId > beforeId
          && (lastId - beforeId == SLOTS || weight + message.weight() > MAX_WEIGHT)) {
        dropOldest();
      }
      messages[slot(++lastId)] = message;
      weight += message.weight();
    }
  }

  synchronized void clear() {
    dropUpTo(lastId);
  }

  /** What is published goes at once, before the collector takes it for long-lived. */
  synchronized void dropUpTo(long id) {
    while (beforeId < Math.min(id, lastId)) {
      dropOldest();
    }
  }

  /**
   * Null where it does not have the next one. It cannot tell which are the latest of their topics.
   */
  synchronized @Nullable List<Stored> after(long id, int limit, long maxWeight) {
    if (id < beforeId || id >= lastId) {
      return null;
    }
    List<Stored> found = new ArrayList<>();
    long taken = 0;
    for (long next = id + 1; next <= lastId && found.size() < limit && taken < maxWeight; next++) {
      Message message = requireNonNull(messages[slot(next)]);
      found.add(new Stored(next, message, false));
      taken += message.weight();
    }
    return found;
  }

  private void dropOldest() {
    int slot = slot(++beforeId);
    weight -= requireNonNull(messages[slot]).weight();
    messages[slot] = null;
  }

  private static int slot(long id) {
    return (int) (id % SLOTS);
  }
}
