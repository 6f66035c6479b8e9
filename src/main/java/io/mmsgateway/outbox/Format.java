package io.mmsgateway.outbox;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;

/** The tables of the store. Every later release must open what a released one wrote. */
final class Format {
  static final int VERSION = 1;

  private static final List<String> TABLES =
      List.of(
          "CREATE TABLE log (stream TEXT NOT NULL, last_id INTEGER NOT NULL, published_id INTEGER NOT NULL)",
          "CREATE TABLE sequences (device TEXT PRIMARY KEY, seq INTEGER NOT NULL) WITHOUT ROWID",
          "CREATE TABLE messages (id INTEGER PRIMARY KEY, device TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, seq INTEGER, payload TEXT NOT NULL)",
          "CREATE INDEX numbered ON messages (device, seq) WHERE seq IS NOT NULL");

  private Format() {}

  /** Creates the tables in a new store, and refuses one from a later release. */
  static void prepare(Database database, Path file) throws SQLException {
    long version = database.number("PRAGMA user_version");
    if (version > VERSION) {
      throw new OutboxException(
          file
              + " has format "
              + version
              + ", from a newer release; this one reads up to format "
              + VERSION);
    }
    database.execute("PRAGMA journal_mode = WAL");
    database.execute("PRAGMA journal_size_limit = 16777216");
    if (version == 0) {
      database.execute("BEGIN IMMEDIATE");
      for (String table : TABLES) {
        database.execute(table);
      }
      database.update("INSERT INTO log VALUES (?, 0, 0)", UUID.randomUUID().toString());
      database.execute("PRAGMA user_version = " + VERSION);
      database.execute("COMMIT");
    }
  }
}
