package io.mmsgateway.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.OwnCertificate;
import io.mmsgateway.config.TlsConfig;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Certificates;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.ScriptedDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
  @TempDir static Path directory;
  static Certificates files;

  @BeforeAll
  static void issue() {
    files =
        new Certificates(directory)
            .authority("plant")
            .authority("stranger")
            .issue("relay", "plant")
            .issue("gateway", "plant")
            .issue("renewed", "plant")
            .issue("untrusted", "stranger")
            .issue("expired", "plant", "IP:127.0.0.1", -1)
            .issue("elsewhere", "plant", "DNS:other.invalid", 2);
  }

  @Test
  void aReadAndAWriteGoThroughAndNothingIsInTheClear() throws IOException {
    try (TestDevice device = device("relay").add("Setpoint", Values.INT, "1");
        Rig rig = Rig.connected(device, tls("gateway", ""), "writable: true")) {
      assertThat(rig.write("Setpoint", "2")).containsExactly("written");
      assertThat(rig.read("Setpoint")).isEqualTo("2");
      assertThat(rig.proxy.sent(true))
          .startsWith("1603")
          .doesNotContain(ScriptedDevice.ascii("Setpoint"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      untrusted | '' | the certificate CN=untrusted is not trusted; its issuer is CN=stranger
      expired | '' | the certificate CN=expired expired on 20
      elsewhere | '' | the certificate CN=elsewhere is for the wrong host: it names other.invalid, not 127.0.0.1
      relay | ', server-name: relay.invalid' | wrong host
      untrusted | ', verify: ca' | is not trusted
      """)
  void aBadCertificateIsRefusedWithWhatIsWrong(String shown, String settings, String message)
      throws IOException {
    try (TestDevice device = device(shown);
        Rig rig = new Rig(device.port(), tls("gateway", settings))) {
      assertRefused(rig, message);
      assertThat(device.associations()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      elsewhere | , server-name: other.invalid
      elsewhere | , verify: ca
      untrusted | , verify: none
      """)
  void theCheckCanBeEased(String shown, String settings) throws IOException {
    try (TestDevice device = device(shown);
        Rig rig = Rig.connected(device, tls("gateway", settings))) {
      assertThat(rig.describe().at("/identity/vendor").asText()).isNotEmpty();
    }
  }

  /** OpenSSL is the peer, and judges the gateway's certificate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      expired | -tls1_2 | our certificate has expired
      expired | -tls1_3 | our certificate has expired
      untrusted | -tls1_2 | does not trust the issuer of our certificate
      untrusted | -tls1_3 | does not trust the issuer of our certificate
      '' | -tls1_2 | wants a client certificate
      '' | -tls1_3 | wants a client certificate
      """)
  void thePeersRefusalOfOursIsTold(String own, String version, String message) throws IOException {
    int port = Outside.freePort();
    try (Child peer = openssl(port, version);
        Rig rig = new Rig(port, tls(own, ""))) {
      assertRefused(rig, message);
      assertThat(peer.out()).doesNotContain("CIPHER is");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-tls1_2", "-tls1_3"})
  void opensslTakesOursAndSeesTheConnectionRequestInside(String version) throws IOException {
    int port = Outside.freePort();
    try (Child peer = openssl(port, version);
        Rig unused = new Rig(port, tls("gateway", ""))) {
      Wait.until(() -> assertThat(peer.out()).contains("subject=CN = gateway", "\3\0\0\026\021"));
    }
  }

  @Test
  void aPlainPortIsNamedAsSuch() throws IOException {
    try (TestDevice device = new TestDevice();
        Rig rig = new Rig(device.port(), tls("gateway", ""))) {
      assertRefused(rig, "not speak TLS");
    }
  }

  @Test
  void aRenewalLeavesTheAssociationAndServesTheNext() throws IOException {
    try (TestDevice device = device("relay");
        Rig rig = Rig.connected(device, tls("gateway", ""))) {
      int connections = rig.proxy.connections();
      rig.devices.apply(
          GatewayConfig.parse(
                  "devices: {d: {host: 127.0.0.1, port: %d, extensions: never, %s}}"
                      .formatted(rig.proxy.port(), tls("untrusted", "")),
                  "test",
                  Map.of())
              .devices());
      assertThat(rig.devices.get("d")).isSameAs(rig.device);
      assertThat(rig.proxy.connections()).isEqualTo(connections);
      rig.proxy.reset();
      Wait.until(
          () -> assertThat(rig.describe().at("/error/code").asText()).isEqualTo("connect-failed"));
      rig.devices.apply(
          GatewayConfig.parse(
                  "devices: {d: {host: 127.0.0.1, port: %d, extensions: never, %s}}"
                      .formatted(rig.proxy.port(), tls("renewed", "")),
                  "test",
                  Map.of())
              .devices());
      rig.awaitState("connected");
    }
  }

  private static void assertRefused(Rig rig, String message) {
    Wait.until(
        () ->
            assertThat(rig.describe().at("/error/detail").asText())
                .startsWith("TLS layer: ")
                .contains(message));
  }

  private static Child openssl(int port, String version) {
    Child peer =
        new Child(
            directory,
            List.of(
                Outside.program("openssl"),
                "s_server",
                "-accept",
                "127.0.0.1:" + port,
                "-cert",
                "relay.pem",
                "-key",
                "relay.key",
                "-CAfile",
                "plant.pem",
                "-Verify",
                "1",
                "-verify_return_error",
                version));
    Wait.until(() -> assertThat(peer.out()).as(peer.err()).contains("ACCEPT"));
    return peer;
  }

  private static TestDevice device(String shown) {
    TlsConfig tls = read(shown, "plant");
    return new TestDevice(new Behaviour().tls(new OwnCertificate(tls), tls.trustManager()));
  }

  private static TlsConfig read(String own, String trusted) {
    return TlsConfig.read(files.certificate(trusted), files.certificate(own), files.key(own));
  }

  private static String tls(String own, String more) {
    return "tls: {ca: "
        + files.certificate("plant")
        + (own.isEmpty() ? "" : ", " + files.yaml(own))
        + more
        + "}";
  }
}
