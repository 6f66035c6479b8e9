package io.mmsgateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.asn1.Json;
import java.util.Set;
import java.util.stream.Collectors;

/** How a change ended, in the words of the audit log. */
final class Outcome {
  private static final Set<String> REFUSALS =
      Set.of(
          "not-writable",
          "retained",
          "redelivered",
          "expired",
          "key-reused",
          "unsupported-media-type",
          "body-too-large",
          "batch-too-large");

  private Outcome() {}

  /**
   * From what the caller was told: a problem, the results of writes, a control's result, or a reply
   * over MQTT.
   */
  static ObjectNode of(JsonNode answer) {
    ObjectNode json = Json.object().put("outcome", word(answer));
    JsonNode error = error(answer);
    if (error.has("code")) {
      json.put("code", error.get("code").asText()).put("detail", error.path("detail").asText());
    }
    if (answer.has("stage")) {
      json.putObject("control")
          .put("outcome", answer.path("outcome").asText())
          .set("stage", answer.get("stage"));
    }
    answer
        .path("results")
        .valueStream()
        .filter(result -> result.has("error"))
        .forEach(json.withArrayProperty("failures")::add);
    return json.path("failures").isEmpty() ? json.without("failures") : json;
  }

  private static String word(JsonNode answer) {
    if (answer.has("replayed")) {
      return "replayed";
    }
    if (answer.has("results")) {
      Set<String> words =
          answer.get("results").valueStream().map(Outcome::word).collect(Collectors.toSet());
      if (words.contains("unknown")) {
        return "unknown";
      }
      return words.size() <= 1
          ? words.stream().findAny().orElse("done")
          : words.contains("done") ? "partly-done" : "failed";
    }
    if (answer.path("outcome").asText().equals("unknown")) {
      return "unknown";
    }
    JsonNode code = error(answer).get("code");
    return code == null ? "done" : REFUSALS.contains(code.asText()) ? "refused" : "failed";
  }

  private static JsonNode error(JsonNode answer) {
    return answer.has("error") ? answer.get("error") : answer;
  }
}
