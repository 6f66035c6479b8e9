package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.access.AuditLog;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Rig;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.SparkplugHost;
import io.mmsgateway.testing.SparkplugHost.Heard;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Promise;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.tahu.message.model.Metric;
import org.eclipse.tahu.message.model.MetricDataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edge node whose outbox the test fills, before a host that decodes with Tahu. */
class EdgeNodeTest {
  private static final String LOST = "Node Info/Lost Messages";

  @TempDir Path directory;
  private Mosquitto broker;
  private SparkplugHost host;
  private Outbox outbox;
  private AuditLog audit;
  private Sparkplug node;
  private volatile Supplier<Optional<Device>> device = Optional::empty;

  @BeforeEach
  void open() throws Exception {
    broker = new Mosquitto(directory);
    host = new SparkplugHost(broker.port());
    audit = new AuditLog(GatewayConfig.parse("data-dir: " + directory, "test", Map.of()).audit());
    outbox = Outbox.open(directory, 1 << 30, List.of("d"));
  }

  @AfterEach
  void everyMessageKeptTheRules() throws Exception {
    try (Mosquitto unusedBroker = broker;
        SparkplugHost unusedHost = host;
        Outbox unusedOutbox = outbox;
        AuditLog unusedAudit = audit;
        Sparkplug unused = node) {
      host.assertRules();
    }
  }

  @Test
  void variablesThatOverlapBothFeedTheirMetric() {
    status("connected");
    value("S", "{'a':1,'b':1}");
    value("S.a", "2");
    start("");
    assertThat(host.await("DBIRTH").value("S.a")).as("the newer").isEqualTo(2L);
    value("S.a", "3");
    assertThat(host.await("DDATA").value("S.a")).isEqualTo(3L);
    value("S", "{'a':1,'b':2}");
    assertThat(host.await("DDATA").value("S.a")).isEqualTo(1L);
    value("S.a", "4");
    host.await("DDATA");
    failed("S");
    Heard refused = host.await("DDATA");
    assertThat(
            Arrays.asList(
                refused.value("S.a"),
                refused.property("S.a", "Quality"),
                refused.property("S.b", "Quality")))
        .containsExactly(4L, 192, 0);
  }

  @Test
  void aFailedReadIsPartOfTheHistory() throws Exception {
    start(", primary-host: scada");
    status("connected");
    value("V", "2");
    failed("V");
    value("V", "3");
    awaitStored();
    host.state(true, 100);
    Wait.until(() -> assertThat(host.values("V", true)).containsExactly(2L, null, 3L));
  }

  @Test
  void aClockThatStepsBackLeavesTheLastValueLast() {
    status("connected");
    value("A", "0");
    value("B", "0");
    start("");
    host.await("DBIRTH");
    IntStream.rangeClosed(1, 200)
        .forEach(
            i ->
                value(
                    i % 2 == 0 ? "A" : "B",
                    i + ",'time':'" + Instant.ofEpochSecond(1000 - i) + "'"));
    Wait.until(
        () ->
            assertThat(host.values("A", false))
                .isEqualTo(LongStream.rangeClosed(1, 100).map(i -> 2 * i).boxed().toList()));
  }

  @Test
  void whatTheOutboxDropsIsCountedAndTheLatestStillComes() {
    status("connected");
    value("Rare", "1");
    start("");
    host.await("DBIRTH");
    // The node's thread stands still where it asks for a type.
    CompletableFuture<Boolean> asked = new CompletableFuture<>();
    CompletableFuture<Optional<Device>> answer = new CompletableFuture<>();
    device =
        () -> {
          asked.complete(true);
          return Wait.result(answer);
        };
    value("Often", "'first'");
    Wait.result(asked);
    outbox.resize(1 << 20);
    value("Rare", "2");
    IntStream.range(0, 400).forEach(i -> value("Often", "'" + "x".repeat(5000) + i + "'"));
    Wait.until(
        () ->
            assertThat(outbox.reader().after(0, 5))
                .noneMatch(stored -> stored.message().name().equals("Rare")));
    answer.complete(Optional.empty());
    assertThat((Long) host.await("NDATA").value(LOST)).isPositive();
    Wait.until(
        () ->
            assertThat(host.heard())
                .anyMatch(heard -> Long.valueOf(2).equals(heard.value("Rare"))));
  }

