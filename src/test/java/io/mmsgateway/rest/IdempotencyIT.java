package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.file.ObtainFile;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdempotencyIT {
  private static final String KEY = "Idempotency-Key";

  @TempDir Path directory;

  @Test
  void aRetryNeverActsTwice() throws IOException {
    try (TestDevice device = new TestDevice().add("Set", Values.INT, "0");
        FaultProxy proxy = new FaultProxy(device.port())) {
      String yaml =
          "mqtt: {embedded-port: %d}\ndevices: {d: {host: 127.0.0.1, port: %d, writable: true, timeout: 30s}}"
              .formatted(Outside.freePort(), proxy.port());
      proxy.refuse(true);
      try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
        Http http = gateway.http();
        write(http, "a", 1).problem(503, "not-connected");
        proxy.refuse(false);
        http.awaitState("d", "connected");
        assertThat(write(http, "a", 1).header("Idempotent-Replayed")).isNull();
        assertThat(write(http, "a", 1))
            .extracting(Http.Reply::status, reply -> reply.header("Idempotent-Replayed"))
            .containsExactly(204, "true");
        write(http, "a", 2).problem(422, "key-reused");
        write(http, "k".repeat(256), 2).problem(400, "invalid-request");
        for (int i = 0; i < 2; i++) {
          http.post("d/nowhere", "{}", KEY, "n").problem(404, "not-found");
        }
        http.put("d/variables/Nope", "{'value':1}", KEY, "e").problem(404, "object-non-existent");
        http.put("d/variables/Nope", "{'value':1}", KEY, "e").problem(404, "object-non-existent");

        HttpRequest.Builder upload =
            http.request("d/files/F")
                .header(KEY, "f")
                .PUT(HttpRequest.BodyPublishers.ofString("x".repeat(300_000)));
        http.send(upload).ok();
        assertThat(http.send(upload).header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(http.get("d/files/F").text()).hasSize(300_000);
        assertThat(device.requests(ObtainFile.Request.class)).hasSize(1);

        http.get("d/types/Set").ok();
        // The caller gives up while the device has the write.
        proxy.holdAnswers();
        try (Socket unused = call(http, "b")) {
          Wait.until(() -> assertThat(device.get("Set")).isEqualTo("2"));
        }
        write(http, "b", 2).problem(409, "in-progress");
        proxy.releaseAnswers();
        Wait.until(() -> assertThat(write(http, "b", 2).status()).isEqualTo(204));

        for (int i = 0; i < 20; i++) {
          String key = "gone" + i;
          call(http, key).close();
          Wait.until(() -> assertThat(write(http, key, 2).status()).isEqualTo(204));
        }

        proxy.holdAnswers();
        var unused =
            http.sendAsync(http.withJson("PUT", "d/variables/Set", "{'value':3}", KEY, "c"));
        Wait.until(() -> assertThat(device.get("Set")).isEqualTo("3"));
      }
      proxy.releaseAnswers();
      try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
        gateway.http().awaitState("d", "connected");
        write(gateway.http(), "a", 1).ok();
        assertThat(
                write(gateway.http(), "c", 3)
                    .problem(409, "answer-not-kept")
                    .get("outcome")
                    .asText())
            .isEqualTo("unknown");
      }
      assertThat(device.requests(Write.Request.class)).hasSize(23);
    }
  }

  private static Http.Reply write(Http http, String key, int value) {
    return http.put("d/variables/Set", "{'value':" + value + "}", KEY, key);
  }

  private static Socket call(Http http, String key) throws IOException {
    Socket caller = new Socket(InetAddress.getLoopbackAddress(), http.port());
    caller
        .getOutputStream()
        .write(
            ("PUT /api/v1/devices/d/variables/Set HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nIdempotency-Key: "
                    + key
                    + "\r\nContent-Length: 11\r\n\r\n{\"value\":2}")
                .getBytes(UTF_8));
    return caller;
  }
}
