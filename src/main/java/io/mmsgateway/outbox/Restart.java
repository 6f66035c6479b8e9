package io.mmsgateway.outbox;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Says what happened since the store was last open, before any device adds to it. */
final class Restart {
  private static final int PAGE = 1000;

  private final Database database;
  private final LogWriter writer;

  Restart(Database database, LogWriter writer) {
    this.database = database;
    this.writer = writer;
  }

  /** Each step can be done again, should it be cut short. Returns how many messages it cost. */
  long announce(Collection<String> devices, @Nullable Path setAside, boolean shared)
      throws SQLException {
    boolean clean = shared || database.number("SELECT clean FROM log") == 1;
    database.execute("UPDATE log SET clean = 0");
    if (setAside != null) {
      // Beyond any ID of the old store, so that a stream which resumes from one sees a hole.
      database.update(
          "UPDATE log SET last_id = ?1, published_id = ?1", System.currentTimeMillis() * 1000);
      writer.recover();
    }
    List<Message> news = new ArrayList<>();
    for (String device : devices) {
      if (setAside != null) {
        news.add(
            Message.gap(
                device,
                "store-damaged",
                "the outbox was damaged, and is set aside in "
                    + setAside.getFileName()
                    + "; what it had not published is missing"));
      } else if (!clean) {
        news.add(
            Message.gap(
                device,
                "unclean-stop",
                "the gateway did not stop cleanly; what came last before, and all until now, may be missing"));
      }
    }
    Set<String> removed =
        new TreeSet<>(
            database.query(
                "SELECT device FROM retained WHERE kind = 'status' AND payload <> ''",
                row -> row.getString(1)));
    devices.forEach(removed::remove);
    removed.forEach(device -> news.add(Message.removal(device)));
    return commit(news) + (clean ? 0 : markStale());
  }

  private long markStale() throws SQLException {
    long dropped = 0;
    long after = 0;
    List<Stored> page;
    do {
      page =
          database.query(
              LogReader.RETAINED
                  + "WHERE id > ? AND kind = 'value' AND payload <> '' AND payload NOT LIKE ? ORDER BY id LIMIT ?",
              LogReader::stored,
              after,
              "%" + Message.STALE,
              PAGE);
      dropped += commit(page.stream().map(stored -> stored.message().stale()).toList());
      after = page.isEmpty() ? after : page.get(page.size() - 1).id();
    } while (page.size() == PAGE);
    return dropped;
  }

  private long commit(List<Message> messages) throws SQLException {
    return writer.commit(messages, writer.marks().publishedId());
  }
}
