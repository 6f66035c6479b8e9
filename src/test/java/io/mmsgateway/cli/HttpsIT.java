package io.mmsgateway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.testing.Audit;
import io.mmsgateway.testing.Certificates;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged gateway under HTTPS, with a rate limit and a log in JSON. The client is curl. */
class HttpsIT {
  @TempDir static Path directory;
  @AutoClose static Child gateway;
  static Certificates files;
  static int port;

  @BeforeAll
  static void start() throws IOException {
    files =
        new Certificates(directory)
            .authority("old")
            .authority("new")
            .issue("served", "old")
            .issue("renewed", "new", "IP:127.0.0.1", 9);
    port = Outside.freePort();
    Files.writeString(
        directory.resolve("gateway.yaml"),
        """
        http: {port: %d, rate-limit: 5, tls: {%s}}
        log: {format: json}
        mqtt: {embedded-port: %d}
        devices: {d: {host: 127.0.0.1, port: %d}}
        """
            .formatted(port, files.yaml("served"), Outside.freePort(), Outside.freePort()));
    gateway = Child.gateway(directory, "run", "--config", "gateway.yaml");
    Wait.until(
        () ->
            assertThat(gateway.err())
                .contains("listening on https://127.0.0.1:" + port, "d cannot connect"));
  }

  @AfterAll
  static void everyLineOfTheLogIsJson() {
    gateway.stop();
    assertThat(gateway.err().lines().map(Json::parse))
        .allMatch(
            line ->
                line.has("timestamp")
                    && line.has("message")
                    && !line.get("level").asText().matches("ERROR|SEVERE"));
  }

  @Test
  void aRenewedCertificateIsServedWithoutARestart() throws IOException {
    assertThat(curl("--cacert", "old.pem", url("https", "/q/health/live"))).contains("UP");
    assertThat(curl("--cacert", "new.pem", url("https", "/q/health/live")))
        .contains("certificate problem");
    assertThat(curl(url("http", "/q/health/live"))).doesNotContain("UP");

    // Half a renewal is refused, and the old pair stays.
    Files.copy(
        files.certificate("renewed"),
        files.certificate("served"),
        StandardCopyOption.REPLACE_EXISTING);
    Wait.until(() -> assertThat(gateway.err()).contains("not the key of the certificate"));
    assertThat(curl("--cacert", "old.pem", url("https", "/q/metrics")))
        .contains("mms_config_refused 1.0");

    files.copy("renewed", "served");
    Wait.until(
        () ->
            assertThat(curl("--cacert", "new.pem", url("https", "/q/metrics")))
                .contains("mms_config_refused 0.0"));
    String expiry =
        curl("-k", url("https", "/q/metrics"))
            .replaceFirst("(?s).*\nmms_certificate_expiry_timestamp_seconds (\\S+).*", "$1");
    assertThat(
            Duration.between(
                    Instant.now(), Instant.ofEpochSecond((long) Double.parseDouble(expiry)))
                .toDays())
        .isEqualTo(8);
  }

  @Test
  void pastTheRateACallIsRefusedButAProbeIsNot() {
    assertThat(curl("-ki", url("https", "/api/v1/devices?n=[1-300]")))
        .startsWith("HTTP/1.1 200")
        .contains(" 429 ", "Retry-After: 1", "rate-limited");
    assertThat(curl("-ki", url("https", "/q/health/live?n=[1-20]")))
        .contains(" 200 ")
        .doesNotContain(" 429 ");
    new Audit(directory).await("refused", "rate-limited");
  }

  private static String url(String scheme, String path) {
    return scheme + "://127.0.0.1:" + port + path;
  }

  private static String curl(String... arguments) {
    try (Child curl =
        new Child(
            directory,
            Stream.concat(
                    Stream.of(Outside.program("curl"), "-sS", "--noproxy", "*", "-m", "20"),
                    Stream.of(arguments))
                .toList())) {
      curl.exit();
      return curl.out() + curl.err();
    }
  }
}
