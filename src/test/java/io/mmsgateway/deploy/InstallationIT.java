package io.mmsgateway.deploy;

import static io.mmsgateway.deploy.Documents.yaml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, on what the chart renders. */
class InstallationIT {
  @TempDir Path directory;

  @Test
  void checkAcceptsTheFileWithEveryKindOfSecret() throws IOException {
    Pod pod = new Pod(Chart.SOURCE.render(Chart.example("secrets")), directory);
    try (Child check = Child.gateway(directory, "check", "--config", pod.configFile().toString())) {
      assertThat(check.exit()).as(check.err()).isZero();
      assertThat(check.out()).contains("valid: 2 devices", "tsel 0010", "relay-1.example:3782");
    }
  }

  @Test
  void theDefaultsPassTheirProbesAndLetOnlyTheGeneratedKeyIn() throws IOException {
    Http http = new Http(Outside.freePort());
    Release release =
        Chart.SOURCE.render(
            "config: {http: {port: %d}, mqtt: {embedded-port: %d}}"
                .formatted(http.port(), Outside.freePort()));
    Pod pod = new Pod(release, directory);
    Files.writeString(
        pod.configFile(), Files.readString(pod.configFile()).replace("0.0.0.0", "127.0.0.1"));
    assertThat(pod.check().http().host()).isEqualTo("127.0.0.1");
    String key =
        new String(
            Base64.getDecoder().decode(release.one("Secret").at("/data/key").asText()), UTF_8);

    try (Child gateway = Child.gateway(directory, pod.arguments().toArray(String[]::new))) {
      Wait.until(() -> assertThat(gateway.err()).contains("listening on"));
      assertThat(release.container().findValuesAsText("path"))
          .hasSize(3)
          .allSatisfy(probe -> assertThat(http.get(probe).status()).isEqualTo(200));
      assertThat(http.get("/api/v1/devices").status()).isEqualTo(401);
      assertThat(
              http.send(http.request("/api/v1/devices").header("Authorization", "Bearer " + key))
                  .ok())
          .isEqualTo(yaml("devices: []"));
      gateway.stop();
      assertThat(gateway.exit())
          .as("a status that the systemd unit takes for success")
          .isIn(0, 143);
    }
  }
}
