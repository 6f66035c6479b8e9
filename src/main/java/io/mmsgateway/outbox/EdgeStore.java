package io.mmsgateway.outbox;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What Sparkplug's edge nodes keep across restarts. Its methods block, and throw {@link
 * OutboxException}.
 */
public final class EdgeStore implements AutoCloseable {
  private interface Work<T> {
    T run() throws SQLException;
  }

  private final Database database;
  private final String stream;

  EdgeStore(Database database, String stream) {
    this.database = database;
    this.stream = stream;
  }

  /** That of its last connect, or -1. */
  public long bdSeq(String node) {
    return with(
        () ->
            database
                .query("SELECT bd_seq FROM nodes WHERE node = ?", row -> row.getLong(1), node)
                .stream()
                .findFirst()
                .orElse(-1L));
  }

  public void setBdSeq(String node, long bdSeq) {
    with(
        () ->
            database.update(
                "INSERT INTO nodes VALUES (?1, ?2, '', 0) ON CONFLICT DO UPDATE SET bd_seq = ?2",
                node,
                bdSeq));
  }

  /**
   * The ID in this outbox up to which it has sent; empty if it is to begin with what comes next.
   */
  public Optional<Long> sentId(String node) {
    return with(
        () ->
            database
                .query(
                    "SELECT sent_id FROM nodes WHERE node = ? AND stream = ?",
                    row -> row.getLong(1),
                    node,
                    stream)
                .stream()
                .findFirst());
  }

  public void setSentId(String node, @Nullable Long id) {
    with(
        () ->
            database.update(
                "INSERT INTO nodes VALUES (?1, -1, ?2, ?3) ON CONFLICT DO UPDATE SET stream = ?2, sent_id = ?3",
                node,
                id == null ? "" : stream,
                requireNonNullElse(id, 0L)));
  }

  /** By variable. */
  public List<Map.Entry<String, String>> layouts(String device) {
    return with(
        () ->
            database.query(
                "SELECT variable, layout FROM layouts WHERE device = ?",
                row -> Map.entry(row.getString(1), row.getString(2)),
                device));
  }

  /** In place of all that the device had. */
  public void setLayouts(String device, Map<String, String> layouts) {
    with(
        () -> {
          database.update("BEGIN IMMEDIATE");
          database.update("DELETE FROM layouts WHERE device = ?", device);
          for (Map.Entry<String, String> layout : layouts.entrySet()) {
            database.update(
                "INSERT INTO layouts VALUES (?, ?, ?)", device, layout.getKey(), layout.getValue());
          }
          return database.update("COMMIT");
        });
  }

  public void keepLayoutsOf(Set<String> devices) {
    for (String device :
        with(
            () -> database.query("SELECT DISTINCT device FROM layouts", row -> row.getString(1)))) {
      if (!devices.contains(device)) {
        setLayouts(device, Map.of());
      }
    }
  }

  @Override
  public void close() {
    with(
        () -> {
          database.close();
          return true;
        });
  }

  private synchronized <T> T with(Work<T> work) {
    try {
      return work.run();
    } catch (SQLException e) {
      try {
        database.recover();
      } catch (SQLException again) {
        e.addSuppressed(again);
      }
      throw new OutboxException("cannot use " + Format.EDGE.fileName, e);
    }
  }
}
