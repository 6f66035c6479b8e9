package io.mmsgateway.outbox;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Appends to the store, a batch to a transaction. Used only by the outbox's writing thread. */
final class LogWriter {
  /** Behind more messages than this, the current values do not wait their turn. */
  static final int LONG_BACKLOG = 5000;

  private static final int PAGE = 1000;

  /**
   * How far the log has come.
   *
   * @param overtakenId up to here, the latest of each retained topic goes out ahead of the log
   * @param backlog the messages after {@code publishedId}
   */
  record Marks(long lastId, long publishedId, long overtakenId, long backlog) {}

  final Tail tail = new Tail();
  final Retention retention;
  private final List<Message> added = new ArrayList<>();

  private final Database database;
  private final Drops drops;
  private final String stream;
  private final Map<String, Long> sequences = new HashMap<>();
  private long lastId;
  private long publishedId;
  private long overtakenId;
  private long backlog;

  LogWriter(Database database, long maxSize) throws SQLException {
    this.database = database;
    this.drops = new Drops(database);
    this.retention = new Retention(database, drops, maxSize);
    this.stream = database.query("SELECT stream FROM log", row -> row.getString(1)).get(0);
    load();
  }

  String stream() {
    return stream;
  }

  Marks marks() {
    return new Marks(lastId, publishedId, overtakenId, backlog);
  }

  /**
   * Stores all or nothing.
   *
   * @param published the ID up to which the broker has acknowledged
   * @return how many stored messages were dropped to make room
   */
  long commit(List<Message> messages, long published) throws SQLException {
    added.clear();
    database.update("BEGIN IMMEDIATE");
    if (published > publishedId) {
      // Only drops leave holes in the IDs.
      backlog -=
          backlog == lastId - publishedId
              ? published - publishedId
              : database.number(
                  "SELECT count(*) FROM messages WHERE id > ? AND id <= ?", publishedId, published);
      publishedId = published;
      database.update("DELETE FROM retained WHERE payload = '' AND id <= ?", publishedId);
    }
    append(messages);
    retention.trimHistory(publishedId, lastId);
    long dropped = retention.shed(publishedId, lastId, 500 + 2 * messages.size());
    backlog -= dropped;
    if (!retention.isShedding()) {
      append(drops.takeGaps(retention.cause()));
    }
    if (dropped > 0 || backlog > LONG_BACKLOG) {
      overtakenId = lastId;
    }
    database.update(
        "UPDATE log SET last_id = ?, published_id = ?, overtaken_id = ?",
        lastId,
        publishedId,
        overtakenId);
    database.update("COMMIT");
    tail.dropUpTo(publishedId);
    tail.add(added, lastId);
    added.clear();
    if (dropped > 0) {
      tail.clear();
    }
    return dropped;
  }

  /** Returns to what the store holds, after a commit that failed. */
  void recover() throws SQLException {
    database.recover();
    retention.forgetProgress();
    load();
  }

  private void append(List<Message> messages) throws SQLException {
    Set<String> numbered = new HashSet<>();
    Map<Subject, String> positions = new HashMap<>();
    for (Message message : messages) {
      if (message.kind().isSequenced()) {
        long seq = sequences.merge(message.device(), 1L, Long::sum);
        insert(message.numbered(stream, seq), seq);
        numbered.add(message.device());
      } else {
        if (message.clears() && message.kind() == MessageKind.STATUS) {
          clearValues(message.device());
        }
        retain(message);
      }
      if (message.position() != null) {
        positions.put(message.subject(), message.position());
      }
    }
    for (Map.Entry<Subject, String> position : positions.entrySet()) {
      Subject subject = position.getKey();
      database.update(
          "INSERT OR REPLACE INTO positions VALUES (?, ?, ?, ?)",
          subject.device(),
          subject.kind(),
          subject.name(),
          position.getValue());
    }
    for (String device : numbered) {
      database.update(
          "INSERT OR REPLACE INTO sequences VALUES (?, ?)", device, sequences.get(device));
    }
  }

  private void clearValues(String device) throws SQLException {
    String after = "";
    List<String> names;
    do {
      names =
          database.query(
              "SELECT name FROM retained WHERE device = ? AND kind = 'value' AND name > ? AND payload <> '' ORDER BY name LIMIT ?",
              row -> row.getString(1),
              device,
              after,
              PAGE);
      for (String name : names) {
        retain(Message.clearing(device, name));
        after = name;
      }
    } while (names.size() == PAGE);
  }

  private void retain(Message message) throws SQLException {
    insert(message, null);
    database.update(
        "INSERT OR REPLACE INTO retained VALUES (?, ?, ?, ?, ?)",
        lastId,
        message.device(),
        message.kind(),
        message.name(),
        message.payload());
  }

  private void insert(Message message, @Nullable Long seq) throws SQLException {
    database.update(
        "INSERT INTO messages VALUES (?, ?, ?, ?, ?, ?)",
        ++lastId,
        message.device(),
        message.kind(),
        message.name(),
        seq,
        message.payload());
    backlog++;
    added.add(message);
  }

  private void load() throws SQLException {
    lastId = database.number("SELECT last_id FROM log");
    publishedId = database.number("SELECT published_id FROM log");
    overtakenId = database.number("SELECT overtaken_id FROM log");
    backlog = database.number("SELECT count(*) FROM messages WHERE id > ?", publishedId);
    sequences.clear();
    database
        .query(
            "SELECT device, seq FROM sequences", row -> Map.entry(row.getString(1), row.getLong(2)))
        .forEach(entry -> sequences.put(entry.getKey(), entry.getValue()));
  }
}
