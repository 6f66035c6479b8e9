package io.mmsgateway.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's own lines against the demo, from the jar alone, outside the checkout. */
class ReadmeIT {
  @Test
  void theDemoShowsAReadAWriteAReportAndAnEvent(@TempDir Path directory) throws IOException {
    Outside.program("curl");
    Outside.program("mosquitto_sub");
    Files.copy(Path.of("target", "mms-gateway.jar"), directory.resolve("mms-gateway.jar"));
    Files.copy(
        Path.of("bin", "mms-gateway"),
        directory.resolve("mms-gateway"),
        StandardCopyOption.COPY_ATTRIBUTES);
    String port = "" + Outside.freePort();
    String mqttPort = "" + Outside.freePort();
    try (Child demo =
        new Child(
            directory, List.of("./mms-gateway", "demo", "--port", port, "--mqtt-port", mqttPort))) {
      Wait.until(() -> assertThat(demo.out()).as(demo.err()).contains("Try:"));
      List<String> printed = new ArrayList<>();
      for (String line : Files.readAllLines(Path.of("README.md"))) {
        if (line.startsWith("curl ") || line.startsWith("mosquitto_sub ")) {
          try (Child shell =
              new Child(
                  directory,
                  List.of(
                      "sh",
                      "-c",
                      line.replace(":8080", ":" + port).replace("-p 1883", "-p " + mqttPort)))) {
            assertThat(shell.exit()).as(line).isZero();
            printed.add(shell.out());
          }
        }
      }
      assertThat(printed)
          .satisfiesExactly(
              read -> assertThat(Json.parse(read).get("value").asDouble()).isBetween(140.0, 185.0),
              write -> assertThat(write).isEmpty(),
              report ->
                  assertThat(report)
                      .startsWith("mms/oven-1/reports/Oven/Batch {\"kind\":\"report\""),
              event ->
                  assertThat(event)
                      .startsWith("mms/oven-1/events/Oven/OverTemperature {\"kind\":\"event\""));
      Wait.until(
          () ->
              assertThat(
                      new Http(Integer.parseInt(port))
                          .get("oven-1/variables/Oven/Temperature")
                          .ok()
                          .get("value")
                          .asDouble())
                  .isBetween(215.0, 225.0));
      demo.stop();
      assertThat(demo.err()).doesNotContain("ERROR", "WARN", "\tat ");
    }
  }

  @Test
  void theExamplesOfTheManualRunAsPrinted(@TempDir Path directory) throws IOException {
    Outside.program("curl");
    String port = "" + Outside.freePort();
    String script =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(pages("jobs", "iec61850", "controls", "services", "troubleshooting", "import"))
            .results()
            .map(block -> block.group(1))
            .collect(joining());
    try (Child demo =
        Child.gateway(directory, "demo", "--port", port, "--mqtt-port", "" + Outside.freePort())) {
      Wait.until(() -> assertThat(demo.out()).as(demo.err()).contains("Try:"));
      new Http(Integer.parseInt(port)).awaitState("oven-1", "connected");
      try (Child shell =
          new Child(
              directory,
              List.of(
                  "sh",
                  "-exc",
                  script
                      .replace(":8080", ":" + port)
                      .replace("curl ", "curl -sS --fail ")
                      .replace(
                          "bin/mms-gateway",
                          "java -jar " + Path.of("target/mms-gateway.jar").toAbsolutePath())
                      .replace(" src/", " " + Path.of("src").toAbsolutePath() + "/")))) {
        assertThat(shell.exit()).as(shell.err()).isZero();
        assertThat(shell.out())
            .contains(
                "\"running\"", "processValue", "\"completed\"", "confirmedResponsePDU", "reports:");
      }
      demo.stop();
    }
  }

  private static String pages(String... names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      text.append(Files.readString(Path.of("docs", name + ".md")));
    }
    return text.toString();
  }
}
