package io.mmsgateway.outbox;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads the store. Its methods block, so no event loop calls them. */
public final class LogReader {
  /** One read stops once it holds this much. */
  private static final long MAX_WEIGHT = 8 << 20;

  private static final String COLUMNS = "SELECT id, device, kind, name, payload FROM messages ";

  private final Database database;

  LogReader(Database database) {
    this.database = database;
  }

  /** The messages after an ID, oldest first. */
  public List<Stored> after(long id, int limit) {
    return query(COLUMNS + "WHERE id > ? ORDER BY id LIMIT ?", id, limit);
  }

  /**
   * A device's reports, events and gaps, oldest first.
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
        query(sql, device, requireNonNullElse(afterSeq, 0L), kind == null ? "" : kind, limit);
    found.sort(Comparator.comparingLong(Stored::id));
    return found;
  }

  synchronized void close() throws SQLException {
    database.close();
  }

  private synchronized List<Stored> query(String sql, Object... arguments) {
    AtomicLong weight = new AtomicLong();
    try {
      return database.queryWhile(
          sql,
          LogReader::stored,
          stored -> weight.addAndGet(stored.message().weight()) < MAX_WEIGHT,
          arguments);
    } catch (SQLException e) {
      throw new OutboxException("cannot read the outbox", e);
    }
  }

  private static Stored stored(ResultSet row) throws SQLException {
    return new Stored(
        row.getLong(1),
        new Message(
            row.getString(2),
            MessageKind.valueOf(row.getString(3).toUpperCase(Locale.ROOT)),
            row.getString(4),
            row.getString(5)));
  }
}
