package io.mmsgateway.outbox;

import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Decides what leaves the store: old history, and at the size limit what was not yet published. */
final class Retention {
  /** Published messages of any kind that are kept, so that a stream can resume. */
  static final int RECENT_MESSAGES = 10_000;

  /** Published numbered messages that are kept for each device. */
  static final int HISTORY_PER_DEVICE = 1000;

  private static final int TRIM_STEP = 200;
  private static final int LONGEST_TRIM = 20_000;
  private static final int DROP_STEP = 50;
  private static final long NO_LIMIT = Long.MAX_VALUE;
  private static final List<MessageKind> DROP_ORDER =
      List.of(
          MessageKind.VALUE,
          MessageKind.STATUS,
          MessageKind.REPORT,
          MessageKind.JOURNAL,
          MessageKind.EVENT,
          MessageKind.GAP);

  private record Dropped(String device, long seq) {}

  private final Database database;
  private final Drops drops;

  /** For each kind, the ID up to which all of it is gone. It saves scanning the backlog again. */
  private final Map<MessageKind, Long> droppedTo = new EnumMap<>(MessageKind.class);

  /** History after this ID is kept for another reader, as far as there is room. */
  volatile LongSupplier keptAfter = () -> Long.MAX_VALUE;

  private volatile long maxSize;
  private long diskLimit = NO_LIMIT;

  /** About what the retained topics take. They cannot be dropped, so they do not count. */
  private long exempt;

  private long goal = NO_LIMIT;
  private long trimmedTo;

  Retention(Database database, Drops drops, long maxSize) {
    this.database = database;
    this.drops = drops;
    this.maxSize = maxSize;
  }

  /** Any thread may call it. */
  void resize(long bytes) {
    maxSize = bytes;
  }

  void trimHistory(long publishedId, long lastId) throws SQLException {
    long horizon = Math.min(Math.min(publishedId, keptAfter.getAsLong()), lastId - RECENT_MESSAGES);
    if (horizon - trimmedTo < TRIM_STEP) {
      return;
    }
    // In stretches, so that no commit takes long.
    horizon =
        Math.min(
            horizon,
            database.number("SELECT min(id) FROM messages WHERE id > ?", trimmedTo) + LONGEST_TRIM);
    database.update(
        "DELETE FROM messages WHERE id > ? AND id <= ? AND seq IS NULL", trimmedTo, horizon);
    for (String device :
        database.query(
            "SELECT DISTINCT device FROM messages NOT INDEXED WHERE id > ? AND id <= ?",
            row -> row.getString(1),
            trimmedTo,
            horizon)) {
      database.update(
          "DELETE FROM messages WHERE device = ?1 AND seq <= min((SELECT seq FROM sequences WHERE device = ?1) - ?2,"
              + " (SELECT max(seq) FROM messages NOT INDEXED WHERE id > ?3 AND id <= ?4 AND device = ?1))",
          device,
          HISTORY_PER_DEVICE,
          trimmedTo,
          horizon);
    }
    trimmedTo = horizon;
  }

  /**
   * Past the limit, deletes about {@code most} messages, and returns how many were unpublished. It
   * goes on in later calls until a tenth is free, which keeps the gaps few.
   */
  long shed(long publishedId, long lastId, int most) throws SQLException {
    if (!isShedding() && database.usedBytes() > limit()) {
      exempt =
          database.number(
              "SELECT sum(length(payload) + 2 * length(device || name) + 48) FROM retained");
      goal = database.usedBytes() > limit() ? limit() - Math.min(limit(), maxSize) / 10 : NO_LIMIT;
    }
    long dropped = 0;
    for (int deleted = 0; isShedding() && deleted < most; deleted += DROP_STEP) {
      if (database.usedBytes() <= goal) {
        goal = NO_LIMIT;
      } else if (!deleteHistory(publishedId)) {
        int count = dropOldest(publishedId, lastId);
        dropped += count;
        goal = count == 0 ? NO_LIMIT : goal;
      }
    }
    return dropped;
  }

  boolean isShedding() {
    return goal != NO_LIMIT;
  }

  String cause() {
    return diskLimit < maxSize + exempt ? "the disk is full" : "the outbox reached max-size";
  }

  /** Stops growing, and sheds unless {@code needed} bytes are free inside the file. */
  void onFullDisk(long needed) throws SQLException {
    long free = database.freeBytes();
    diskLimit = database.usedBytes() + free;
    if (free < needed) {
      goal = diskLimit - Math.max(needed, diskLimit / 10);
    }
  }

  boolean isDiskFull() {
    return diskLimit != NO_LIMIT;
  }

  void onDiskFreed() {
    diskLimit = NO_LIMIT;
  }

  /** After a transaction that failed, what it deleted is back. */
  void forgetProgress() {
    trimmedTo = 0;
    droppedTo.clear();
  }

  private long limit() {
    return Math.min(diskLimit, maxSize + exempt);
  }

  private boolean deleteHistory(long publishedId) throws SQLException {
    return database.update(
            "DELETE FROM messages WHERE id IN (SELECT id FROM messages WHERE id <= ? ORDER BY id LIMIT ?)",
            publishedId,
            DROP_STEP)
        > 0;
  }

  /** A message that clears a topic stays: nothing else would clear it. */
  private int dropOldest(long publishedId, long lastId) throws SQLException {
    for (MessageKind kind : DROP_ORDER) {
      long from = Math.max(publishedId, droppedTo.getOrDefault(kind, 0L));
      long last =
          database.number(
              "SELECT max(id) FROM (SELECT id FROM messages WHERE id > ? AND kind = ? AND payload <> '' ORDER BY id LIMIT ?)",
              from,
              kind,
              DROP_STEP);
      droppedTo.put(kind, last == 0 ? lastId : last);
      if (last != 0) {
        List<Dropped> gone =
            database.query(
                "DELETE FROM messages WHERE id > ? AND id <= ? AND kind = ? AND payload <> '' RETURNING device, seq",
                row -> new Dropped(row.getString(1), row.getLong(2)),
                from,
                last,
                kind);
        for (Dropped one : gone) {
          drops.note(one.device(), kind.isSequenced() ? one.seq() : null);
        }
        return gone.size();
      }
    }
    return 0;
  }
}
