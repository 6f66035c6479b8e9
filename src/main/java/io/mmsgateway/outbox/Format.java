package io.mmsgateway.outbox;

import java.nio.file.Path;
import java.sql.SQLException;

/** The tables of a store. Every later release must open what a released one wrote. */
enum Format {
  OUTBOX(
      "outbox.db",
      "CREATE TABLE log (stream TEXT NOT NULL, last_id INTEGER NOT NULL, published_id INTEGER NOT NULL, overtaken_id INTEGER NOT NULL, clean INTEGER NOT NULL)",
      "INSERT INTO log VALUES (lower(hex(randomblob(16))), 0, 0, 0, 1)",
      "CREATE TABLE sequences (device TEXT PRIMARY KEY, seq INTEGER NOT NULL) WITHOUT ROWID",
      "CREATE TABLE messages (id INTEGER PRIMARY KEY, device TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, seq INTEGER, payload TEXT NOT NULL)",
      "CREATE INDEX numbered ON messages (device, seq) WHERE seq IS NOT NULL",
      "CREATE TABLE retained (id INTEGER PRIMARY KEY, device TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, payload TEXT NOT NULL, UNIQUE (device, kind, name))",
      "CREATE INDEX cleared ON retained (id) WHERE payload = ''",
      "CREATE TABLE positions (device TEXT, kind TEXT, name TEXT, position TEXT NOT NULL, PRIMARY KEY (device, kind, name)) WITHOUT ROWID",
      "CREATE TABLE drops (device TEXT PRIMARY KEY, count INTEGER NOT NULL, first_seq INTEGER, last_seq INTEGER) WITHOUT ROWID"),
  LEDGER(
      "ledger.db",
      "CREATE TABLE changes (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, fingerprint TEXT NOT NULL, claimed INTEGER NOT NULL, answer TEXT)"),
  EDGE(
      "sparkplug.db",
      "CREATE TABLE nodes (node TEXT PRIMARY KEY, bd_seq INTEGER NOT NULL, stream TEXT NOT NULL, sent_id INTEGER NOT NULL) WITHOUT ROWID",
      "CREATE TABLE layouts (device TEXT, variable TEXT, layout TEXT NOT NULL, PRIMARY KEY (device, variable)) WITHOUT ROWID");

  static final int VERSION = 1;

  final String fileName;
  private final String script;

  Format(String fileName, String... statements) {
    this.fileName = fileName;
    this.script = String.join(";", statements);
  }

  /** Creates the tables in a new store, and refuses one from a later release. */
  void prepare(Database database, Path file) throws SQLException {
    long version = database.number("PRAGMA user_version");
    if (version > VERSION) {
      throw new OutboxException(
          file
              + " has format "
              + version
              + ", from a newer release; this one reads up to format "
              + VERSION);
    }
    // Takes effect only in a new store. Reports fill smaller pages badly.
    database.execute("PRAGMA page_size = 8192");
    database.execute("PRAGMA journal_mode = WAL");
    // A checkpoint holds up commits, so each is kept short.
    database.execute("PRAGMA wal_autocheckpoint = 250");
    database.execute("PRAGMA journal_size_limit = 16777216");
    if (version == 0) {
      database.execute("BEGIN IMMEDIATE");
      for (String statement : script.split(";", -1)) {
        database.execute(statement);
      }
      database.execute("PRAGMA user_version = " + VERSION);
      database.execute("COMMIT");
    }
  }
}
