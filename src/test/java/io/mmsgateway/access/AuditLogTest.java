package io.mmsgateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.AuditConfig;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.testing.Audit;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditLogTest {
  private static final Attempt WRITE =
      new Attempt(Caller.ANYONE, "127.0.0.1", "rest", "d", "PUT /x", null);

  @TempDir Path directory;

  @Test
  void aChangeIsInTheFileBeforeItMayBeMade() throws IOException {
    try (AuditLog log = open(1 << 20)) {
      AuditLog.Change change =
          Wait.result(
              log.begin(
                  WRITE.with(
                      Values.json("{'value':5,'deep':[{'password':{'charstring':'s3cret'}}]}"))));
      assertThat(new Audit(directory).lines())
          .singleElement()
          .satisfies(line -> assertThat(line.get("outcome").asText()).isEqualTo("pending"));
      change.end(Json.object());
    }
    List<JsonNode> lines = new Audit(directory).lines();
    assertThat(lines.get(1).get("id")).isEqualTo(lines.get(0).get("id"));
    assertThat(lines.get(1).at("/value/value").asInt()).isEqualTo(5);
    assertThat(lines.toString()).doesNotContain("s3cret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {} | done
      {'outcome':'completed','stage':'termination'} | done
      {'code':'timeout','outcome':'unknown'} | unknown
      {'code':'not-writable'} | refused
      {'outcome':'failed','error':{'code':'object-access-denied'}} | failed
      {'results':[{'outcome':'written'},{'error':{'code':'not-writable'}}]} | partly-done
      {'results':[{'outcome':'written'},{'outcome':'unknown','error':{'code':'timeout'}}]} | unknown
      {'results':[{'error':{'code':'not-writable'}}]} | refused
      {'results':[{'outcome':'written'}],'replayed':true} | replayed
      """)
  void theOutcomeFollowsTheAnswer(String answer, String outcome) {
    assertThat(Outcome.of(Values.json(answer)).get("outcome").asText()).isEqualTo(outcome);
  }

  @Test
  void noTextEndsALine() throws IOException {
    String text = "a\n{\"who\":\"x\"}\r\u0085\u2028\u001b[2J";
    try (AuditLog log = open(1 << 20)) {
      log.refused(WRITE.with(Json.object().put(text, text)), "forbidden", text);
    }
    assertThat(new Audit(directory).text()).matches("[ -~]+\n");
    assertThat(new Audit(directory).lines().get(0).get("detail").asText()).isEqualTo(text);
  }

  @Test
  void aFloodOfRefusalsIsCountedWholeInFewLines() throws IOException {
    try (AuditLog log = open(100 << 20)) {
      IntStream.range(0, 20_000).forEach(i -> log.refused(WRITE, "unauthenticated", "no"));
    }
    List<JsonNode> lines = new Audit(directory).lines();
    assertThat(lines.stream().mapToLong(line -> line.path("count").asLong(1)).sum())
        .isEqualTo(20_000);
    assertThat(lines).hasSizeLessThan(5000);
  }

  @Test
  void theFilesStayWithinTheirSize() throws IOException {
    try (AuditLog log = open(1 << 20)) {
      IntStream.range(0, 1000)
          .forEach(
              i ->
                  Wait.result(log.begin(WRITE.with(Json.object().put("value", "x".repeat(1000)))))
                      .end(Json.object()));
    }
    try (Stream<Path> files = Files.list(directory.resolve("data"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum())
          .isBetween(900L << 10, 1050L << 10);
    }
  }

  @Test
  void aFullDiskIsCountedAndHoldsNothingUp() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    try (AuditLog log =
        new AuditLog(
            new AuditConfig(
                Files.createSymbolicLink(directory.resolve("full"), Path.of("/dev/full")),
                1 << 30,
                false))) {
      Wait.result(log.begin(WRITE)).end(Json.object());
      Wait.until(() -> assertThat(log.failures()).isEqualTo(2));
    }
  }

  private AuditLog open(long size) throws IOException {
    return new AuditLog(new AuditConfig(directory.resolve("data/audit.log"), size, false));
  }
}
