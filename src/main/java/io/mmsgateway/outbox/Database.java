package io.mmsgateway.outbox;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** One connection to the store, for one thread at a time, with its statements kept prepared. */
final class Database implements AutoCloseable {
  private static final int BUSY_MILLIS = 5000;

  /** Reads the current row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  Database(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setGetGeneratedKeys(false);
    connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  int update(String sql, @Nullable Object... arguments) throws SQLException {
    return bind(sql, arguments).executeUpdate();
  }

  <T> List<T> query(String sql, Row<T> reader, Object... arguments) throws SQLException {
    return queryWhile(sql, reader, unused -> true, arguments);
  }

  /** Stops after the first row for which {@code more} is false. */
  <T> List<T> queryWhile(String sql, Row<T> reader, Predicate<T> more, Object... arguments)
      throws SQLException {
    List<T> values = new ArrayList<>();
    try (ResultSet rows = bind(sql, arguments).executeQuery()) {
      boolean wanted = true;
      while (wanted && rows.next()) {
        T value = reader.read(rows);
        values.add(value);
        wanted = more.test(value);
      }
    }
    return values;
  }

  /** The first column of the first row; 0 where there is none. */
  long number(String sql, Object... arguments) throws SQLException {
    List<Long> values = query(sql, row -> row.getLong(1), arguments);
    return values.isEmpty() ? 0 : values.get(0);
  }

  long usedBytes() throws SQLException {
    return number("PRAGMA page_count") * number("PRAGMA page_size") - freeBytes();
  }

  /** Room inside the file. */
  long freeBytes() throws SQLException {
    return number("PRAGMA freelist_count") * number("PRAGMA page_size");
  }

  /** Abandons the open transaction, and the statements, which the driver closes on an error. */
  void recover() throws SQLException {
    for (PreparedStatement statement : statements.values()) {
      statement.close();
    }
    statements.clear();
    execute("SAVEPOINT recovering");
    execute("ROLLBACK");
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  private PreparedStatement bind(String sql, @Nullable Object[] arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }
}
