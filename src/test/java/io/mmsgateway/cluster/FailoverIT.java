package io.mmsgateway.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Audit;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Events;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.SparkplugHost;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two packaged gateways, a mock Kubernetes API, Mosquitto, and a relay in each of two shards. One
 * story, in order.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FailoverIT {
  /** The usual 15s takes longer, and is what the documented times are from. */
  private static final String LEASE = System.getProperty("failover.lease", "6s");

  private static final List<String> DEVICES = List.of("north", "bus");
  private static final String[] MES = {"X-API-Key", "operator-0123456789"};

  /** A gateway, with its own ways to the API and the devices. */
  private static final class Pod implements AutoCloseable {
    final String name;
    final Path home;
    final FaultProxy toApi = new FaultProxy(api.port());
    final Map<String, FaultProxy> toDevices = new HashMap<>();
    RunningGateway gateway;

    Pod(String name) throws IOException {
      this.name = name;
      home = Files.createDirectories(directory.resolve(name));
      toApi.stopRecording();
      relays.forEach((id, relay) -> toDevices.put(id, new FaultProxy(relay.port())));
    }

    void start() throws IOException {
      gateway =
          RunningGateway.start(
              home,
              MockApi.yaml(name, 2, toApi.port(), LEASE)
                  + """
          auth: {api-keys: [{name: mes, key: operator-0123456789, role: operator}, {name: one, key: engineer-0123456789, role: engineer, devices: [north]}]}
          mqtt: {url: "tcp://127.0.0.1:%d", commands: true, client-id: plant, sparkplug: {group: plant, node: edge}}
          devices:
          """
                      .formatted(broker.port())
                  + DEVICES.stream()
                      .map(
                          id ->
                              "  %s: {host: 127.0.0.1, port: %d, extensions: never, pool: {max: 1}, reports: auto, writable: true, polls: {p: {every: 100ms, variables: [Set]}}}\n"
                                  .formatted(id, toDevices.get(id).port()))
                      .collect(joining()));
    }

    Http http() {
      return gateway.http();
    }

    Http.Reply get(String path) {
      return http().send(http().request(path).headers(MES));
    }

    /** For each device, the replica that has it connected. */
    List<String> owners() {
      return get("/api/v1/devices")
          .ok()
          .get("devices")
          .valueStream()
          .map(
              device ->
                  device.get("state").asText().equals("connected")
                      ? device.get("replica").asText()
                      : "none")
          .toList();
    }

    void signal(String signal) {
      try (Child kill =
          new Child(
              home,
              List.of("sh", "-c", "kill -" + signal + " " + gateway.process().handle().pid()))) {
        assertThat(kill.exit()).isZero();
      }
    }

    @Override
    public void close() throws IOException {
      gateway.close();
      toApi.close();
      for (FaultProxy proxy : toDevices.values()) {
        proxy.close();
      }
    }
  }

  @TempDir static Path directory;
  @AutoClose static MockApi api;
  @AutoClose static Mosquitto broker;
  @AutoClose static Mosquitto.Subscriber subscriber;
  @AutoClose static SparkplugHost host;
  @AutoClose static Pod a;
  @AutoClose static Pod b;

  @AutoClose("shutdownNow")
  static ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  static Map<String, TestRelay> relays = new HashMap<>();
  static AtomicInteger last = new AtomicInteger();

  @BeforeAll
  static void start() throws Exception {
    api = new MockApi();
    broker = new Mosquitto(directory);
    subscriber = broker.subscribe("mms/#");
    host = new SparkplugHost(broker.port());
    for (String id : DEVICES) {
      relays.put(id, new TestRelay(new Behaviour().bufferSize(100_000)));
      relays.get(id).add("Set", Values.INT, "0");
    }
    var unused =
        clock.scheduleAtFixedRate(
            () -> {
              String next = Integer.toString(last.incrementAndGet());
              relays.values().forEach(relay -> relay.change(TestRelay.COUNTER, next));
            },
            0,
            100,
            TimeUnit.MILLISECONDS);
    a = new Pod("a");
    b = new Pod("b");
    a.start();
    b.start();
    awaitOneEach();
  }

  @AfterAll
  static void stop() {
    clock.shutdownNow();
    relays.values().forEach(TestRelay::close);
  }

  @Test
  @Order(1)
  void eitherReplicaAnswersForBothDevices() throws IOException {
    String far = deviceOf(b);
    try (Events stream = new Events(a.http(), a.http().request("/api/v1/stream").headers(MES))) {
      DEVICES.forEach(id -> stream.await(message -> message.path("device").asText().equals(id)));
      assertThat(stream.field("id"))
          .last()
          .asString()
          .matches("\\p{XDigit}+:\\d+,\\p{XDigit}+:\\d+");
      String resumeAfter = stream.field("id").get(stream.field("id").size() - 1);

      a.http().put(far + "/variables/Set", "{'value':11}", MES).ok();
      assertThat(relays.get(far).get("Set")).isEqualTo("11");
      assertThat(a.get(far + "/variables/Set").ok().get("value").asInt()).isEqualTo(11);
      assertThat(new Audit(b.home).await("done", "\"value\":11").get("who").asText())
          .isEqualTo("api-key:mes");
      stream.await(message -> message.path("value").asInt() == 11);
      try (Events resumed =
          new Events(
              b.http(),
              b.http()
                  .request("/api/v1/stream?device=" + far)
                  .headers(MES)
                  .header("Last-Event-ID", resumeAfter))) {
        resumed.await(message -> message.path("value").asInt() == 11);
        assertThat(resumed.data()).allMatch(message -> message.path("device").asText().equals(far));
      }
    }
    a.http().get(far + "/variables/Set").problem(401, "unauthenticated");
    a.get("nothing/variables/Set").problem(404, "unknown-device");
    a.http()
        .send(
            a.http()
                .request(far + "/variables/Set")
                .headers(MES)
                .header("MMS-Forwarded", "guess 192.0.2.1"))
        .problem(503, "no-owner");
    b.http()
        .put(
            far + "/variables/Set",
            "{'value':12}",
            "X-API-Key",
            MES[1],
            "MMS-Forwarded",
            "guess 192.0.2.1")
        .ok();
    assertThat(new Audit(b.home).await("done", "\"value\":12").get("from").asText())
        .isEqualTo("127.0.0.1");
  }

  @Test
  @Order(2)
  void forwardedCallsDoNotDisturbEachOther() {
    String path = deviceOf(b) + "/variables/Set";
    for (int round = 0; round < 20; round++) {
      IntStream.range(0, 12)
          .mapToObj(
              i ->
                  a.http()
                      .sendAsync(
                          i % 2 == 0
                              ? a.http().request(path).headers(MES)
                              : a.http().withJson("PUT", path, "{'value':13}", MES)))
          .toList()
          .forEach(reply -> Wait.result(reply).ok());
    }
  }

  @Test
  @Order(2)
  void aFileGoesThroughTheOtherReplicaAndBack() {
    Pod far = deviceOf(a).equals("north") ? b : a;
    byte[] content = new byte[3 << 20];
    new Random(1).nextBytes(content);
    Supplier<HttpRequest.Builder> file =
        () -> far.http().request("north/files/BIG").header("X-API-Key", "engineer-0123456789");
    far.http()
        .send(file.get().expectContinue(true).PUT(HttpRequest.BodyPublishers.ofByteArray(content)))
        .ok();
    assertThat(far.http().send(file.get()).response().body()).isEqualTo(content);
    assertThat(
            far.http()
                .send(
                    far.http()
                        .request("/api/v1/devices")
                        .header("X-API-Key", "engineer-0123456789"))
                .ok()
                .findValuesAsText("id"))
        .containsExactly("north");
  }

  @Test
  @Order(3)
  void afterAKillTheOtherResumesAndRepeatsNoChange() throws IOException {
    String id = deviceOf(a);
    String command = "{\"id\":\"once\",\"writes\":[{\"variable\":\"Set\",\"value\":21}]}";
    broker.publish("mms/" + id + "/commands", command);
    subscriber.await("mms/" + id + "/replies", reply -> reply.has("results"));
    b.http()
        .put(id + "/variables/Set", "{'value':22}", "X-API-Key", MES[1], "Idempotency-Key", "once")
        .ok();
    b.http()
        .post(id + "/read", "{'variables':['Set']}", "X-API-Key", MES[1], "Idempotency-Key", "read")
        .ok();

    try (Events stream =
        new Events(b.http(), b.http().request("/api/v1/stream?device=" + id).headers(MES))) {
      int before = awaitEvents(id);
      a.gateway.close();
      time(
          "kill -9",
          () -> {
            Http.Reply turnedAway = b.http().put(id + "/variables/Set", "{'value':0}", MES);
            assertThat(turnedAway.status()).isBetween(502, 503);
            new Audit(b.home)
                .await(
                    turnedAway.status() == 502 ? "unknown" : "refused",
                    turnedAway.json().get("code").asText());
            awaitAllAt(b);
          });
      awaitEvents(id);
      stream.await(message -> message.path("reason").asText().equals("failover"));
      assertThat(TestRelay.counted(reports(id)))
          .as("it goes on from the checkpoint, not from the oldest entry")
          .filteredOn(number -> number <= before - 60 || number == 1)
          .doesNotHaveDuplicates();
    }

    assertThat(
            b.http()
                .put(
                    id + "/variables/Set",
                    "{'value':22}",
                    "X-API-Key",
                    MES[1],
                    "Idempotency-Key",
                    "once")
                .problem(409, "answer-not-kept")
                .get("outcome")
                .asText())
        .isEqualTo("unknown");
    broker.publish("mms/" + id + "/commands", command);
    subscriber.await(
        "mms/" + id + "/replies", reply -> reply.path("outcome").asText().equals("unknown"));
    assertThat(relays.get(id).get("Set")).isEqualTo("22");
    b.http()
        .post(id + "/read", "{'variables':['Set']}", "X-API-Key", MES[1], "Idempotency-Key", "read")
        .ok();
    assertThat(subscriber.on("mms/_gateway/mms-gateway"))
        .map(JsonNode::toString)
        .endsWith("{\"state\":\"offline\"}", "{\"state\":\"online\"}");

    // What the killed one had stored must not come back as the current value.
    b.http().put(id + "/variables/Set", "{'value':23}", MES).ok();
    subscriber.await("mms/" + id + "/values/Set", sample -> sample.path("value").asInt() == 23);
    a.start();
    awaitOneEach();
    assertThat(
            subscriber.on("mms/" + id + "/values/Set").stream()
                .map(sample -> sample.path("value").asInt())
                .dropWhile(value -> value != 23))
        .containsOnly(23);
  }

  @Test
  @Order(4)
  void withoutTheApiAnOwnerLetsGoFirst() {
    String id = deviceOf(a);
    awaitEvents(id);
    a.toApi.silence(true);
    time("a lost API", () -> awaitAllAt(b));
    assertThat(a.gateway.process().err()).contains("its Lease could not be renewed");
    a.get(id + "/variables/Set").problem(503, "no-owner");
    Wait.until(() -> assertThat(a.http().get("/q/health/ready").status()).isEqualTo(503));
    a.toApi.silence(false);
    a.toApi.reset();
    awaitOneEach();
    DEVICES.forEach(FailoverIT::awaitEvents);
    assertThat(relays.values())
        .map(TestDevice::mostAssociations)
        .as("never two owners")
        .containsOnly(1);
  }

  @Test
  @Order(5)
  void anOwnerThatWasPausedAsksNothingMoreOfItsDevice() {
    String id = deviceOf(a);
    a.signal("STOP");
    awaitAllAt(b);
    a.toApi.refuse(true);
    a.toApi.reset();
    int sent = a.toDevices.get(id).sent(true).length();
    a.signal("CONT");
    Wait.until(() -> assertThat(relays.get(id).associations()).isOne());
    assertThat(a.toDevices.get(id).sent(true).substring(sent))
        .doesNotContain(ScriptedDevice.ascii("Set"), ScriptedDevice.ascii("RptEna"));
    a.toApi.refuse(false);
    awaitOneEach();
  }

  @Test
  @Order(6)
  void aCleanStopHandsOverWithNoRepeat() {
    String id = deviceOf(a);
    int before = awaitEvents(id);
    time(
        "a clean stop",
        () -> {
          a.gateway.process().stop();
          awaitAllAt(b);
        });
    DEVICES.forEach(FailoverIT::awaitEvents);
    assertThat(TestRelay.counted(reports(id)))
        .filteredOn(number -> number >= before)
        .doesNotHaveDuplicates();
    assertThat(api.leases()).as("two shards and one replica").hasSize(3);
    try (Mosquitto.Subscriber late = broker.subscribe("mms/+/status")) {
      DEVICES.forEach(
          device ->
              assertThat(
                      late.await("mms/" + device + "/status", any -> true)
                          .payload()
                          .get("state")
                          .asText())
                  .isEqualTo("connected"));
    }
    assertThat(a.gateway.process().err() + b.gateway.process().err())
        .doesNotContain("ERROR", "SEVERE");
  }

  @Test
  @Order(7)
  void eachShardHasBeenOneEdgeNodeThroughout() {
    Wait.until(
        () ->
            assertThat(b.http().get("/q/metrics").text()).contains("mms_sparkplug_nodes_born 2.0"));
    host.assertRules();
    assertThat(
            host.heard().stream()
                .filter(one -> one.verb().equals("DBIRTH"))
                .map(one -> one.node() + "/" + one.device()))
        .containsOnly("edge-0/north", "edge-1/bus");
    for (String node : List.of("edge-0", "edge-1")) {
      List<Object> bdSeqs =
          host.heard().stream()
              .filter(one -> one.verb().equals("NBIRTH") && one.node().equals(node))
              .map(one -> one.value("bdSeq"))
              .toList();
      assertThat(bdSeqs)
          .as("counted on by each owner")
          .isEqualTo(LongStream.range(0, Math.max(1, bdSeqs.size())).boxed().toList());
    }
  }

  /** Waits until every event so far has come, and gives the last. */
  private static int awaitEvents(String id) {
    int goal = last.get() + 1;
    Wait.until(
        () ->
            assertThat(new TreeSet<>(TestRelay.counted(reports(id))).headSet(goal, true))
                .hasSize(goal));
    return goal;
  }

  private static List<JsonNode> reports(String id) {
    return subscriber.all().stream()
        .filter(message -> message.topic().startsWith("mms/" + id + "/reports/"))
        .map(Mosquitto.Received::payload)
        .distinct()
        .toList();
  }

  private static String deviceOf(Pod pod) {
    return DEVICES.get(pod.owners().indexOf(pod.name));
  }

  private static void awaitOneEach() {
    Stream.of(a, b)
        .forEach(
            pod ->
                Wait.until(
                    () ->
                        assertThat(pod.owners())
                            .as(pod.gateway.process().err())
                            .containsExactlyInAnyOrder("a", "b")));
    // One that is stopped between its connect and its birth rightly leaves a bdSeq out.
    Stream.of(a, b)
        .forEach(
            pod ->
                Wait.until(
                    () ->
                        assertThat(pod.http().get("/q/metrics").text())
                            .contains("mms_sparkplug_nodes_born 1.0")));
  }

  private static void awaitAllAt(Pod pod) {
    Wait.until(
        () -> assertThat(pod.owners()).as(pod.gateway.process().err()).containsOnly(pod.name));
  }

  private static void time(String cause, Runnable takeover) {
    long start = System.nanoTime();
    takeover.run();
    System.out.printf(
        "Connected again %.1f s after %s, with a Lease of %s%n",
        (System.nanoTime() - start) / 1e9, cause, LEASE);
  }
}
