package io.mmsgateway.outbox;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads the store. Its methods block, so no event loop calls them. */
public final class LogReader {
  static final String RETAINED = "SELECT id, device, kind, name, payload, 1 FROM retained ";

  private static final String COLUMNS =
      "SELECT id, device, kind, name, payload, seq IS NULL AND id IN (SELECT id FROM retained) FROM messages ";

  /** One read stops once it holds this much. */
  private static final long BATCH_WEIGHT = 256 << 10;

  private static final long HISTORY_WEIGHT = 8 << 20;

  private final Database database;
  private final Tail tail;
  private volatile boolean foundDamage;

  LogReader(Database database, Tail tail) {
    this.tail = tail;
    this.database = database;
  }

  /** The messages after an ID, oldest first. */
  public List<Stored> after(long id, int limit) {
    return query(BATCH_WEIGHT, COLUMNS + "WHERE id > ? ORDER BY id LIMIT ?", id, limit);
  }

  /** The same, for a reader to whom {@link Stored#latest} does not matter. */
  public List<Stored> following(long id, int limit) {
    List<Stored> recent = tail.after(id, limit, BATCH_WEIGHT);
    return recent == null ? after(id, limit) : recent;
  }

  /** The latest of each retained topic, where its ID is after one and up to another. */
  public List<Stored> retained(long afterId, long lastId, int limit) {
    return query(
        BATCH_WEIGHT,
        RETAINED + "WHERE id > ? AND id <= ? ORDER BY id LIMIT ?",
        afterId,
        lastId,
        limit);
  }

  /**
   * A device's numbered messages, oldest first.
   *
   * @param afterSeq null gives the latest
   */
  public List<Stored> history(
      String device, @Nullable MessageKind kind, @Nullable Long afterSeq, int limit) {
    String sql =
        COLUMNS
            + "WHERE device = ?1 AND seq > ?2 AND (?3 = '' OR kind = ?3) ORDER BY seq "
            + (afterSeq == null ? "DESC" : "ASC")
            + " LIMIT ?4";
    List<Stored> found =
        query(
            HISTORY_WEIGHT,
            sql,
            device,
            requireNonNullElse(afterSeq, 0L),
            kind == null ? "" : kind,
            limit);
    found.sort(Comparator.comparingLong(Stored::id));
    return found;
  }

  boolean hasFoundDamage() {
    return foundDamage;
  }

  synchronized void close() throws SQLException {
    database.close();
  }

  private synchronized List<Stored> query(long maxWeight, String sql, Object... arguments) {
    AtomicLong weight = new AtomicLong();
    try {
      return database.queryWhile(
          sql,
          LogReader::stored,
          stored -> weight.addAndGet(stored.message().weight()) < maxWeight,
          arguments);
    } catch (SQLException e) {
      if (StoreFile.isDamage(e)) {
        foundDamage = true;
      }
      throw new OutboxException("cannot read the outbox", e);
    }
  }

  static Stored stored(ResultSet row) throws SQLException {
    return new Stored(
        row.getLong(1),
        new Message(
            row.getString(2), MessageKind.of(row.getString(3)), row.getString(4), row.getString(5)),
        row.getBoolean(6));
  }
}
