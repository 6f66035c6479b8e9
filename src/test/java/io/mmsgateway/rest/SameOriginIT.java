package io.mmsgateway.rest;

import static io.vertx.core.Future.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Audit;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Without auth. By way of curl, which lets any header be set. */
class SameOriginIT extends DemoDevices {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Origin: http://page.invalid | cross-origin
      Origin: null | cross-origin
      Origin: http://127.0.0.1:1 | cross-origin
      Sec-Fetch-Site: cross-site | cross-origin
      Sec-Fetch-Site: same-site | cross-origin
      Host: page.invalid:PORT | unknown-host
      Host: localhost.page.invalid | unknown-host
      Host: 127.0.0.1.page.invalid | unknown-host
      """)
  void aPageOfAnotherOriginNeitherReadsNorChanges(String header, String code) {
    for (String path :
        List.of("/api/v1/devices/d/variables/Wide", "/api/v1/stream", "/q/metrics")) {
      assertThat(curl(path, "-H", header))
          .contains(" 403 ", code)
          .doesNotContainIgnoringCase("Access-Control");
    }
    assertThat(
            curl(
                "/api/v1/devices/d/variables/Wide",
                "-X",
                "PUT",
                "--json",
                "{\"value\":7}",
                "-H",
                header))
        .contains(" 403 ", code);
    assertThat(device.get("Wide")).isEqualTo("0.0");
    new Audit(directory).await("refused", code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin: http://127.0.0.1:PORT",
        "Host: localhost:PORT",
        "Host: [::1]:PORT",
        "Sec-Fetch-Site: same-origin"
      })
  void itsOwnPagesDo(String header) {
    assertThat(curl("/api/v1/devices/d/variables/Wide", "-H", header)).contains(" 200 ");
  }

  @Test
  void aQueryThatCannotBeDecodedIsTheCallersFault() {
    assertThat(curl("/api/v1/devices/d/files/X?timeout=100%", "-X", "PUT", "-d", "x"))
        .contains(" 400 ", "invalid-request");
  }

  @Test
  void aFormIsNoJson() {
    assertThat(
            curl(
                "/api/v1/devices/d/write",
                "-H",
                "Content-Type: text/plain",
                "-d",
                "{\"writes\":[{\"variable\":\"Wide\",\"value\":7}]}"))
        .contains(" 415 ");
    assertThat(device.get("Wide")).isEqualTo("0.0");
  }

  @Test
  void aBodyThatIsTooLargeIsRefusedBeforeItIsSent() {
    assertThat(curl("/api/v1/devices/d/write", "--json", "{", "-H", "Content-Length: 999999999"))
        .contains(" 413 ", "body-too-large");
    new Audit(directory).await("refused", "body-too-large");
  }

  @Test
  void aDevicesTextBeginsNoLineOfTheLog() throws IOException {
    try (TestDevice forger = new TestDevice().addCondition("Hot", 1)) {
      forger.bend(
          DefineEventEnrollment.Request.class,
          (request, usual) ->
              failedFuture(
                  MmsException.of(
                      Syntaxes.of(ServiceError.class)
                          .fromJson(
                              Values.json(
                                  "{'errorClass':{'access':'object-access-denied'},'additionalDescription':'x\\nFORGED'}")))));
      Files.writeString(
          directory.resolve("gateway.yaml"),
          "  forger: {host: 127.0.0.1, port: %d, events: [Hot]}\n".formatted(forger.port()),
          StandardOpenOption.APPEND);
      Wait.until(
          () ->
              assertThat(gateway.process().err())
                  .contains("x\\u000aFORGED")
                  .doesNotContain("\nFORGED"));
    }
  }

  private static String curl(String path, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Outside.program("curl"),
                "-si",
                "--noproxy",
                "*",
                "-m",
                "20",
                "http://127.0.0.1:" + http.port() + path));
    Stream.of(options)
        .map(option -> option.replace("PORT", "" + http.port()))
        .forEach(command::add);
    try (Child curl = new Child(directory, command)) {
      assertThat(curl.exit()).as(curl.err()).isZero();
      return curl.out();
    }
  }
}
