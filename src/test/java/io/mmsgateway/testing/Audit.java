package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Reads a gateway's audit log. */
public record Audit(Path directory) {
  public String text() {
    try {
      return Files.readString(directory.resolve("data/audit.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<JsonNode> lines() {
    String text = text();
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().map(Json::parse).toList();
  }

  /** The first with this outcome that has the text in it. */
  public JsonNode await(String outcome, String text) {
    Predicate<JsonNode> wanted =
        line -> line.path("outcome").asText().equals(outcome) && line.toString().contains(text);
    Wait.until(() -> assertThat(lines()).as(outcome + " " + text).anyMatch(wanted));
    return lines().stream().filter(wanted).findFirst().orElseThrow();
  }
}
