package io.mmsgateway.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestsTest {
  private static final Path MANIFESTS = Path.of("deploy/kubernetes/mms-gateway.yaml");

  @Test
  void theyAreWhatTheChartRenders() throws IOException {
    String rendered =
        "# Rendered from helm/mms-gateway with deploy/kubernetes/values.yaml; see docs/deployment.md.\n"
            + Chart.SOURCE
                .render(Files.readString(MANIFESTS.resolveSibling("values.yaml")))
                .text()
                .strip()
            + "\n";
    Files.writeString(Path.of("target", "manifests.yaml"), rendered);
    assertThat(Files.readString(MANIFESTS))
        .as("%s is current; if not, copy target/manifests.yaml over it", MANIFESTS)
        .isEqualTo(rendered);
  }

  @Test
  void theyHoldNoKeyAndPassCheck(@TempDir Path directory) throws IOException {
    Release release = new Release(Files.readString(MANIFESTS));
    assertThat(release.kinds()).doesNotContain("Secret");
    assertThat(new Pod(release, directory).check().auth().apiKeys())
        .extracting(key -> key.key())
        .containsExactly("the-secret-value-of-admin");
  }
}
