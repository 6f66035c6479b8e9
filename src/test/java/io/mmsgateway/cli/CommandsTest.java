package io.mmsgateway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path directory;

  @Test
  void checkDescribesAGoodFileAndConnectsToNothing() throws IOException {
    try (FaultProxy proxy = new FaultProxy(1)) {
      assertThat(
              run(
                  "check",
                  "--config",
                  file("devices: {a: {host: 127.0.0.1, port: " + proxy.port() + "}}")))
          .isZero();
      assertThat(out.toString()).contains("valid", "tsel 0001", "read-only");
      assertThat(proxy.connections()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "run"})
  void aBadFileGivesEveryFaultAndStatus2(String command) throws IOException {
    assertThat(run(command, "--config", file("devices:\n  a:\n    hots: x\n"))).isEqualTo(2);
    assertThat(err.toString().lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith(":2: devices.a.host: is required"),
            line -> assertThat(line).contains(":3: ").endsWith("did you mean host?"));
    assertThat(out.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'',Missing required subcommand",
    "frobnicate,Unmatched",
    "run,--config",
    "check --config nowhere.yaml,no such file",
    "check --config .,cannot be read",
    "decode nowhere,no such file",
    "probe 127.0.0.1:x,PORT",
    "probe 127.0.0.1 --tsel 1,--tsel",
    "simulate --port 70000,--port",
    "simulate --without x,no service",
    "demo --port x,--port"
  })
  void aMistakeGivesStatus2AndNoStackTrace(String line, String message) {
    assertThat(run(line.isEmpty() ? new String[0] : line.split(" "))).isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void probePrintsIdentityLimitsAndServices() {
    try (TestDevice device = new TestDevice(new Behaviour().password("pw").pduSize(4000))) {
      assertThat(run("probe", "127.0.0.1:" + device.port(), "--password", "pw")).isZero();
      assertThat(out.toString()).contains("MMS Gateway", "4000", "getNameList");
      Wait.until(() -> assertThat(device.associations()).isZero());
    }
  }

  @Test
  void probeNamesTheLayerThatRefusedAndWhatToTry() {
    try (TestDevice device = new TestDevice(new Behaviour().password("pw"))) {
      assertThat(run("probe", "127.0.0.1:" + device.port())).isEqualTo(1);
      assertThat(run("probe", "127.0.0.1:" + Outside.freePort())).isEqualTo(1);
      assertThat(err.toString())
          .contains(
              "ACSE layer: refused: authentication required",
              "What to try: check password",
              "TCP layer");
    }
  }

  @Test
  void aPortThatIsTakenIsSaidPlainly() {
    try (TestDevice device = new TestDevice()) {
      assertThat(run("simulate", "--port", "" + device.port())).isEqualTo(1);
      assertThat(err.toString()).startsWith("Cannot listen on 127.0.0.1:").hasLineCount(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodeGoesOnPastABadLine(String charset) throws IOException {
    Path file =
        Files.write(
            directory.resolve("pdus"), "\ufeff8B 00\r\n\r\na005\r\nxyz\r\n8c00".getBytes(charset));
    assertThat(run("decode", file.toString())).isEqualTo(1);
    assertThat(
            out.toString()
                .lines()
                .map(Json::parse)
                .map(json -> json.fieldNames().next() + json.path("line").asText()))
        .containsExactly("concludeRequestPDU", "error3", "error4", "concludeResponsePDU");
  }

  private String file(String text) throws IOException {
    return Files.writeString(directory.resolve("gateway.yaml"), text).toString();
  }

  private int run(String... arguments) {
    return Main.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(arguments);
  }
}
