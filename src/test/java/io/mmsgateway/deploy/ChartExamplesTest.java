package io.mmsgateway.deploy;

import static io.mmsgateway.deploy.Documents.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.mmsgateway.config.GatewayConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds under every set of values in the chart's ci/. */
class ChartExamplesTest {
  private static final String EXAMPLES = "io.mmsgateway.deploy.Chart#examples";

  @TempDir Path directory;

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void helmLintsIt(String example) throws IOException {
    // This binding's lint takes no values, so they become a copy's defaults.
    Chart copy = Chart.SOURCE.copyTo(directory);
    JsonNode values = yaml(copy.read("values.yaml"));
    overlay(values, yaml(Chart.example(example)));
    LintResult result = copy.write("values.yaml", values.toString()).lint();
    assertThat(result.getMessages()).containsExactly("[INFO] Chart.yaml: icon is recommended");
    assertThat(result.isFailed()).isFalse();
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void itsConfigurationPassesCheck(String example) throws IOException {
    Release release = Chart.SOURCE.render(Chart.example(example));
    GatewayConfig config = new Pod(release, directory).check();
    assertThat(config.warnings()).isEmpty();
    assertThat(config.http().host()).isEqualTo("0.0.0.0");
    assertThat(config.http().port())
        .isEqualTo(release.container().at("/ports/0/containerPort").asInt());
    assertThat(config.dataDir()).isDirectory();
    assertThat(release.container().findValuesAsText("scheme"))
        .hasSize(3)
        .containsOnly(config.http().tls() == null ? "HTTP" : "HTTPS");
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void kubernetesKnowsEveryField(String example) throws IOException {
    KubernetesSerialization model = new KubernetesSerialization();
    // Without the model's catch-all, an unknown field is an error.
    var strict = Documents.YAML.copy().setAnnotationIntrospector(new WithoutCatchAll());
    for (JsonNode object : Chart.SOURCE.render(Chart.example(example)).objects()) {
      if (!object.get("kind").asText().equals("ServiceMonitor")) {
        HasMetadata typed = model.unmarshal(object.toString());
        assertThat(typed).isNotInstanceOf(GenericKubernetesResource.class);
        assertThat(strict.treeToValue(object, typed.getClass())).isEqualTo(typed);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void thePodIsConfinedAndItsFilesFollowChanges(String example) throws IOException {
    Release release = Chart.SOURCE.render(Chart.example(example));
    assertThat(release.pod().at("/securityContext/runAsNonRoot")).isEqualTo(yaml("true"));
    assertThat(release.pod().get("enableServiceLinks")).isEqualTo(yaml("false"));
    assertThat(release.container().get("securityContext"))
        .isEqualTo(
            yaml(
                "{allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}"));
    assertThat(release.container().at("/resources/limits").fieldNames())
        .toIterable()
        .contains("cpu", "memory");
    assertThat(release.container().get("volumeMounts"))
        .noneMatch(mount -> mount.has("subPath"))
        .filteredOn(mount -> !mount.path("readOnly").asBoolean())
        .extracting(mount -> mount.get("mountPath").asText())
        .containsExactly("/var/lib/mms-gateway", "/tmp");
    List<String> volumes = new ArrayList<>();
    release.pod().get("volumes").forEach(volume -> volumes.add(volume.get("name").asText()));
    volumes.addAll(
        release.one("StatefulSet").at("/spec/volumeClaimTemplates").findValuesAsText("name"));
    assertThat(release.container().get("volumeMounts").findValuesAsText("name"))
        .containsExactlyInAnyOrderElementsOf(volumes);
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void everySelectorFindsThePods(String example) throws IOException {
    Release release = Chart.SOURCE.render(Chart.example(example));
    List<JsonNode> selectors = new ArrayList<>();
    release.all("Service").forEach(service -> selectors.add(service.at("/spec/selector")));
    for (JsonNode object : release.objects()) {
      Stream.of("/spec/selector/matchLabels", "/spec/podSelector/matchLabels")
          .map(object::at)
          .filter(JsonNode::isObject)
          .forEach(selectors::add);
    }
    assertThat(selectors)
        .hasSizeGreaterThanOrEqualTo(3)
        .allSatisfy(
            selector ->
                assertThat(selector.properties())
                    .hasSize(2)
                    .isSubsetOf(release.podTemplate().at("/metadata/labels").properties()));
  }

  private static void overlay(JsonNode base, JsonNode over) {
    for (Map.Entry<String, JsonNode> entry : over.properties()) {
      if (base.path(entry.getKey()).isObject() && entry.getValue().isObject()) {
        overlay(base.get(entry.getKey()), entry.getValue());
      } else {
        ((ObjectNode) base).set(entry.getKey(), entry.getValue());
      }
    }
  }

  private static final class WithoutCatchAll extends JacksonAnnotationIntrospector {
    @Override
    public Boolean hasAnySetter(Annotated member) {
      return false;
    }
  }
}
