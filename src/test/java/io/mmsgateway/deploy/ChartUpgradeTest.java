package io.mmsgateway.deploy;

import static io.mmsgateway.deploy.Documents.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartUpgradeTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "config: {instance: other}",
        "config: {http: {port: 9090}}",
        "config: {audit: {console: true}}",
        "config: {log: {format: json}}",
        "config: {http: {tls: {certificate: /a.crt, key: /a.key}}}",
        "replicaCount: 2"
      })
  void aKeyThatNeedsARestartChangesTheChecksum(String values) throws IOException {
    assertThat(Chart.SOURCE.render(values).podTemplate().at("/metadata/annotations"))
        .isNotEqualTo(Chart.SOURCE.render("{}").podTemplate().at("/metadata/annotations"));
  }

  @Test
  void otherKeysAndAFurtherReplicaRestartNoPod() throws IOException {
    Release before = Chart.SOURCE.render("replicaCount: 2");
    Release after =
        Chart.SOURCE.render(
            """
            replicaCount: 3
            generatedKey: {role: viewer}
            config:
              http: {rate-limit: none}
              mqtt: {url: "tcp://broker.example"}
              outbox: {max-size: 500MB}
              devices: {oven-1: {host: oven-1.example}}
            """);
    assertThat(after.config()).isNotEqualTo(before.config());
    assertThat(after.podTemplate()).isEqualTo(before.podTemplate());
  }

  @Test
  void theGeneratedKeyStays() throws IOException {
    Release installed = Chart.SOURCE.render("{}");
    assertThat(over(installed).render("config: {instance: other}").one("Secret"))
        .isEqualTo(installed.one("Secret"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          replicaCount: 1 | replicaCount: 2
          replicaCount: 2 | replicaCount: 1
          replicaCount: 2 | {replicaCount: 2, cluster: {name: other}}
          """)
  void anotherDivisionOfDevicesNeedsAFullStop(String before, String after) throws IOException {
    Release installed = Chart.SOURCE.render(before);
    ObjectNode live = (ObjectNode) installed.one("StatefulSet");
    assertThatThrownBy(() -> over(installed).render(after)).hasMessageContaining("two owners");

    live.withObject("/spec").put("replicas", 0);
    live.withObject("/status").put("replicas", 1);
    assertThatThrownBy(() -> over(installed).render(after)).hasMessageContaining("two owners");

    live.withObject("/status").put("replicas", 0);
    assertThat(over(installed).render(after).one("StatefulSet").at("/spec/replicas"))
        .isEqualTo(yaml(after).get("replicaCount"));
  }

  @Test
  void moreReplicasAndShardsNeedNoStop() throws IOException {
    Release installed = Chart.SOURCE.render("replicaCount: 2");
    Release after = over(installed).render("{replicaCount: 3, cluster: {shards: 9}}");
    assertThat(after.one("StatefulSet").at("/spec/replicas").asInt()).isEqualTo(3);
  }

  /** A copy of the chart that takes itself for an upgrade, and finds these objects. */
  private Chart over(Release installed) throws IOException {
    ObjectNode objects = Documents.YAML.createObjectNode();
    for (JsonNode object : installed.objects()) {
      objects.set(
          Stream.of("/apiVersion", "/kind", "/metadata/namespace", "/metadata/name")
              .map(field -> object.at(field).asText())
              .collect(Collectors.joining(" ")),
          object);
    }
    Chart copy = Chart.SOURCE.copyTo(Files.createTempDirectory(directory, "upgrade"));
    String live =
        copy.read("templates/_live.tpl")
            .replace("$root.Release.IsUpgrade", "true")
            .replaceAll(
                "lookup (.*) \\| toJson",
                "dig (list $1 | join \" \") (dict) (\\$root.Files.Get \"live.json\" | fromJson) | toJson");
    // This binding would send a real lookup to the cluster of whoever runs the test.
    assertThat(live).doesNotContain("lookup");
    return copy.write("live.json", objects.toString()).write("templates/_live.tpl", live);
  }
}
