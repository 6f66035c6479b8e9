package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Audit;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.SparkplugHost;
import io.mmsgateway.testing.SparkplugHost.Heard;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.tahu.message.model.MetricDataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged gateway as an edge node, over Mosquitto, before a host that decodes with Tahu. */
class SparkplugIT {
  private static final String DCMD = "spBv1.0/plant/DCMD/edge/d";

  @TempDir Path directory;
  @AutoClose Mosquitto broker;
  @AutoClose FaultProxy toBroker;
  @AutoClose SparkplugHost host;

  @BeforeEach
  void start() throws Exception {
    broker = new Mosquitto(directory);
    toBroker = new FaultProxy(broker.port());
    host = new SparkplugHost(broker.port());
  }

  @AfterEach
  void everyMessageKeptTheRules() {
    host.assertRules();
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.1.1", "5"})
  void birthsDeathsAndCommandsAcrossReconnects(String version) throws Exception {
    host.publish(DCMD, SparkplugHost.command("Set", MetricDataType.Int32, 99, false), true);
    try (TestDevice device =
            new TestDevice()
                .withDemoPlant()
                .add("Set", Values.INT, "0")
                .add("Locked", Values.INT, "0")
                .add("Late", Values.INT, "7")
                .addList("List", "Late");
        RunningGateway gateway =
            RunningGateway.start(
                directory,
                yaml(
                    "version: " + version + ", commands: true",
                    "",
                    device.port(),
                    "writable: [Set, 'Oven/*'], polls: {p: {every: 20ms, variables: [Set, Locked, Oven/Zones, Missing]}}"))) {
      assertThat(host.await("NBIRTH").value("bdSeq")).isEqualTo(0L);
      Heard birth = host.await("DBIRTH");
      assertThat(birth.payload().getMetrics())
          .map(metric -> metric.getName() + " " + metric.getDataType())
          .hasSize(8)
          .contains("Set Int32", "Oven/Zones[2].setpoint Float");
      assertThat(birth.property("Set", "Quality")).isEqualTo(192);

      host.publish(DCMD, SparkplugHost.command("Locked", MetricDataType.Int32, 1, false), false);
      host.publish(DCMD, SparkplugHost.command("Set", MetricDataType.Double, 1.5, false), false);
      host.publish(DCMD, new byte[] {-1, -1}, false);
      host.publish(DCMD, SparkplugHost.command("Set", MetricDataType.Int32, -5, true), false);
      host.await("DDATA", data -> Integer.valueOf(-5).equals(data.value("Set")));
      host.publish(
          DCMD,
          SparkplugHost.command("Oven/Zones[1].setpoint", MetricDataType.Float, 123.4f, true),
          false);
      assertThat(host.await("DDATA").payload().getMetrics())
          .map(metric -> metric.getName() + "=" + metric.getValue())
          .contains("Oven/Zones[1].setpoint=123.4")
          .allMatch(metric -> metric.startsWith("Oven/Zones[1]"));
      Audit audit = new Audit(directory);
      assertThat(audit.await("done", "-5").get("action").asText()).isEqualTo(DCMD);
      Stream.of("not-writable", "retained", "not a payload")
          .forEach(cause -> audit.await("refused", cause));
      audit.await("failed", "value-does-not-fit");

      device.report("List");
      assertThat(host.await("DBIRTH").value("Late")).as("a new metric").isEqualTo(7);

      host.publish(
          "spBv1.0/plant/NCMD/edge",
          SparkplugHost.command("Node Control/Rebirth", MetricDataType.Boolean, true, true),
          false);
      assertThat(host.await("NBIRTH").value("bdSeq")).isEqualTo(0L);
      assertThat(host.await("DBIRTH").value("Set")).isEqualTo(-5);

      // Once, more than seq has numbers.
      for (int i = 1; i <= (version.equals("5") ? 10 : 260); i++) {
        int value = i;
        device.set("Late", "" + value);
        device.report("List");
        host.await("DDATA", data -> Integer.valueOf(value).equals(data.value("Late")));
      }

      device.switchOff();
      host.await("DDEATH");
      device.switchOn();
      Heard again = host.await("DBIRTH");
      assertThat(List.of(again.property("Set", "Quality"), again.property("Late", "Quality")))
          .containsExactly(192, 500);

      toBroker.reset();
      assertThat(host.await("NDEATH").value("bdSeq")).as("the will").isEqualTo(0L);
      assertThat(host.await("NBIRTH").value("bdSeq")).isEqualTo(1L);
      host.await("DBIRTH");

      gateway.process().stop();
      host.await("DDEATH");
      assertThat(host.await("NDEATH").value("bdSeq")).isEqualTo(1L);
      assertThat(device.requests(Write.Request.class)).hasSize(2);
      assertThat(gateway.process().err()).doesNotContain("ERROR", "SEVERE");
    }
  }

  @Test
  void whatIsStoredWhileTheHostOrTheBrokerIsAwayComesAsHistory() throws Exception {
    try (TestDevice device = new TestDevice().add("Set", Values.INT, "0").addList("List", "Set")) {
      String yaml =
          yaml(
              "commands: false",
              ", primary-host: scada, rewind: 0s",
              device.port(),
              "writable: true");
      try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
        gateway.http().awaitState("d", "connected");
        host.state(false, 100);
        // More than the outbox keeps of what it has published.
        count(gateway, device, 1, 6000);
        assertThat(host.heard()).as("it waits for the host").isEmpty();
        host.state(true, 100);
        assertThat(host.await("DBIRTH").value("Set")).isEqualTo(6000);
        awaitHistory(1, 6000);

        host.state(false, 99);
        count(gateway, device, 6001, 6001);
        host.await("DDATA", data -> Integer.valueOf(6001).equals(data.value("Set")));
        assertThat(host.values("Set", false)).as("an old will is ignored").containsExactly(6001);
        host.state(true, 100);
        host.publish(DCMD, SparkplugHost.command("Set", MetricDataType.Int32, 0, false), false);
        new Audit(directory).await("refused", "commands-off");

        // These are written to a connection that is already dead.
        toBroker.silence(true);
        count(gateway, device, 6002, 6010);
        toBroker.reset();
        toBroker.silence(false);
        assertThat(host.await("NBIRTH").value("bdSeq")).isEqualTo(1L);
        awaitHistory(6002, 6010);

        host.state(false, 100);
        assertThat(host.await("NDEATH").value("bdSeq")).isEqualTo(1L);
        count(gateway, device, 6011, 6020);
        Wait.until(
            () ->
                assertThat(
                        gateway
                            .process()
                            .err()
                            .lines()
                            .filter(line -> line.contains("waits for the host")))
                    .hasSize(3));
      }
      assertThat(host.await("NDEATH").value("bdSeq")).as("the will after a kill").isEqualTo(2L);
      device.switchOff();
      host.state(true, 200);
      try (RunningGateway unused = RunningGateway.start(directory, yaml)) {
        Heard birth = host.await("NBIRTH");
        assertThat(List.of(birth.value("bdSeq"), birth.value("Node Info/Lost Messages")))
            .containsExactly(3L, 0L);
        Heard absent = host.await("DBIRTH");
        assertThat(List.of(absent.metric("Set").getDataType(), absent.property("Set", "Quality")))
            .containsExactly(MetricDataType.Int32, 500);
        host.await("DDEATH");
        awaitHistory(6011, 6020);
      }
    }
  }

