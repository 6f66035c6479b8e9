package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlowReaderIT {
  private static final int COUNT = 9000;

  @Test
  void aReaderThatTakesNothingIsCutOffAndCanResume(@TempDir Path directory) throws IOException {
    try (Outbox outbox = Outbox.open(directory.resolve("data"), 1 << 30, List.of("d"))) {
      for (int i = 0; i < COUNT; i++) {
        outbox.add(
            Message.of(
                "d",
                MessageKind.EVENT,
                "e",
                Instant.EPOCH,
                Json.object().put("text", "x".repeat(1200))));
      }
      Wait.until(() -> assertThat(outbox.lastId()).isEqualTo(COUNT));
    }
    try (RunningGateway gateway =
            RunningGateway.start(
                directory,
                "mqtt: {embedded-port: " + Outside.freePort() + "}\ndevices: {d: {enabled: false}}",
                "-Xmx96m");
        Socket reader = new Socket()) {
      reader.setReceiveBufferSize(4096);
      reader.connect(
          new InetSocketAddress(InetAddress.getLoopbackAddress(), gateway.http().port()));
      reader
          .getOutputStream()
          .write(
              "GET /api/v1/stream HTTP/1.1\r\nHost: 127.0.0.1\r\nLast-Event-ID: 0\r\n\r\n"
                  .getBytes(UTF_8));
      // Only a write shows the reset without reading. Empty lines between requests are ignored.
      Wait.until(
          () ->
              assertThatThrownBy(() -> reader.getOutputStream().write('\n'))
                  .isInstanceOf(SocketException.class));
      try (Stream<String> lines =
          Wait.result(
                  gateway
                      .http()
                      .send(
                          gateway.http().request("/api/v1/stream").header("Last-Event-ID", "40"),
                          HttpResponse.BodyHandlers.ofLines()))
              .body()) {
        assertThat(lines.filter(line -> line.startsWith("id: ")).limit(COUNT - 40).toList())
            .isEqualTo(IntStream.rangeClosed(41, COUNT).mapToObj(id -> "id: " + id).toList());
      }
    }
  }
}
