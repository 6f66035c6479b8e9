package io.mmsgateway.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.testing.Certificates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthConfigTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      auth: s3cret | expected none
      auth: {} | nobody could call
      auth: {api-keys: [s3cret]} | expected lines of key: value
      auth: {api-keys: [{name: a, key: s3cret}]} | role: is required
      auth: {api-keys: [{name: a, key: s3cret, role: admin}]} | viewer or operator or engineer
      auth: {api-keys: [{name: a, key: s3cret too, role: viewer}]} | no space
      auth: {api-keys: [{name: a, key: '${EMPTY}', role: viewer}]} | 1 to 512
      auth: {api-keys: [{name: a, key: s3cret, role: viewer, devices: []}]} | leave it out for all
      auth: {api-keys: [{name: a, key: s3cret, role: viewer, devices: }]} | leave it out for all
      auth: {api-keys: [{name: a, key: s3cret, role: viewer}, {name: b, key: s3cret, role: engineer}]} | the same as
      auth: {api-keys: [{name: a, key: s3cret, role: viewer}, {name: a, key: other, role: viewer}]} | listed twice
      auth: {api-keys: [{name: a, key: '${file:nowhere}', role: viewer}]} | nowhere: no such file
      auth: {oidc: {issuer: 'http://issuer.invalid', audience: a}} | https
      auth: {oidc: {issuer: 'https://issuer.invalid'}} | audience: is required
      mqtt: {url: 'tcp://me:s3cret@127.0.0.1'} | no user in it
      http: {port: '${SECRET}'} | ${SECRET}
      http: {host: 0.0.0.0} | needs auth
      http: {tls: {}} | certificate: is required
      http: {rate-limit: 0} | from 1
      cluster: {shards: 2} | address: is required
      cluster: {address: 192.0.2.1} | while http.host is loopback
      cluster: {address: 127.0.0.1, lease-duration: 1s} | from 5s
      """)
  void aFaultIsNamedAndShowsNoSecret(String yaml, String fault) {
    assertThatThrownBy(() -> parse(yaml))
        .hasMessageContaining(fault)
        .hasMessageNotContaining("s3cret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s3cret", "s3cret\n", "\ufeffs3cret\r\n"})
  void aSecretComesFromAFileHoweverItWasSaved(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("key"), text);
    GatewayConfig config =
        parse(
            "http: {host: 0.0.0.0}\nauth: {api-keys: [{name: a, key: '${file:%s}', role: viewer}]}\nmqtt: {url: 'tcp://127.0.0.1', user: u, password: '${file:%1$s}'}"
                .formatted(file));
    assertThat(List.of(config.auth().apiKeys().get(0).key(), config.mqtt().password()))
        .containsOnly("s3cret");
    assertThat(config.toString() + config.warnings())
        .contains("can be guessed")
        .doesNotContain("s3cret");
  }

  @Test
  void aKeyMustBeThatOfItsCertificate() {
    Certificates files = new Certificates(directory).authority("one").authority("two");
    assertThatThrownBy(
            () ->
                parse(
                    "http: {tls: {certificate: %s, key: %s}}"
                        .formatted(files.certificate("one"), files.key("two"))))
        .hasMessageContaining("not the key of the certificate");
  }

  @Test
  void tlsMovesTheUsualPort() {
    assertThat(
            parse(
                    "devices: {a: {host: h, tls: true}, b: {host: h, tls: false}, c: {host: h, port: 1, tls: {verify: ca}}}")
                .devices())
        .map(device -> device.dialer().port() + " " + (device.tls() != null))
        .containsExactly("3782 true", "102 false", "1 true");
  }

  @Test
  void aDevicesShardNeverChanges() {
    // CRC-32 has the check value CBF43926.
    assertThat(ClusterConfig.shardOf("123456789", 64)).isEqualTo(0x26);
  }

  private static GatewayConfig parse(String yaml) {
    return GatewayConfig.parse(yaml, "test", Map.of("EMPTY", "", "SECRET", "s3cret"));
  }
}
