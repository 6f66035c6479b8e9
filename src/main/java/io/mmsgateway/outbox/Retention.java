package io.mmsgateway.outbox;

import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Decides what leaves the store: old history, and at the size limit what was not yet published. */
final class Retention {
  /** Published messages of any kind that are kept, so that a stream can resume. */
  static final int RECENT_MESSAGES = 10_000;

  /** Published reports, events and gaps that are kept for each device. */
  static final int HISTORY_PER_DEVICE = 1000;

  private static final int STEP = 200;
  private static final List<MessageKind> DROP_ORDER =
      List.of(
          MessageKind.VALUE,
          MessageKind.STATUS,
          MessageKind.REPORT,
          MessageKind.GAP,
          MessageKind.EVENT);

  private final Database database;
  private final long maxSize;
  private long trimmedTo;

  /** For each kind, the ID up to which all of it is gone. It saves scanning the backlog again. */
  private final Map<MessageKind, Long> droppedTo = new EnumMap<>(MessageKind.class);

  Retention(Database database, long maxSize) {
    this.database = database;
    this.maxSize = maxSize;
  }

  void trimHistory(long publishedId, long lastId) throws SQLException {
    long horizon = Math.min(publishedId, lastId - RECENT_MESSAGES);
    if (horizon - trimmedTo < STEP) {
      return;
    }
    database.update(
        "DELETE FROM messages WHERE id > ? AND id <= ? AND seq IS NULL", trimmedTo, horizon);
    for (String device :
        database.query(
            "SELECT DISTINCT device FROM messages NOT INDEXED WHERE id > ? AND id <= ?",
            row -> row.getString(1),
            trimmedTo,
            horizon)) {
      database.update(
          "DELETE FROM messages WHERE device = ?1 AND seq <= (SELECT seq FROM sequences WHERE device = ?1) - ?2 AND +id <= ?3",
          device,
          HISTORY_PER_DEVICE,
          horizon);
    }
    trimmedTo = horizon;
  }

  /**
   * Makes room at the size limit, and returns how many unpublished messages of each device that
   * cost.
   */
  Map<String, Long> enforceSize(long publishedId, long lastId) throws SQLException {
    Map<String, Long> dropped = new TreeMap<>();
    if (size() <= maxSize) {
      return dropped;
    }
    // Freeing a tenth keeps the gaps that announce this few.
    long goal = maxSize - maxSize / 10;
    int deleted = STEP;
    while (deleted > 0 && size() > goal) {
      deleted =
          database.update(
              "DELETE FROM messages WHERE id IN (SELECT id FROM messages WHERE id <= ? ORDER BY id LIMIT ?)",
              publishedId,
              STEP);
    }
    for (MessageKind kind : DROP_ORDER) {
      long from = Math.max(publishedId, droppedTo.getOrDefault(kind, 0L));
      while (from < lastId && size() > goal) {
        long last =
            database.number(
                "SELECT max(id) FROM (SELECT id FROM messages WHERE id > ? AND kind = ? ORDER BY id LIMIT ?)",
                from,
                kind,
                STEP);
        for (String device :
            database.query(
                "DELETE FROM messages WHERE id > ? AND id <= ? AND kind = ? RETURNING device",
                row -> row.getString(1),
                from,
                last,
                kind)) {
          dropped.merge(device, 1L, Long::sum);
        }
        from = last == 0 ? lastId : last;
        droppedTo.put(kind, from);
      }
    }
    return dropped;
  }

  /** After a transaction that failed, what it deleted is back. */
  void forgetProgress() {
    trimmedTo = 0;
    droppedTo.clear();
  }

  private long size() throws SQLException {
    return (database.number("PRAGMA page_count") - database.number("PRAGMA freelist_count"))
        * database.number("PRAGMA page_size");
  }
}
