package io.mmsgateway.mqtt;

import io.mmsgateway.outbox.EdgeStore;
import io.mmsgateway.outbox.OutboxException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * How far an edge node's data is known to have come. The outbox keeps all that is later. For the
 * node's thread.
 */
final class EdgeProgress {
  private static final Logger LOG = Logger.getLogger(EdgeProgress.class.getName());

  private record Mark(long at, long id) {}

  private final String node;
  private final EdgeStore store;
  private final Duration rewind;

  /**
   * What the broker has, but a host that has just died may not. One a second, within {@link
   * #rewind}.
   */
  private final Deque<Mark> recent = new ArrayDeque<>();

  private volatile long safeId;
  private boolean warned;

  EdgeProgress(String node, EdgeStore store, Duration rewind, long lastId) {
    this.node = node;
    this.store = store;
    this.rewind = rewind;
    safeId = store.sentId(node).orElse(lastId);
    save(safeId);
  }

  /** Any thread may ask. */
  long safeId() {
    return safeId;
  }

  /** Where a new session begins. */
  long resume() {
    recent.clear();
    return safeId;
  }

  void onConfirmed(long id) {
    long now = System.nanoTime();
    recent.add(new Mark(now, id));
    long safe = safeId;
    while (!recent.isEmpty() && now - recent.getFirst().at() >= rewind.toNanos()) {
      safe = recent.removeFirst().id();
    }
    if (safe != safeId) {
      safeId = safe;
      save(safe);
    }
  }

  /** What the outbox takes until this node's next start here is not its own. */
  void forget() {
    save(null);
  }

  private void save(@Nullable Long id) {
    try {
      store.setSentId(node, id);
      warned = false;
    } catch (OutboxException e) {
      if (!warned) {
        LOG.warning("Sparkplug's history may come again after a restart: " + e.getMessage());
      }
      warned = true;
    }
  }
}
