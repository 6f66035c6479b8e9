package io.mmsgateway.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the outbox does about a crash, damage and a full disk. */
class RecoveryTest {
  @TempDir Path directory;

  @Test
  void anUncleanStopIsAGapAndMakesValuesStale() throws SQLException {
    try (Outbox outbox = open("a")) {
      outbox.add(message(MessageKind.VALUE, "v"));
      outbox.add(message(MessageKind.VALUE, "w").stale());
      outbox.add(message(MessageKind.JOURNAL, "j").at("here"));
    }
    try (Outbox outbox = open("a")) {
      assertThat(outbox.lastId()).as("a clean stop adds nothing").isEqualTo(3);
      assertThat(outbox.position("a", MessageKind.JOURNAL, "j")).isEqualTo("here");
    }
    try (Database database = new Database(directory.resolve("outbox.db"))) {
      database.execute("UPDATE log SET clean = 0");
    }
    try (Outbox outbox = open("a")) {
      assertThat(payloads(outbox.reader().after(3, 10)))
          .satisfiesExactly(
              gap -> assertThat(gap.get("reason").asText()).isEqualTo("unclean-stop"),
              value -> assertThat(value.get("stale").asBoolean()).isTrue());
    }
  }

  @Test
  void theTopicsOfADeviceThatIsNoLongerConfiguredAreCleared() {
    try (Outbox outbox = open("a")) {
      outbox.add(message(MessageKind.STATUS, ""));
      outbox.add(message(MessageKind.VALUE, "v"));
    }
    try (Outbox outbox = open("other")) {
      assertThat(outbox.reader().after(2, 10))
          .extracting(Stored::message)
          .containsExactly(Message.clearing("a", "v"), Message.removal("a"));
      outbox.published(4);
      Wait.until(() -> assertThat(outbox.reader().retained(0, 4, 10)).isEmpty());
    }
  }

  /** -1 empties the file. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 100, 40 * 4096})
  void aDamagedStoreIsSetAsideWholeAndAnnounced(int offset) throws IOException {
    String stream;
    try (Outbox outbox = open("a")) {
      stream = outbox.stream();
      IntStream.range(0, 500).forEach(i -> outbox.add(message(MessageKind.EVENT, "e")));
    }
    try (RandomAccessFile file =
        new RandomAccessFile(directory.resolve("outbox.db").toFile(), "rw")) {
      if (offset < 0) {
        file.setLength(0);
      } else {
        file.seek(offset);
        file.writeBytes("damage".repeat(1000));
      }
    }
    byte[] damaged = Files.readAllBytes(directory.resolve("outbox.db"));
    try (Outbox outbox = open("a");
        Stream<Path> files = Files.list(directory)) {
      assertThat(outbox.stream()).isNotEqualTo(stream);
      assertThat(outbox.lastId()).isGreaterThan(501);
      assertThat(payloads(outbox.reader().after(0, 10)))
          .extracting(gap -> gap.get("reason").asText())
          .containsExactly("store-damaged");
      assertThat(files.filter(Files::isDirectory).findFirst().orElseThrow().resolve("outbox.db"))
          .hasBinaryContent(damaged);
    }
  }

  @Test
  void onAFullDiskReportsMakeRoomAndEveryEventStays() throws SQLException {
    try (Outbox outbox = open("a")) {
      // SQLite fails at this limit just as it does on a full disk.
      outbox.database.execute("PRAGMA max_page_count = 1000");
      for (int round = 0; round < 100; round++) {
        outbox.add(message(MessageKind.EVENT, "e"));
        IntStream.range(0, 100).forEach(i -> outbox.add(message(MessageKind.REPORT, "r")));
      }
      Wait.until(
          () -> {
            List<JsonNode> gaps =
                payloads(outbox.reader().history("a", MessageKind.GAP, 0L, 10_000));
            assertThat(gaps)
                .isNotEmpty()
                .allMatch(
                    gap ->
                        gap.get("detail").asText().endsWith("the disk is full")
                            && gap.has("firstSeq"));
            assertThat(gaps.stream().mapToLong(gap -> gap.get("count").asLong()).sum())
                .isEqualTo(outbox.dropped())
                .isEqualTo(
                    10_000 - outbox.reader().history("a", MessageKind.REPORT, 0L, 10_000).size());
          });
      assertThat(outbox.reader().history("a", MessageKind.EVENT, 0L, 10_000)).hasSize(100);
      assertThat(outbox.failure()).isNull();
    }
  }

  @Test
  void whileNothingCanBeStoredValuesGiveWayButTheLatestStays() throws InterruptedException {
    Intake intake = new Intake();
    IntStream.range(0, 20_000).forEach(i -> intake.add(message(MessageKind.VALUE, "v")));
    Message latest = message(MessageKind.VALUE, "v").stale();
    intake.add(latest);
    IntStream.range(0, 20_000).forEach(i -> intake.add(message(MessageKind.REPORT, "r")));
    intake.add(message(MessageKind.EVENT, "e"));
    Intake.Batch batch = intake.take(Duration.ZERO);
    assertThat(batch.messages()).endsWith(message(MessageKind.EVENT, "e"), latest);
    assertThat(batch.messages().size() + batch.dropped().get("a"))
        .as("the stale mark repeats a value")
        .isEqualTo(40_001);
  }

  @Test
  void aFloodOfValuesCostsNoStatus() throws InterruptedException {
    Intake intake = new Intake();
    IntStream.range(0, 20_000).forEach(i -> intake.add(message(MessageKind.VALUE, "v" + i)));
    intake.add(message(MessageKind.STATUS, ""));
    intake.add(message(MessageKind.STATUS, ""));
    assertThat(intake.take(Duration.ZERO).dropped()).isEmpty();
  }

  private Outbox open(String device) {
    return Outbox.open(directory, 1 << 30, List.of(device));
  }

  private static Message message(MessageKind kind, String name) {
    return Message.of("a", kind, name, Instant.EPOCH, Json.object().put("text", "x".repeat(700)));
  }

  private static List<JsonNode> payloads(List<Stored> stored) {
    return stored.stream().map(one -> Json.parse(one.message().payload())).toList();
  }
}
