package io.mmsgateway.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What the network can do, by way of the fault proxy. */
class LinkFaultsTest {
  @AutoClose
  private final TestDevice device =
      new TestDevice(new Behaviour().window(1).without(List.of("cancel")))
          .add("A", Values.INT, "1")
          .add("B", Values.INT, "2")
          .addCondition("Hot", 1);

  @Test
  void framesSplitIntoSingleOctetsChangeNothing() throws IOException {
    FaultProxy proxy = new FaultProxy(device.port());
    proxy.split();
    try (Rig rig = new Rig(proxy, "writable: true", "events: [Hot]", "tpdu-size: 128")) {
      rig.awaitState("connected");
      assertThat(rig.write("A", "-70000")).containsExactly("written");
      assertThat(rig.read(List.of("A", "B"))).containsExactly("-70000", "2");
      device.raise("Hot", true);
      assertThat(rig.awaitMessages(MessageKind.EVENT, 1).get(0).get("state").asText())
          .isEqualTo("active");
    }
  }

  @Test
  void silenceIsFoundByTheHeartbeatAndEndsInAnAbort() throws IOException {
    try (Rig rig = Rig.connected(device, "heartbeat: 100ms", "timeout: 500ms")) {
      rig.proxy.silence(true);
      assertThat(rig.awaitMessages(MessageKind.GAP, 1).get(0).get("detail").asText())
          .contains("no answer to the heartbeat");
      Wait.until(() -> assertThat(rig.proxy.sent(true)).contains("6403800100"));
      Wait.until(
          () ->
              assertThat(rig.describe().at("/error/detail").asText())
                  .startsWith("transport layer: no answer"));
      rig.proxy.silence(false);
      rig.awaitState("connected");
      assertThat(rig.read("A")).isEqualTo("1");
    }
  }

  @Test
  void silenceFailsTheRequestThenTheQueueThenTheAssociation() throws IOException {
    try (Rig rig =
        Rig.connected(
            device, "timeout: 500ms", "heartbeat: 1h", "pool: {max: 1}", "writable: true")) {
      rig.write("A", "1");
      rig.proxy.silence(true);
      CompletableFuture<Sample> sent = rig.reading("A");
      MmsException queued = Wait.result(rig.writing("A", "5")).get(0).error();
      assertThat(Wait.failure(sent).kind()).isEqualTo(MmsException.Kind.TIMED_OUT);
      assertThat(queued)
          .hasMessageContaining("nothing was sent")
          .extracting("outcomeUnknown")
          .isEqualTo(false);
      assertThat(rig.awaitMessages(MessageKind.GAP, 1).get(0).get("detail").asText())
          .contains("stopped answering");
      assertThat(
              rig.meters
                  .get("mms.request")
                  .tags("service", "read", "outcome", "timeout")
                  .timer()
                  .count())
          .isEqualTo(1);
    }
  }

  @Test
  void aLateAnswerIsNotTakenForTheNextOne() throws IOException {
    try (Rig rig = Rig.connected(device, "timeout: 1s", "pool: {max: 1}")) {
      rig.proxy.holdAnswers();
      assertThat(Wait.failure(rig.reading("A")).code()).isEqualTo("timeout");
      CompletableFuture<Sample> next = rig.reading("B");
      rig.awaitPool("waiting", 1);
      rig.proxy.releaseAnswers();
      assertThat(Wait.result(next).value().asInt()).isEqualTo(2);
      assertThat(rig.proxy.connections()).isEqualTo(1);
    }
  }

  @Test
  void aWriteCutOffByAResetIsInDoubtAndIsNeverRepeated() throws IOException {
    try (Rig rig = Rig.connected(device, "writable: true")) {
      rig.write("A", "5");
      rig.proxy.holdAnswers();
      CompletableFuture<List<Written>> sent = rig.writing("A", "6");
      CompletableFuture<List<Written>> queued = rig.writing("A", "7");
      Wait.until(() -> assertThat(device.get("A")).isEqualTo("6"));
      rig.awaitPool("waiting", 1);
      rig.proxy.reset();
      assertThat(Wait.result(sent).get(0).toJson().get("outcome").asText()).isEqualTo("unknown");
      assertThat(Wait.result(queued).get(0).toJson().get("outcome").asText()).isEqualTo("failed");
      rig.proxy.releaseAnswers();
      rig.awaitState("connected");
      assertThat(rig.read("A")).isEqualTo("6");
      assertThat(device.requests(Write.Request.class)).hasSize(2);
    }
  }

  @Test
  void aResetMarksValuesStaleAnnouncesAGapAndRestoresSubscriptions() throws IOException {
    try (Rig rig =
        Rig.connected(device, "events: [Hot]", "polls: {p: {every: 20ms, variables: [A]}}")) {
      rig.awaitMessages(MessageKind.VALUE, 1);
      rig.reconnect();
      assertThat(
              rig.awaitMessages(MessageKind.VALUE, 3).stream()
                  .map(value -> value.path("stale").asBoolean()))
          .containsExactly(false, true, false);
      assertThat(rig.messages(MessageKind.GAP).get(0).get("reason").asText())
          .isEqualTo("association-lost");
      assertThat(
              rig.messages(MessageKind.STATUS).stream().map(status -> status.get("state").asText()))
          .containsExactly("connecting", "connected", "disconnected", "connecting", "connected");
      device.raise("Hot", true);
      assertThat(rig.awaitMessages(MessageKind.EVENT, 1)).hasSize(1);
    }
  }
}
