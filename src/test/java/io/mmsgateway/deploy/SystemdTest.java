package io.mmsgateway.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemdTest {
  private static final Path HOME = Path.of("deploy", "systemd");

  @TempDir Path directory;

  @Test
  void systemdAcceptsTheUnit() throws IOException {
    // The program must exist, and an unknown setting is only a warning.
    Path unit =
        Files.writeString(
            directory.resolve("mms-gateway.service"),
            Files.readString(HOME.resolve("mms-gateway.service"))
                .replace("=/opt/mms-gateway/", "=" + Path.of("bin").toAbsolutePath() + "/"));
    try (Child verify =
        new Child(
            directory, List.of(Outside.program("systemd-analyze"), "verify", unit.toString()))) {
      assertThat(verify.exit()).as(verify.err()).isZero();
      assertThat(verify.err()).doesNotContain("mms-gateway.service");
    }
  }

  @Test
  void itsConfigurationPassesCheckAndWritesOnlyWhereTheUnitAllows() throws IOException {
    Files.writeString(directory.resolve("admin.key"), "the-key-of-the-admin\n");
    GatewayConfig config =
        GatewayConfig.parse(
            Files.readString(HOME.resolve("gateway.yaml"))
                .replace("/etc/mms-gateway", directory.toString()),
            "gateway.yaml",
            Map.of());
    assertThat(config.auth().apiKeys().get(0).key()).isEqualTo("the-key-of-the-admin");
    assertThat(Files.readAllLines(HOME.resolve("mms-gateway.service")))
        .contains("StateDirectory=" + Path.of("/var/lib").relativize(config.dataDir()));
  }
}