  @Test
  void aRelaysQualityAndItsBufferedEntries() throws Exception {
    String counter = TestRelay.COUNTER;
    try (TestRelay relay = new TestRelay();
        FaultProxy toRelay = new FaultProxy(relay.port());
        RunningGateway unused =
            RunningGateway.start(
                directory, yaml("commands: false", "", toRelay.port(), "reports: auto"))) {
      assertThat(
              host.await("DBIRTH", birth -> birth.metric(counter) != null)
                  .property(counter, "DeviceQuality"))
          .isEqualTo("good");
      relay.change("RelayLD0/GGIO1.IntIn1.q[ST]", "'0100001000000'");
      Heard failed =
          host.await(
              "DDATA",
              data ->
                  data.metric(counter) != null
                      && !"good".equals(data.property(counter, "DeviceQuality")));
      assertThat(
              List.of(
                  failed.property(counter, "Quality"), failed.property(counter, "DeviceQuality")))
          .containsExactly(0, "bad failure");
      toRelay.refuse(true);
      toRelay.reset();
      host.await("DDEATH");
      relay.count(1, 20);
      toRelay.refuse(false);
      Wait.until(
          () ->
              assertThat(host.values(counter, true))
                  .containsSubsequence(IntStream.rangeClosed(1, 20).boxed().toList()));
      assertThat(host.values(counter, false))
          .as("an old entry is never the current value")
          .isSubsetOf(0, 20);
    }
  }

  private void awaitHistory(int from, int to) {
    Wait.until(
        () ->
            assertThat(
                    host.values("Set", true).stream()
                        .map(Integer.class::cast)
                        .filter(value -> value >= from && value <= to)
                        .distinct()
                        .toList())
                .isEqualTo(IntStream.rangeClosed(from, to).boxed().toList()));
  }

  /** Returns once the gateway has stored them. */
  private static void count(RunningGateway gateway, TestDevice device, int from, int to) {
    for (int value = from; value <= to; value++) {
      device.set("Set", "" + value);
      device.report("List");
    }
    Wait.until(
        () ->
            assertThat(
                    gateway
                        .http()
                        .get("d/notifications?kind=report&limit=1")
                        .ok()
                        .at("/notifications/0/values/0/value")
                        .asInt())
                .isEqualTo(to));
  }

  private String yaml(String mqtt, String sparkplug, int port, String device) {
    return """
        mqtt: {url: "tcp://127.0.0.1:%d", %s, sparkplug: {group: plant, node: edge%s}}
        devices: {d: {host: 127.0.0.1, port: %d, %s}}
        """
        .formatted(toBroker.port(), mqtt, sparkplug, port, device);
  }
}
