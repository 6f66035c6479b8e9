package io.mmsgateway.simulator;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The entries of one block, and how far they have been sent. */
final class IedBuffer {
  private final NavigableMap<Long, IedEntry> entries = new TreeMap<>();
  private final int capacity;
  private long lastId;
  private long sentId;
  private boolean overflow;

  IedBuffer(int capacity) {
    this.capacity = capacity;
  }

  long nextId() {
    return lastId + 1;
  }

  void add(IedEntry entry) {
    lastId = entry.id();
    entries.put(lastId, entry);
    if (entries.size() > capacity) {
      overflow |= entries.pollFirstEntry().getKey() > sentId;
    }
  }

  /** Numbering starts again, as it does in some devices. */
  void purge() {
    entries.clear();
    lastId = 0;
    sentId = 0;
    overflow = false;
  }

  /** Goes on after an entry, or with 0 from the oldest. Says whether it has that entry. */
  boolean resume(long id) {
    boolean known = id == 0 || entries.containsKey(id);
    sentId = known ? id : 0;
    overflow = false;
    return known;
  }

  @Nullable IedEntry next() {
    Map.Entry<Long, IedEntry> next = entries.higherEntry(sentId);
    sentId = next == null ? sentId : next.getKey();
    return next == null ? null : next.getValue();
  }

  /** Whether entries were lost before the one just taken. */
  boolean takeOverflow() {
    boolean lost = overflow;
    overflow = false;
    return lost;
  }
}