  @Test
  void bufferedEntriesWaitForTheirVariableAndWhatFitsNoMetricIsCounted() {
    status("connected");
    value("Polled", "1");
    start("");
    host.await("DBIRTH");
    Stream.of("5", "true", "6")
        .forEach(
            old ->
                add(
                    MessageKind.REPORT,
                    "block",
                    "{'mayBeOld':true,'values':[{'variable':'Late','value':" + old + "}]}"));
    value("Polled", "2");
    host.await("DDATA");
    value("Late", "7");
    assertThat(host.await("DBIRTH").value("Late")).isEqualTo(7L);
    assertThat(host.await("NDATA").value(LOST)).isEqualTo(1L);
    assertThat(host.values("Late", true)).containsExactly(5L, 6L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"will", "new session", "restart"})
  void whatADeadHostMayHaveMissedComesAgain(String how) throws Exception {
    status("connected");
    value("V", "0");
    host.state(true, 100);
    start(", primary-host: scada");
    host.await("DBIRTH");
    value("V", "1");
    value("V", "2");
    Wait.until(() -> assertThat(host.values("V", false)).containsExactly(1L, 2L));
    if (how.equals("restart")) {
      node.close();
      start(", primary-host: scada");
    } else {
      if (how.equals("will")) {
        host.state(false, 100);
      }
      host.state(true, 200);
    }
    assertThat(host.await("NDEATH").value("bdSeq")).isEqualTo(0L);
    assertThat(host.await("NBIRTH").value("bdSeq")).isEqualTo(1L);
    Wait.until(() -> assertThat(host.values("V", true)).containsExactly(1L, 2L));
  }

  @Test
  void aNodeConnectsOnlyOnceItsBdSeqIsStored() throws IOException {
    List<Long> stored = new CopyOnWriteArrayList<>();
    Sparkplug.Memory failingOnce =
        new Sparkplug.Memory() {
          @Override
          public long bdSeq() {
            return 4;
          }

          @Override
          public CompletableFuture<Void> setBdSeq(long bdSeq) {
            stored.add(bdSeq);
            return stored.size() == 1
                ? CompletableFuture.failedFuture(new IOException("the Lease was not written"))
                : CompletableFuture.completedFuture(null);
          }
        };
    MqttConfig mqtt =
        GatewayConfig.parse("mqtt: {sparkplug: {group: plant}}", "test", Map.of()).mqtt();
    EdgeNode edge =
        new EdgeNode(
            new EdgeNode.Parts(
                URI.create("tcp://127.0.0.1:" + broker.port()),
                mqtt,
                mqtt.sparkplug(),
                outbox,
                outbox.edgeStore(),
                id -> Optional.empty(),
                audit),
            new EdgeTopics("plant", "edge"),
            failingOnce);
    edge.worker().start();
    try {
      assertThat(host.await("NBIRTH").value("bdSeq")).isEqualTo(5L);
      assertThat(stored).as("tried, given back, and stored").containsExactly(5L, 4L, 5L);
    } finally {
      edge.stop(false);
      edge.worker().awaitEnd();
    }
  }

  @Test
  void aStoredTypeIsAskedForAgain() throws IOException {
    outbox.edgeStore().setLayouts("d", Map.of("V", "{\"\":\"Int64\"}"));
    outbox.edgeStore().setLayouts("removed", Map.of("V", "{\"\":\"Int64\"}"));
    try (TestDevice vmd = new TestDevice().add("V", Values.INT, "1");
        Rig rig = Rig.connected(vmd)) {
      device = () -> Optional.of(rig.device);
      value("V", "1");
      status("connected");
      start("");
      assertThat(host.await("DBIRTH").metric("V").getDataType()).isEqualTo(MetricDataType.Int64);
      assertThat(host.await("DBIRTH").metric("V").getDataType()).isEqualTo(MetricDataType.Int32);
      assertThat(outbox.edgeStore().layouts("removed")).isEmpty();
    }
  }

  @Test
  void aRefusalLeavesAKnownTypeAsItIs() throws IOException {
    outbox
        .edgeStore()
        .setLayouts("d", Map.of("Refused", "{\"\":\"Int8\"}", "V", "{\"\":\"Int64\"}"));
    try (TestDevice vmd = new TestDevice().add("V", Values.INT, "1");
        Rig rig = Rig.connected(vmd)) {
      device = () -> Optional.of(rig.device);
      value("V", "1");
      value("Refused", "1");
      status("connected");
      start("");
      assertThat(
              host.await(
                      "DBIRTH",
                      birth -> birth.metric("V").getDataType().equals(MetricDataType.Int32))
                  .metric("Refused")
                  .getDataType())
          .isEqualTo(MetricDataType.Int8);
    }
  }

