package io.mmsgateway.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.device.Devices;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Wait;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several replicas in one process, with no devices. */
class ClusterTest {
  @TempDir Path directory;
  @AutoClose MockApi api = new MockApi();
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable part : started) {
      part.close();
    }
  }

  @Test
  void shardsAreSpreadEvenlyAndEachIsOwnedOnce() {
    Cluster first = start("a", 5);
    Wait.until(() -> assertThat(first.owned()).hasSize(5));
    List<Cluster> all = List.of(first, start("b", 5), start("c", 5));
    Wait.until(
        () ->
            assertThat(all.stream().map(replica -> replica.owned().size()))
                .containsExactlyInAnyOrder(2, 2, 1));
    first.close();
    Wait.until(
        () ->
            assertThat(all.stream().flatMap(replica -> replica.owned().stream()))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4));
    assertThat(first.owned()).isEmpty();
    assertThat(api.leases()).as("five shards and two replicas").hasSize(7);
  }

  @Test
  void aReplicaThatCountsOtherwiseWaitsUntilTheOldHasGone() {
    Cluster old = start("a", 1);
    Wait.until(() -> assertThat(old.owned()).hasSize(1));
    Cluster next = start("b", 3);
    awaitRenewals("mms-gateway-shard-0", 3);
    assertThat(next.owned()).isEmpty();
    assertThat(next.roster().ownerOf("d").name()).isEqualTo("a");
    old.close();
    Wait.until(() -> assertThat(next.owned()).hasSize(3));
  }

  @Test
  void aDeletedLeaseIsNotTakenFromItsOwner() {
    Cluster owner = start("a", 1);
    Wait.until(() -> assertThat(owner.owned()).hasSize(1));
    Cluster other = start("b", 1);
    Wait.until(() -> assertThat(other.roster().ownerOf("d")).isNotNull());
    api.delete("mms-gateway-shard-0");
    awaitRenewals("mms-gateway-shard-0", 2);
    assertThat(List.of(owner.holds("d"), other.holds("d"))).containsExactly(true, false);
  }

  private void awaitRenewals(String name, int count) {
    Set<String> versions = new HashSet<>();
    Wait.until(
        () -> {
          api.leases().stream()
              .filter(lease -> lease.getMetadata().getName().equals(name))
              .forEach(lease -> versions.add(lease.getMetadata().getResourceVersion()));
          assertThat(versions).hasSizeGreaterThan(count);
        });
  }

  private Cluster start(String name, int shards) {
    GatewayConfig config =
        GatewayConfig.parse(MockApi.yaml(name, shards, api.port(), "6s"), "test", Map.of());
    Outbox outbox = Outbox.open(directory.resolve(name), 1 << 30, List.of(), true);
    Cluster cluster = new Cluster(config.cluster(), outbox);
    Devices devices =
        new Devices(TestDevice.VERTX, config, new SimpleMeterRegistry(), outbox, cluster);
    Stream.of(outbox, devices, cluster).forEach(started::push);
    cluster.start(URI.create("http://127.0.0.1:1"), null, devices, (shard, lost) -> {});
    return cluster;
  }
}
