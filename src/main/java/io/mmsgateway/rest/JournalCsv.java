package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.TagList;
import io.mmsgateway.mms.asn1.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Journal entries as CSV: a row for each annotation, event and value. */
final class JournalCsv {
  private JournalCsv() {}

  static byte[] of(List<ObjectNode> entries) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter rows = new CSVPrinter(text, CSVFormat.RFC4180)) {
      rows.printRecord("time", "id", "kind", "name", "value");
      for (ObjectNode entry : entries) {
        String time = entry.path("time").asText();
        String id = entry.get("id").asText();
        if (entry.has("annotation")) {
          rows.printRecord(time, id, "annotation", "", cell(entry.get("annotation")));
        }
        if (entry.has("condition")) {
          rows.printRecord(
              time, id, "event", cell(entry.get("condition")), entry.get("state").asText());
        }
        for (JsonNode sample : entry.path("values")) {
          rows.printRecord(
              time,
              id,
              sample.has("error") ? "error" : "value",
              cell(sample.get("variable")),
              cell(sample.has("error") ? sample.at("/error/code") : sample.get("value")));
        }
        if (!entry.has("annotation") && !entry.has("condition") && entry.path("values").isEmpty()) {
          rows.printRecord(time, id, "empty", "", "");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String cell(JsonNode value) {
    if (!value.isTextual()) {
      return Json.text(value);
    }
    return TagList.cell(value.asText());
  }
}
