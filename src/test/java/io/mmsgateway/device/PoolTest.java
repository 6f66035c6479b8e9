package io.mmsgateway.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Promise;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PoolTest {
  @AutoClose private final TestDevice device = new TestDevice(new Behaviour().window(1));
  private final List<String> names = device.addNumbered("V", 50);

  @Test
  void waitingReadsTravelAsOneAndJoinNoRequestAlreadySent() throws IOException {
    try (Rig rig = Rig.connected(device, "pool: {max: 1}")) {
      rig.proxy.holdAnswers();
      CompletableFuture<Sample> early = rig.reading("V0");
      Wait.until(() -> assertThat(device.readSizes()).hasSize(1));
      device.set("V0", "100");
      List<CompletableFuture<Sample>> late =
          Stream.concat(names.stream(), Stream.of("V0", "Missing")).map(rig::reading).toList();
      rig.awaitPool("waiting", 52);
      rig.proxy.releaseAnswers();
      assertThat(Wait.result(early).value().asInt()).isZero();
      assertThat(Stream.of(0, 49, 50).map(i -> Wait.result(late.get(i)).value().asInt()))
          .containsExactly(100, 49, 100);
      assertThat(Wait.failure(late.get(51)).code()).isEqualTo("object-non-existent");
      assertThat(device.readSizes()).containsExactly(1, 51);
    }
  }

  @Test
  void aFullQueueRefusesAtOnceAndRecovers() throws IOException {
    try (Rig rig = Rig.connected(device, "pool: {max: 1, queue: 2}")) {
      rig.proxy.holdAnswers();
      List<CompletableFuture<Sample>> admitted =
          Stream.of("V1", "V2", "V3").map(rig::reading).toList();
      assertThat(Wait.failure(rig.reading("V4")).kind()).isEqualTo(MmsException.Kind.QUEUE_FULL);
      assertThat(rig.meters.get("mms.pool.waiting").tag("device", "d").gauge().value())
          .isEqualTo(2);
      assertThat(rig.meters.get("mms.requests.in.flight").gauge().value()).isEqualTo(1);
      assertThat(rig.meters.get("mms.pool.associations").tag("state", "busy").gauge().value())
          .isEqualTo(1);
      rig.proxy.releaseAnswers();
      assertThat(admitted.stream().map(read -> Wait.result(read).value().asInt()))
          .containsExactly(1, 2, 3);
      assertThat(rig.read("V4")).isEqualTo("4");
    }
  }

  @Test
  void keepsTheMinimumOpen() throws IOException {
    try (Rig rig = Rig.connected(device, "pool: {min: 3, max: 4}")) {
      rig.awaitPool("associations", 3);
      rig.reconnect();
      rig.awaitPool("associations", 3);
      Wait.until(() -> assertThat(device.associations()).isEqualTo(3));
    }
  }

  @Test
  void growsUnderLoadUpToTheMaximum() throws IOException {
    Promise<Void> gate = Promise.promise();
    device.bend(Read.Request.class, (request, usual) -> gate.future().compose(open -> usual.get()));
    try (Rig rig = Rig.connected(device, "pool: {max: 2}")) {
      List<CompletableFuture<Sample>> reads =
          new ArrayList<>(List.of(rig.reading("V1"), rig.reading("V2")));
      rig.awaitPool("inFlight", 2);
      reads.add(rig.reading("V3"));
      rig.awaitPool("waiting", 1);
      device.run(gate::complete);
      assertThat(reads.stream().map(read -> Wait.result(read).value().asInt()))
          .containsExactly(1, 2, 3);
      assertThat(rig.proxy.connections()).isEqualTo(2);
    }
  }

  @Test
  void aRefusedExtraAssociationIsNoFault() throws IOException {
    try (TestDevice scarce =
            new TestDevice(new Behaviour().maxAssociations(1)).add("V", Values.INT, "1");
        Rig rig = Rig.connected(scarce, "pool: {min: 2}")) {
      Wait.until(
          () ->
              assertThat(rig.meters.get("mms.connects").tag("outcome", "failure").counter().count())
                  .isPositive());
      assertThat(rig.read("V")).isEqualTo("1");
      assertThat(rig.describe().get("state").asText()).isEqualTo("connected");
    }
  }

  @Test
  void aCachedValueIsGivenOnlyWhenAllowedAndNeverAfterAWrite() throws IOException {
    try (Rig rig = Rig.connected(device, "writable: true")) {
      Supplier<Integer> cached =
          () ->
              Wait.result(rig.device.read(Variable.parse("V1"), Duration.ofHours(1)))
                  .value()
                  .asInt();
      assertThat(cached.get()).isEqualTo(1);
      device.set("V1", "2");
      assertThat(cached.get()).isEqualTo(1);
      assertThat(rig.read("V1")).isEqualTo("2");
      rig.write("V1", "3");
      assertThat(cached.get()).isEqualTo(3);
    }
  }

  @Test
  void aSilentDeviceDelaysNoOther() throws IOException {
    try (ScriptedDevice silent = new ScriptedDevice();
        Devices devices =
            new Devices(
                TestDevice.VERTX,
                GatewayConfig.parse(
                    "devices: {a: {host: 127.0.0.1, port: %d, timeout: 1h}, b: {host: 127.0.0.1, port: %d, timeout: 1h}, c: {host: 127.0.0.1, port: %d}}"
                        .formatted(silent.port(), Outside.freePort(), device.port()),
                    "test",
                    Map.of()),
                new SimpleMeterRegistry(),
                new Collected())) {
      silent.associate(ScriptedDevice.GRANT);
      silent.receive();
      CompletableFuture<Sample> stuck = devices.get("a").read(Variable.parse("V"), Duration.ZERO);
      Wait.until(
          () ->
              assertThat(Wait.result(devices.get("b").describe()).at("/error/layer").asText())
                  .isEqualTo("TCP"));
      Wait.until(
          () ->
              assertThat(Wait.result(devices.get("c").describe()).get("state").asText())
                  .isEqualTo("connected"));
      assertThat(
              Wait.result(devices.get("c").read(Variable.parse("V7"), Duration.ZERO))
                  .value()
                  .asInt())
          .isEqualTo(7);
      assertThat(stuck).isNotDone();
      silent.hangUp();
    }
  }

  @Test
  void aDisabledDeviceIsNotConnected() throws IOException {
    try (Rig rig = new Rig(device.port(), "enabled: false")) {
      rig.awaitState("disabled");
      assertThat(Wait.failure(rig.reading("V1"))).hasMessageContaining("disabled");
      assertThat(rig.proxy.connections()).isZero();
    }
  }
}
