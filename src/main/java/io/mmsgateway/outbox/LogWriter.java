package io.mmsgateway.outbox;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Appends to the store, a batch to a transaction. Used only by the outbox's writing thread. */
final class LogWriter {
  private final Database database;
  private final Retention retention;
  private final String stream;
  private final Map<String, Long> sequences = new HashMap<>();
  private long lastId;
  private long publishedId;
  private long backlog;

  LogWriter(Database database, long maxSize) throws SQLException {
    this.database = database;
    this.retention = new Retention(database, maxSize);
    this.stream = database.query("SELECT stream FROM log", row -> row.getString(1)).get(0);
    load();
  }

  String stream() {
    return stream;
  }

  long lastId() {
    return lastId;
  }

  long publishedId() {
    return publishedId;
  }

  /** The messages after {@link #publishedId}. */
  long backlog() {
    return backlog;
  }

  /**
   * Stores all or nothing.
   *
   * @param published the ID up to which the broker has acknowledged
   * @return how many stored messages were dropped to make room
   */
  long commit(List<Message> messages, long published) throws SQLException {
    database.execute("BEGIN IMMEDIATE");
    backlog -=
        database.number(
            "SELECT count(*) FROM messages WHERE id > ? AND id <= ?", publishedId, published);
    publishedId = published;
    append(messages);
    retention.trimHistory(publishedId, lastId);
    Map<String, Long> dropped = retention.enforceSize(publishedId, lastId);
    append(gaps(dropped, "the outbox reached max-size"));
    long count = dropped.values().stream().mapToLong(Long::longValue).sum();
    backlog -= count;
    database.update("UPDATE log SET last_id = ?, published_id = ?", lastId, publishedId);
    database.execute("COMMIT");
    return count;
  }

  /** Returns to what the store holds, after a commit that failed. */
  void recover() throws SQLException {
    database.recover();
    retention.forgetProgress();
    load();
  }

  static List<Message> gaps(Map<String, Long> dropped, String cause) {
    return dropped.entrySet().stream()
        .map(
            entry ->
                Message.gap(
                    entry.getKey(),
                    "outbox-dropped",
                    entry.getValue() + " messages were dropped: " + cause))
        .toList();
  }

  private void append(List<Message> messages) throws SQLException {
    Set<String> numbered = new HashSet<>();
    for (Message message : messages) {
      Long seq = null;
      String payload = message.payload();
      if (message.kind().isSequenced()) {
        seq = sequences.merge(message.device(), 1L, Long::sum);
        payload = message.numbered(stream, seq).payload();
        numbered.add(message.device());
      }
      database.update(
          "INSERT INTO messages VALUES (?, ?, ?, ?, ?, ?)",
          ++lastId,
          message.device(),
          message.kind(),
          message.name(),
          seq,
          payload);
    }
    backlog += messages.size();
    for (String device : numbered) {
      database.update(
          "INSERT OR REPLACE INTO sequences VALUES (?, ?)", device, sequences.get(device));
    }
  }

  private void load() throws SQLException {
    lastId = database.number("SELECT last_id FROM log");
    publishedId = database.number("SELECT published_id FROM log");
    backlog = database.number("SELECT count(*) FROM messages WHERE id > ?", publishedId);
    sequences.clear();
    database
        .query(
            "SELECT device, seq FROM sequences", row -> Map.entry(row.getString(1), row.getLong(2)))
        .forEach(entry -> sequences.put(entry.getKey(), entry.getValue()));
  }
}