  @Test
  void aDeviceThatHangsUpOnAQuestionIsAskedOnlyTwice() throws IOException {
    try (TestDevice vmd = new TestDevice().add("V", Values.INT, "1");
        Rig rig = Rig.connected(vmd)) {
      vmd.bend(
          GetVariableAccessAttributes.ByName.class,
          (request, usual) -> {
            rig.proxy.reset();
            return usual.get();
          });
      for (int i = 1; i <= 3; i++) {
        rig.awaitState("connected");
        assertThat(Wait.result(rig.device.types(List.of("V")))).isEmpty();
        rig.awaitMessages(MessageKind.GAP, Math.min(i, 2));
      }
      assertThat(vmd.requests(GetVariableAccessAttributes.ByName.class)).hasSize(2);
    }
  }

  @Test
  void moreVariablesThanMayWaitGetTheirOwnTypes() throws IOException {
    try (TestDevice vmd = new TestDevice().stopRecording();
        Rig rig = Rig.connected(vmd)) {
      List<String> names = vmd.addNumbered("V", EdgeDevice.MOST_WAITING + 1);
      device = () -> Optional.of(rig.device);
      start("");
      host.await("NBIRTH");
      status("connected");
      names.forEach(name -> value(name, "1"));
      host.await("DBIRTH", birth -> birth.payload().getMetrics().size() == names.size());
      assertThat(
              host.heard().stream()
                  .filter(heard -> heard.verb().equals("DBIRTH"))
                  .flatMap(birth -> birth.payload().getMetrics().stream())
                  .map(Metric::getDataType)
                  .distinct())
          .containsExactly(MetricDataType.Int32);
    }
  }

  @Test
  void aDeviceThatIsSilentOnTypesIsBornAndThenLeftAlone() throws IOException {
    try (TestDevice vmd = new TestDevice();
        Rig rig = Rig.connected(vmd, "timeout: 300ms")) {
      List<String> names = vmd.addNumbered("V", 1000);
      vmd.bend(
          GetVariableAccessAttributes.ByName.class,
          (request, usual) -> Promise.<GetVariableAccessAttributes.Response>promise().future());
      device = () -> Optional.of(rig.device);
      names.forEach(name -> value(name, "1"));
      status("connected");
      start("");
      assertThat(host.await("DBIRTH").metric("V999").getDataType()).isEqualTo(MetricDataType.Int64);
      assertThat(vmd.requests(GetVariableAccessAttributes.ByName.class)).hasSizeBetween(1, 8);
      Wait.until(
          () -> {
            rig.awaitState("connected");
            vmd.forgetRequests();
            assertThat(Wait.result(rig.device.types(names))).isEmpty();
            assertThat(vmd.requests(GetVariableAccessAttributes.ByName.class)).isEmpty();
          });
    }
  }

  private void awaitStored() {
    Wait.until(() -> assertThat(outbox.backlog()).isEqualTo(outbox.lastId()));
  }

  private void start(String settings) {
    awaitStored();
    GatewayConfig config =
        GatewayConfig.parse(
            "mqtt: {sparkplug: {group: plant, node: edge"
                + settings
                + "}}\ndevices: {d: {host: 127.0.0.1}}",
            "test",
            Map.of());
    node =
        new Sparkplug(
            URI.create("tcp://127.0.0.1:" + broker.port()),
            config,
            outbox,
            id -> device.get(),
            audit,
            null);
  }

  private void status(String state) {
    add(MessageKind.STATUS, "", "{'state':'" + state + "'}");
  }

  private void value(String variable, String json) {
    add(MessageKind.VALUE, variable, "{'variable':'" + variable + "','value':" + json + "}");
  }

  private void failed(String variable) {
    add(
        MessageKind.VALUE,
        variable,
        "{'variable':'" + variable + "','error':{'code':'hardware-fault'}}");
  }

  private void add(MessageKind kind, String name, String json) {
    outbox.add(Message.of("d", kind, name, Instant.now(), (ObjectNode) Values.json(json)));
  }
}
