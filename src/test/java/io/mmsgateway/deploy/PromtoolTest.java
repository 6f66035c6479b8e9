package io.mmsgateway.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PromtoolTest {
  private static final Path HOME = Path.of("deploy", "monitoring").toAbsolutePath();

  @TempDir Path directory;

  @Test
  void itAcceptsTheRulesAsComposeLoadsThem() throws IOException {
    Files.copy(HOME.resolve("alerts.yaml"), directory.resolve("alerts.yaml"));
    Files.copy(
        Path.of("deploy/compose/prometheus/prometheus.yml"), directory.resolve("prometheus.yml"));
    assertThat(promtool("check", "config", "prometheus.yml"))
        .contains(Queries.rules().size() + " rules found");
  }

  @Test
  void everyAlertFiresWhenItShould() throws IOException {
    Path tests = HOME.resolve("alerts-test.yaml");
    assertThat(promtool("test", "rules", tests.toString())).contains("SUCCESS");
    assertThat(Documents.read(tests.toString()).findParents("exp_alerts"))
        .filteredOn(test -> !test.get("exp_alerts").isEmpty())
        .extracting(test -> test.get("alertname").asText())
        .containsAll(Queries.rules().findValuesAsText("alert"));
  }

  @Test
  void itParsesTheDashboardsQueries() throws IOException {
    List<String> queries = Queries.ofDashboard();
    ObjectNode group = Documents.YAML.createObjectNode().put("name", "dashboard");
    for (String query : queries) {
      var rules = group.withArray("rules");
      rules.addObject().put("record", "query" + rules.size()).put("expr", query);
    }
    Files.writeString(directory.resolve("queries.yaml"), "groups: [" + group + "]");
    assertThat(queries).isNotEmpty();
    assertThat(promtool("check", "rules", "queries.yaml"))
        .contains(queries.size() + " rules found");
  }

  private String promtool(String... arguments) {
    List<String> command = new ArrayList<>(List.of(Outside.program("promtool")));
    command.addAll(List.of(arguments));
    try (Child promtool = new Child(directory, command)) {
      int status = promtool.exit();
      assertThat(status).as(promtool.out() + promtool.err()).isZero();
      return promtool.out();
    }
  }
}
