package io.mmsgateway.deploy;

import static io.mmsgateway.deploy.Documents.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartSchemaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          replicas: 2                                                        | replicas is not allowed
          replicaCount: 0                                                    | replicaCount:
          image: {tag: 1.10}                                                 | image.tag:
          cluster: {shards: 65}                                              | cluster.shards:
          cluster: {name: Plant_A}                                           | cluster.name:
          cluster: {leaseDuration: 2s}                                       | cluster.leaseDuration:
          generatedKey: {role: admin}                                        | generatedKey.role:
          persistence: {size: 2GB}                                           | persistence.size:
          ingress: {enabled: true}                                           | ingress.hosts:
          podLabels: {line: 1}                                               | podLabels.line:
          config: {data-dir: /tmp}                                           | data-dir is not allowed
          config: {auth: open}                                               | config.auth:
          config: {auth: {api-keys: []}}                                     | config.auth.api-keys:
          config: {auth: {api-keys: [{name: a, role: viewer, key: plain}]}}  | config.auth.api-keys.0.key:
          config: {http: {tls: {certificate: /a.crt}}}                       | dependency on key
          config: {outbox: {max-size: 1000000}}                              | config.outbox.max-size:
          config: {mqtt: {url: 'tcp://user:secret@broker'}}                  | config.mqtt.url:
          config: {devices: {a: {port: 102}}}                                | host is required
          config: {devices: {a/b: {host: h}}}                                | "a/b"
          config: {devices: {a: {host: h, poll: {}}}}                        | poll is not allowed
          config: {devices: {a: {host: h, remote: {tsel: 0001}}}}            | remote.tsel:
          config: {devices: {a: {host: h, password: plain}}}                 | a.password:
          config: {devices: {a: {host: h, password: {existingSecret: s}}}}   | key is required
          {serviceMonitor: {enabled: true}, config: {http: {tls: {existingSecret: s}}}} | serviceMonitor.tlsConfig
          """)
  void aBadValueIsRefusedByName(String values, String fault) {
    assertThatThrownBy(() -> Chart.SOURCE.render(values)).hasMessageContaining(fault);
  }

  /** The schema refuses what it does not know, so a key that it lacks could not be set. */
  @Test
  void itKnowsEveryKeyThatTheGatewayReads() throws IOException {
    Set<String> known = new HashSet<>();
    collect(yaml(Chart.SOURCE.read("values.schema.json")), known);
    // The chart sets data-dir and cluster, and the options of a subscription pass unchecked.
    known.add("data-dir");
    Set<String> skipped = Set.of("ClusterConfig.java", "ReportConfig.java", "EventSource.java");

    Pattern asked = Pattern.compile("\\.(?:get|require)\\(\"([a-z-]+)\"\\)");
    Set<String> read = new HashSet<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/io/mmsgateway/config"))) {
      for (Path file : files.toList()) {
        String source = Files.readString(file);
        if (source.contains("Section") && !skipped.contains(file.getFileName().toString())) {
          asked.matcher(source).results().forEach(match -> read.add(match.group(1)));
        }
      }
    }
    assertThat(read).contains("topic-prefix", "tsel", "api-keys");
    read.removeAll(known);
    assertThat(read).as("keys to add to values.schema.json").isEmpty();
  }

  private static void collect(JsonNode schema, Set<String> keys) {
    schema.path("properties").fieldNames().forEachRemaining(keys::add);
    schema.forEach(part -> collect(part, keys));
  }
}
