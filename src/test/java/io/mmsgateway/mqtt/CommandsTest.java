package io.mmsgateway.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.device.Assignment;
import io.mmsgateway.device.Rig;
import io.mmsgateway.device.Written;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a broker does only after a fault. */
class CommandsTest {
  @Test
  void aRedeliveredOrLapsedCommandIsNotCarriedOut(@TempDir Path directory) throws IOException {
    List<Outgoing> replies = new CopyOnWriteArrayList<>();
    try (TestDevice device = new TestDevice().add("Set", Values.INT, "0");
        Rig rig = Rig.connected(device, "writable: true");
        Outbox outbox = Outbox.open(directory, 1 << 30, List.of())) {
      Commands commands =
          new Commands(
              new Topics("mms"),
              rig.devices::find,
              new Changes(outbox.ledger(), null, URI.create("tcp://127.0.0.1")),
              replies::add);
      commands.receive(write(1, true, null));
      commands.receive(write(2, false, Duration.ZERO));
      commands.receive(write(3, false, Duration.ofMinutes(1)));
      Wait.until(() -> assertThat(replies).hasSize(3));
      assertThat(replies)
          .extracting(reply -> Json.parse(reply.payload()).at("/error/code").asText())
          .containsExactly("redelivered", "expired", "");
      assertThat(device.requests(Write.Request.class)).hasSize(1);
      assertThat(device.get("Set")).isEqualTo("3");
    }
  }

  @Test
  void aWriteThatExpiresWhileItWaitsIsNotSent() throws IOException {
    try (TestDevice device = new TestDevice().add("Set", Values.INT, "0");
        Rig rig = Rig.connected(device, "writable: true")) {
      rig.proxy.holdAnswers();
      Instant deadline = Instant.now().plusMillis(200);
      CompletableFuture<List<Written>> write =
          rig.device.write(
              List.of(Assignment.of(Values.json("{'variable':'Set','value':1}"))), deadline);
      Wait.until(() -> assertThat(Instant.now()).isAfter(deadline));
      rig.proxy.releaseAnswers();
      assertThat(Wait.result(write).get(0).error().code()).isEqualTo("expired");
      assertThat(device.requests(Write.Request.class)).isEmpty();
    }
  }

  private static BrokerClient.Incoming write(int value, boolean duplicate, Duration lifetime) {
    JsonNode command =
        Values.json("{'id':%d,'writes':[{'variable':'Set','value':%d}]}".formatted(value, value));
    return new BrokerClient.Incoming(
        "mms/d/commands", Octets.of(Json.bytes(command)), false, duplicate, lifetime);
  }
}
