package io.mmsgateway.outbox;

import io.mmsgateway.mms.data.Rfc3339;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/**
 * An opened store.
 *
 * @param setAside where its damaged predecessor is now, or null
 */
record StoreFile(Database database, @Nullable Path setAside) {
  private static final Logger LOG = Logger.getLogger(StoreFile.class.getName());

  /** Puts a damaged store into a directory of its own, and starts a new one. */
  static StoreFile open(Path directory, Format format) throws SQLException, IOException {
    Path file = directory.resolve(format.fileName);
    String damage = "the file is empty";
    try {
      // SQLite would take an emptied file for a new store.
      if (!Files.exists(file) || Files.size(file) > 0) {
        return new StoreFile(checked(file, format), null);
      }
    } catch (SQLException e) {
      if (!isDamage(e)) {
        throw e;
      }
      damage = e.getMessage();
    }
    Path aside =
        Files.createTempDirectory(
            directory, "damaged-" + Rfc3339.format(Rfc3339.now()).replace(":", "") + "-");
    for (String suffix : List.of("-wal", "-shm", "")) {
      Path part = directory.resolve(format.fileName + suffix);
      if (Files.exists(part)) {
        Files.move(part, aside.resolve(part.getFileName()));
      }
    }
    LOG.severe(file + " is damaged, and was set aside in " + aside + ": " + damage);
    return new StoreFile(checked(file, format), aside);
  }

  static boolean isDamage(SQLException failure) {
    return failure.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
        || failure.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
  }

  static boolean isFull(SQLException failure) {
    return failure.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code;
  }

  private static Database checked(Path file, Format format) throws SQLException {
    Database database = new Database(file);
    try {
      format.prepare(database, file);
      String verdict = database.query("PRAGMA quick_check(1)", row -> row.getString(1)).get(0);
      if (!verdict.equals("ok")) {
        throw new SQLException(
            verdict.replace('\n', ' '), null, SQLiteErrorCode.SQLITE_CORRUPT.code);
      }
      return database;
    } catch (SQLException | OutboxException e) {
      database.close();
      throw e;
    }
  }
}
