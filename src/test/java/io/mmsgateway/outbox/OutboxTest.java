package io.mmsgateway.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.testing.Wait;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxTest {
  private static final long LARGE = 1L << 30;

  private static final List<String> DEVICES = List.of("a", "b");

  @TempDir Path directory;

  @Test
  void numbersRunOnForEachDeviceAcrossRestartsAndPublishingResumesWhereItWas() {
    String stream;
    try (Outbox outbox = Outbox.open(directory, LARGE, DEVICES)) {
      stream = outbox.stream();
      Stream.of(
              message("a", MessageKind.REPORT, 1),
              message("a", MessageKind.VALUE, 1),
              message("b", MessageKind.EVENT, 1))
          .forEach(outbox::add);
      Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(3));
      outbox.published(1);
    }
    try (Outbox outbox = Outbox.open(directory, LARGE, DEVICES)) {
      outbox.add(message("a", MessageKind.EVENT, 1));
      Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(4));
      assertThat(outbox.backlog()).isEqualTo(3);
      assertThat(
              payloads(outbox.reader().after(outbox.publishedId(), 10))
                  .map(
                      json ->
                          json.get("device").asText()
                              + json.path("seq").asText()
                              + json.path("stream").asText()))
          .containsExactly("a", "b1" + stream, "a2" + stream);
    }
  }

  @Test
  void historyGivesTheLatestOrThoseAfterANumber() {
    try (Outbox outbox = Outbox.open(directory, LARGE, DEVICES)) {
      IntStream.range(0, 10)
          .forEach(
              i ->
                  outbox.add(message("a", i % 2 == 0 ? MessageKind.REPORT : MessageKind.EVENT, 1)));
      Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(10));
      assertThat(numbers(outbox.reader().history("a", null, null, 3))).containsExactly(8L, 9L, 10L);
      assertThat(numbers(outbox.reader().history("a", MessageKind.EVENT, 2L, 2)))
          .containsExactly(4L, 6L);
      assertThat(outbox.reader().history("b", null, null, 3)).isEmpty();
    }
  }

  @Test
  void onlyPublishedHistoryIsTrimmedAndAQuietDeviceKeepsItsOwn() {
    try (Outbox outbox = Outbox.open(directory, LARGE, DEVICES)) {
      outbox.add(message("quiet", MessageKind.EVENT, 1));
      IntStream.range(0, 15_000).forEach(i -> outbox.add(message("busy", MessageKind.REPORT, 1)));
      Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(15_001));
      assertThat(numbers(outbox.reader().history("busy", null, 0L, 1))).containsExactly(1L);
      outbox.published(15_001);
      Wait.until(
          () ->
              assertThat(numbers(outbox.reader().history("busy", null, 0L, 1)))
                  .containsExactly(5001L));
      assertThat(outbox.reader().history("quiet", null, null, 10)).hasSize(1);
    }
  }

  @Test
  void atItsLimitItDropsValuesBeforeEventsAndSaysSo() {
    try (Outbox outbox = Outbox.open(directory, 1 << 20, DEVICES)) {
      IntStream.range(0, 100).forEach(i -> outbox.add(message("a", MessageKind.EVENT, 1000)));
      IntStream.range(0, 2000).forEach(i -> outbox.add(message("a", MessageKind.VALUE, 1000)));
      Wait.until(
          () ->
              assertThat(
                      outbox.dropped()
                          + outbox.backlog()
                          - outbox.reader().history("a", MessageKind.GAP, null, 1000).size())
                  .isEqualTo(2100));
      Wait.until(
          () -> assertThat(outbox.reader().history("a", MessageKind.GAP, null, 1)).isNotEmpty());
      assertThat(outbox.dropped()).isPositive();
      assertThat(outbox.reader().history("a", MessageKind.EVENT, null, 1000)).hasSize(100);
      assertThat(payloads(outbox.reader().history("a", MessageKind.GAP, null, 1)))
          .singleElement()
          .satisfies(gap -> assertThat(gap.get("reason").asText()).isEqualTo("outbox-dropped"));
    }
  }

  @Test
  void aDirectoryHasOneUser() {
    try (Outbox first = Outbox.open(directory, LARGE, DEVICES)) {
      assertThatThrownBy(() -> Outbox.open(directory, LARGE, DEVICES))
          .hasMessageContaining("another gateway");
      assertThat(first.failure()).isNull();
    }
  }

  @Test
  void aStoreFromANewerReleaseIsRefused() throws SQLException {
    try (Database database = new Database(directory.resolve("outbox.db"))) {
      database.execute("PRAGMA user_version = " + (Format.VERSION + 1));
    }
    assertThatThrownBy(() -> Outbox.open(directory, LARGE, DEVICES))
        .hasMessageContaining("from a newer release");
  }

  private static Message message(String device, MessageKind kind, int size) {
    return Message.of(
        device, kind, "n", Instant.EPOCH, Json.object().put("text", "x".repeat(size)));
  }

  private static Stream<JsonNode> payloads(List<Stored> stored) {
    return stored.stream().map(one -> Json.parse(one.message().payload()));
  }

  private static List<Long> numbers(List<Stored> stored) {
    return payloads(stored).map(json -> json.get("seq").asLong()).toList();
  }
}
