package io.mmsgateway.outbox;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was dropped and is not yet announced. It is in the store, so that a crash cannot hide it.
 */
final class Drops {
  private final Database database;

  Drops(Database database) {
    this.database = database;
  }

  /** {@code seq} is null for a value or a status. */
  void note(String device, @Nullable Long seq) throws SQLException {
    database.update(
        "INSERT INTO drops VALUES (?1, 1, ?2, ?2) ON CONFLICT DO UPDATE SET count = count + 1,"
            + " first_seq = coalesce(min(first_seq, ?2), first_seq, ?2),"
            + " last_seq = coalesce(max(last_seq, ?2), last_seq, ?2)",
        device,
        seq);
  }

  List<Message> takeGaps(String cause) throws SQLException {
    return database.query(
        "DELETE FROM drops RETURNING device, count, first_seq, last_seq",
        row -> {
          ObjectNode gap = body(row.getLong(2), cause);
          if (row.getLong(3) > 0) {
            gap.put("firstSeq", row.getLong(3)).put("lastSeq", row.getLong(4));
          }
          return Message.gap(row.getString(1), gap);
        });
  }

  static ObjectNode body(long count, String cause) {
    return Json.object()
        .put("reason", "outbox-dropped")
        .put("detail", count + " messages were dropped: " + cause)
        .put("count", count);
  }
}
