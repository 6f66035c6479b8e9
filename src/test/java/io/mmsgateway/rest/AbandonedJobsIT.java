package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.mms.file.FileRead;
import io.mmsgateway.mms.semaphore.TakeControl;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs whose caller, device or neighbour does not play along. */
class AbandonedJobsIT {
  @TempDir static Path directory;

  private static TestDevice device;
  private static FaultProxy proxy;
  private static RunningGateway gateway;
  private static Http http;

  @BeforeAll
  static void start() throws IOException {
    device = new TestDevice().withDemoPlant();
    proxy = new FaultProxy(device.port());
    proxy.stopRecording();
    gateway =
        RunningGateway.start(
            directory,
            "mqtt: {embedded-port: %d}\ndevices: {d: {host: 127.0.0.1, port: %d, writable: true, timeout: 2s, extensions: always}}"
                .formatted(Outside.freePort(), proxy.port()),
            "-Xmx128m");
    http = gateway.http();
    http.awaitState("d", "connected");
    http.send(
            http.request("d/files/Big")
                .PUT(HttpRequest.BodyPublishers.ofByteArray(new byte[20 << 20])))
        .ok();
  }

  @BeforeEach
  void connected() {
    http.awaitState("d", "connected");
  }

  @AfterAll
  static void stop() throws IOException {
    gateway.close();
    proxy.close();
    device.close();
  }

  @Test
  void aLongWaitIsCancelledWhenItsCallerGoes() throws IOException {
    String take = "{'semaphoreName':'Door','relinquishIfConnectionLost':true}";
    http.post("d/services/takeControl", take).ok();
    try (Socket caller =
        call("POST /api/v1/devices/d/services/takeControl?timeout=1h HTTP/1.1", take)) {
      Wait.until(() -> assertThat(device.requests(TakeControl.Request.class)).hasSize(2));
      assertThat(caller.getInputStream().available()).isZero();
    }
    Wait.until(() -> assertThat(http.get("d").ok().at("/pool/inFlight").asInt()).isZero());
  }

  @ParameterizedTest
  @ValueSource(strings = {"d/files/Big", "d/domains/Recipe/content"})
  void whatALateAnswerOpenedIsClosed(String path) {
    proxy.holdAnswers();
    http.get(path).problem(504, "timeout");
    assertThat(device.openHandles()).isEqualTo(1);
    int connections = proxy.connections();
    proxy.releaseAnswers();
    Wait.until(() -> assertThat(device.openHandles()).isZero());
    assertThat(proxy.connections()).isEqualTo(connections);
  }

  @Test
  void aJobsHandleIsItsOwnAndAPartNeverEndsLikeTheWhole() throws IOException {
    device.forgetRequests();
    try (Socket caller = call("GET /api/v1/devices/d/files/Big HTTP/1.0", "")) {
      Wait.until(() -> assertThat(device.requests(FileRead.Request.class)).isNotEmpty());
      http.post(
              "d/services/fileRead",
              "{'value':" + device.requests(FileRead.Request.class).get(0).value() + "}")
          .problem(409, "transfer-in-progress");
      proxy.reset();
      assertThatThrownBy(() -> caller.getInputStream().readAllBytes())
          .isInstanceOf(SocketException.class);
    }
  }

  @Test
  void aDownloadWithNothingToGiveAndJsonOfTooManyPartsAreRefused() {
    http.post(
            "d/services/initiateDownloadSequence",
            "{'domainName':'New','listOfCapabilities':[],'sharable':false}")
        .problem(404, "no-content");
    Http.Reply reply = http.put("d/units/U/content", "[" + "{},".repeat(2_700_000) + "{}]");
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.text()).contains("Token count");
  }

  private static Socket call(String line, String json) throws IOException {
    Socket caller = new Socket(InetAddress.getLoopbackAddress(), http.port());
    caller.setSoTimeout(30_000);
    caller
        .getOutputStream()
        .write(
            (line
                    + "\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: "
                    + json.length()
                    + "\r\n\r\n"
                    + json.replace('\'', '"'))
                .getBytes(UTF_8));
    return caller;
  }
}
