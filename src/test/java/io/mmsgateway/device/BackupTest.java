package io.mmsgateway.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BackupTest {
  @Test
  void theBackupAddressServesWhileTheMainOneDoesNot() throws IOException {
    try (TestDevice device = new TestDevice().add("T", Values.INT, "1");
        FaultProxy backup = new FaultProxy(device.port());
        Rig rig = Rig.connected(device, "backup: 127.0.0.1:" + backup.port())) {
      assertThat(backup.connections()).isZero();
      rig.proxy.refuse(true);
      rig.reconnect();
      assertThat(rig.describe().path("onBackup").asBoolean()).isTrue();
      assertThat(rig.read("T")).isEqualTo("1");

      backup.refuse(true);
      backup.reset();
      Wait.until(
          () ->
              assertThat(rig.describe().at("/error/detail").asText())
                  .contains("at the backup address"));
      rig.proxy.refuse(false);
      assertThat(rig.awaitState("connected").has("onBackup")).isFalse();
    }
  }
}
