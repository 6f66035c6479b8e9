package io.mmsgateway.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both the gateway and the simulator have less heap than the content has octets. */
class LargeTransferIT {
  private static final long SIZE = 200L << 20;

  @Test
  void aDomainAndAFileOf200MbPassEachWayUnderA128MbHeap(@TempDir Path directory)
      throws IOException, NoSuchAlgorithmException {
    int port = Outside.freePort();
    try (Child simulator = Child.gateway(directory, "-Xmx128m", "simulate", "--port", "" + port);
        RunningGateway gateway =
            RunningGateway.start(
                directory,
                "mqtt: {embedded-port: %d}\ndevices: {d: {host: 127.0.0.1, port: %d, writable: true}}"
                    .formatted(Outside.freePort(), port),
                "-Xmx128m")) {
      Http http = gateway.http();
      http.awaitState("d", "connected");
      for (String path : List.of("d/domains/Big/content", "d/files/BIG")) {
        MessageDigest sent = MessageDigest.getInstance("SHA-256");
        http.send(http.request(path).PUT(HttpRequest.BodyPublishers.ofFile(noise(directory, sent))))
            .ok();
        MessageDigest received = MessageDigest.getInstance("SHA-256");
        try (InputStream back =
            new DigestInputStream(
                Wait.result(
                        http.send(http.request(path), HttpResponse.BodyHandlers.ofInputStream()))
                    .body(),
                received)) {
          assertThat(back.transferTo(OutputStream.nullOutputStream())).isEqualTo(SIZE);
        }
        assertThat(received.digest()).isEqualTo(sent.digest());
      }
      assertThat(gateway.process().err() + simulator.err()).doesNotContain("Memory", "ERROR");
    }
  }

  private static Path noise(Path directory, MessageDigest digest) throws IOException {
    SplittableRandom random = new SplittableRandom(200);
    byte[] megabyte = new byte[1 << 20];
    try (OutputStream out = Files.newOutputStream(directory.resolve("noise"))) {
      for (long written = 0; written < SIZE; written += megabyte.length) {
        random.nextBytes(megabyte);
        digest.update(megabyte);
        out.write(megabyte);
      }
    }
    return directory.resolve("noise");
  }
}
