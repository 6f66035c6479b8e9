package io.mmsgateway.deploy;

import static io.mmsgateway.deploy.Documents.texts;
import static io.mmsgateway.deploy.Documents.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each of the chart's values does. */
class ChartTest {
  @TempDir Path directory;

  @Test
  void oneReplicaHasAKeyAndAVolumeAndNeedsNoKubernetesApi() throws IOException {
    Release release = Chart.SOURCE.render("{}");
    assertThat(release.kinds())
        .containsExactlyInAnyOrder(
            "ServiceAccount", "Secret", "ConfigMap", "Service", "Service", "StatefulSet");
    assertThat(release.pod().get("automountServiceAccountToken")).isEqualTo(yaml("false"));
    assertThat(release.one("StatefulSet").at("/spec/volumeClaimTemplates")).hasSize(1);
    GatewayConfig config = new Pod(release, directory).check();
    assertThat(config.cluster()).isNull();
    assertThat(config.auth().apiKeys().get(0).key()).matches("[A-Za-z0-9]{43}");
    assertThat(Chart.SOURCE.render("{}").one("Secret")).isNotEqualTo(release.one("Secret"));
  }

  @Test
  void severalReplicasShareLeasesAndAnInstance() throws IOException {
    Release release = Chart.SOURCE.render(Chart.example("replicas"));
    assertThat(release.one("Role").get("rules"))
        .isEqualTo(
            yaml(
                "[{apiGroups: [coordination.k8s.io], resources: [leases], verbs: [get, list, create, update, delete]}]"));
    assertThat(release.one("RoleBinding").at("/roleRef/name"))
        .isEqualTo(release.one("Role").at("/metadata/name"));
    assertThat(release.one("RoleBinding").at("/subjects/0/name"))
        .isEqualTo(release.pod().get("serviceAccountName"))
        .isEqualTo(release.one("ServiceAccount").at("/metadata/name"));
    assertThat(release.pod().get("automountServiceAccountToken")).isEqualTo(yaml("true"));
    GatewayConfig config = new Pod(release, directory).check();
    assertThat(config.instance()).isEqualTo("mms-gateway");
    assertThat(config.cluster().shards()).isEqualTo(12);
    assertThat(config.cluster().replica()).isEqualTo("mms-gateway-0");
    assertThat(config.cluster().address()).isEqualTo("192.0.2.1");
    assertThat(release.text()).contains("runAsUser: 1000660000\n");
  }

  @Test
  void secretsSelectorsAndNumbersReachTheGatewayUnchanged() throws IOException {
    Release release = Chart.SOURCE.render(Chart.example("secrets"));
    assertThat(release.kinds()).doesNotContain("Secret");
    GatewayConfig config = new Pod(release, directory).check();
    assertThat(config.auth().apiKeys())
        .extracting(key -> key.key())
        .containsExactly("the-secret-value-of-mes", "the-secret-value-of-historian");
    assertThat(config.mqtt().password()).isEqualTo("the-secret-value-of-password");
    assertThat(config.ownCertificates()).containsKey("http.tls");
    assertThat(config.mqtt().tls().certificate()).contains("BEGIN CERTIFICATE");
    assertThat(config.http().rateLimit()).isEqualTo(1_000_000);
    DeviceConfig oven = config.devices().get(0);
    assertThat(oven.dialer().calling().remote().tsel()).hasToString("0010");
    assertThat(oven.dialer().calling().remote().apTitle()).hasToString("1.10");
    assertThat(oven.polls().get(0).deadband()).isEqualByComparingTo("0.0000005");
    assertThat(config.devices().get(1).dialer().port()).isEqualTo(3782);
  }

  @Test
  void withoutAuthTheGatewayKnowsItsNames() throws IOException {
    Release release = Chart.SOURCE.render(Chart.example("open"));
    assertThat(release.kinds()).doesNotContain("Secret");
    assertThat(new Pod(release, directory).check().http().allowedHosts())
        .contains("mms-gateway", "mms-gateway.mms-gateway.svc", "gateway.example", "bench.example");
  }

  @Test
  void theIngressKeepsMetricsInsideAndNeitherBuffersNorRepeats() throws IOException {
    JsonNode ingress = Chart.SOURCE.render(Chart.example("secrets")).one("Ingress");
    assertThat(ingress.at("/spec/rules/0/http/paths"))
        .extracting(path -> path.get("pathType").asText() + " " + path.get("path").asText())
        .contains("Prefix /api", "Prefix /console", "Exact /")
        .noneMatch(path -> path.equals("Prefix /") || path.contains(" /q"));
    Map.of(
            "backend-protocol", "HTTPS",
            "proxy-buffering", "off",
            "proxy-request-buffering", "off",
            "proxy-next-upstream", "off",
            "proxy-body-size", "0")
        .forEach(
            (name, value) ->
                assertThat(
                        ingress
                            .at("/metadata/annotations/nginx.ingress.kubernetes.io~1" + name)
                            .textValue())
                    .as(name)
                    .isEqualTo(value));
  }

