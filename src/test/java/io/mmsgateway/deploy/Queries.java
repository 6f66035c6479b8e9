package io.mmsgateway.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The PromQL of the dashboard and the rules. */
final class Queries {
  private Queries() {}

  static JsonNode rules() throws IOException {
    return Documents.read("deploy/monitoring/alerts.yaml").at("/groups/0/rules");
  }

  static JsonNode dashboard() throws IOException {
    return Documents.read("deploy/monitoring/dashboard.json");
  }

  /** With Grafana's own notation put into plain PromQL. */
  static List<String> ofDashboard() throws IOException {
    List<String> queries = new ArrayList<>(dashboard().findValuesAsText("expr"));
    for (JsonNode variable : dashboard().at("/templating/list")) {
      if (variable.get("type").asText().equals("query")) {
        queries.add(
            variable
                .get("query")
                .asText()
                .replaceFirst("label_values\\((.*), (\\w+)\\)", "count by ($2) ($1)"));
      }
    }
    return queries.stream().map(query -> query.replaceAll("\\$__\\w+", "5m")).toList();
  }
}