  @Test
  void aPolicyWithoutCallersLetsOnlyTheReplicasIn() throws IOException {
    JsonNode policy = Chart.SOURCE.render(Chart.example("open")).one("NetworkPolicy").get("spec");
    assertThat(texts(policy.get("policyTypes"))).containsExactly("Ingress");
    assertThat(policy.get("ingress"))
        .isEqualTo(
            yaml(
                "[{from: [{podSelector: %s}], ports: [{port: 9090, protocol: TCP}]}]"
                    .formatted(policy.get("podSelector"))));
  }

  @Test
  void anEgressPolicyOpensTheApiAndThePeersOnlyForSeveralReplicas() throws IOException {
    String values = Chart.example("replicas");
    assertThat(egressPorts(values))
        .containsExactly("53", "53", "8080", "443", "6443", "102", "1883");
    assertThat(egressPorts(values.replace("replicaCount: 3", "")))
        .containsExactly("53", "53", "102", "1883");
  }

  @Test
  void prometheusScrapesEachPodOnce() throws IOException {
    Release release = Chart.SOURCE.render(Chart.example("secrets"));
    JsonNode monitor = release.one("ServiceMonitor").get("spec");
    JsonNode without = monitor.at("/selector/matchExpressions/0");
    assertThat(without.get("operator").asText()).isEqualTo("DoesNotExist");
    assertThat(release.all("Service"))
        .filteredOn(service -> !service.at("/metadata/labels").has(without.get("key").asText()))
        .extracting(service -> service.at("/spec/ports/0/name"))
        .containsExactly(monitor.at("/endpoints/0/port"));
    assertThat(monitor.at("/endpoints/0/scheme").asText()).isEqualTo("https");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {enabled: true}                  | maxUnavailable: 1
          {enabled: true, minAvailable: 0} | minAvailable: 0
          """)
  void aBudgetHasOneBound(String budget, String bound) throws IOException {
    JsonNode spec =
        Chart.SOURCE
            .render("podDisruptionBudget: " + budget)
            .one("PodDisruptionBudget")
            .get("spec");
    assertThat(((ObjectNode) spec).<JsonNode>without("selector")).isEqualTo(yaml(bound));
  }

  @Test
  void longReleaseNamesFitAndStayApart() throws IOException {
    Release first = Chart.SOURCE.render("x".repeat(52) + "a", "replicaCount: 2");
    Release second = Chart.SOURCE.render("x".repeat(52) + "b", "replicaCount: 2");
    assertThat(first.objects())
        .allSatisfy(object -> assertThat(object.at("/metadata/name").asText()).hasSizeLessThan(64));
    assertThat(first.one("StatefulSet").at("/metadata/name").asText())
        .hasSize(52)
        .isNotEqualTo(second.one("StatefulSet").at("/metadata/name").asText());
    assertThat(new Pod(first, directory).check().cluster().name())
        .isNotEqualTo(second.config().at("/cluster/name").asText());
  }

  @Test
  void theNotesSayHowToCallAndWhatIsUnsafe() throws IOException {
    // Rendering leaves the notes out, so a copy has them as an object.
    Chart copy = Chart.SOURCE.copyTo(directory);
    copy.write(
        "templates/shown.yaml",
        "kind: Notes\ntext: {{ include \"mms-gateway/templates/NOTES.txt\" . | toJson }}");
    assertThat(copy.render("{}").one("Notes").get("text").asText())
        .contains(
            "get secret mms-gateway-api-key ",
            "curl -H \"Authorization: Bearer $KEY\" http://127.0.0.1:8080/api/v1/devices\n")
        .doesNotContain("WARNING");
    assertThat(copy.render(Chart.example("open")).one("Notes").get("text").asText())
        .contains("8080:80 ", "auth: none", "without persistence", "no TLS", "/q/metrics")
        .doesNotContain("$KEY");
  }

  @Test
  void defaultsCanBeTakenAway() throws IOException {
    Release release =
        Chart.SOURCE.render(
            """
            config: {mqtt: null, devices: null, outbox: null, log: null}
            podSecurityContext: {runAsUser: null, runAsGroup: null, fsGroup: null}
            resources: {limits: {cpu: null}}
            ingress: {enabled: true, hosts: [gateway.example], annotations: null}
            commonLabels: null
            podLabels: null
            podAnnotations: null
            extraVolumes: null
            """);
    assertThat(release.pod().get("securityContext").has("runAsUser")).isFalse();
    assertThat(release.container().at("/resources/limits")).isEqualTo(yaml("memory: 512Mi"));
    assertThat(release.one("Ingress").get("metadata").has("annotations")).isFalse();
    assertThat(new Pod(release, directory).check().devices()).isEmpty();
  }

  @Test
  void theManualsExamplePassesCheck() throws IOException {
    String values =
        Files.readString(Path.of("docs", "deployment.md"))
            .replaceFirst("(?s).*?```yaml(.*?)```.*", "$1");
    assertThat(new Pod(Chart.SOURCE.render(values), directory).check().devices()).hasSize(1);
  }

  @Test
  void theChartIsOfThisVersion() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .containsIgnoringWhitespaces(
            "<artifactId>mms-gateway</artifactId><version>%s</version>"
                .formatted(yaml(Chart.SOURCE.read("Chart.yaml")).get("appVersion").asText()));
  }

  private static List<String> egressPorts(String values) throws IOException {
    return Chart.SOURCE
        .render(values)
        .one("NetworkPolicy")
        .at("/spec/egress")
        .findValuesAsText("port");
  }
}
