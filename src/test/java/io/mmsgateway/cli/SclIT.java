package io.mmsgateway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an engineer's file to reports, by the commands alone. */
class SclIT {
  @TempDir Path directory;

  @Test
  void vendorsFilesImportSimulateAndDeliverReports() throws IOException {
    List<Child> simulators = new ArrayList<>();
    try (Stream<Path> listed = Files.list(Outside.shared("field-data/scl"))) {
      StringBuilder yaml =
          new StringBuilder("mqtt: {embedded-port: " + Outside.freePort() + "}\ndevices:\n");
      for (String file : listed.map(path -> path.toAbsolutePath().toString()).toList()) {
        int port = Outside.freePort();
        simulators.add(Child.gateway(directory, "simulate", "--scl", file, "--port", "" + port));
        try (Child importer =
            Child.gateway(directory, "import", file, "--host", "127.0.0.1:" + port)) {
          assertThat(importer.exit()).as(importer.err()).isZero();
          yaml.append(importer.out().replaceFirst("devices:\n", ""));
        }
      }
      Wait.until(
          () ->
              assertThat(simulators)
                  .hasSize(3)
                  .allSatisfy(
                      simulator ->
                          assertThat(simulator.out()).as(simulator.err()).contains("listening")));
      try (RunningGateway gateway = RunningGateway.start(directory, yaml.toString())) {
        Set<String> hosts = new HashSet<>();
        for (String device :
            gateway
                .http()
                .get("/api/v1/devices")
                .ok()
                .get("devices")
                .valueStream()
                .map(one -> one.get("id").asText())
                .toList()) {
          gateway.http().awaitState(device, "connected");
          JsonNode state = gateway.http().get(device).ok();
          if (!state.get("subscriptions").isEmpty()) {
            hosts.add(state.at("/identity/model").asText());
            awaitReports(gateway.http(), device, state.get("subscriptions"));
          }
        }
        assertThat(hosts).as("files that delivered").hasSize(3);
      }
    } finally {
      simulators.forEach(Child::close);
    }
  }

  @Test
  void aHundredMegabytesImportUnderASmallHeap() throws IOException {
    String relay =
        Files.readString(Path.of("src/main/resources/io/mmsgateway/simulator/relay.icd"));
    String ied =
        relay
            .substring(relay.indexOf("<IED "), relay.indexOf("</IED>") + 6)
            .replace(
                "</LDevice>",
                "<LN lnClass='GGIO' inst='9' lnType='GGIO'><DOI name='Ind'><DAI name='d'><Val>Text</Val></DAI></DOI></LN>\n"
                        .repeat(800)
                    + "</LDevice>");
    Path file = directory.resolve("large.scd");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<SCL>");
      for (int i = 0; i < 1200; i++) {
        out.write(ied.replace("\"Relay\"", "\"R" + i + "\""));
      }
      out.write("</SCL>");
    }
    assertThat(Files.size(file)).isGreaterThan(100_000_000);
    try (Child importer =
        Child.gateway(directory, "-Xmx256m", "import", "large.scd", "--host", "127.0.0.1")) {
      assertThat(importer.exit()).as(importer.err()).isZero();
      assertThat(GatewayConfig.parse(importer.out(), "out", Map.of()).devices())
          .hasSize(1200)
          .allMatch(device -> device.reports().size() == 2);
    }
  }

  private static void awaitReports(Http http, String device, JsonNode subscriptions) {
    assertThat(subscriptions).allMatch(one -> one.get("active").asBoolean());
    Wait.until(
        () -> {
          JsonNode messages =
              http.get(device + "/notifications?after=0&limit=10000").ok().get("notifications");
          assertThat(messages.findValuesAsText("name"))
              .containsAll(subscriptions.findValuesAsText("name"));
          assertThat(messages.findValues("reasons").toString()).contains("data-change");
          assertThat(messages.findValues("reason")).as("gaps").isEmpty();
          assertThat(messages.findValues("error")).isEmpty();
          assertThat(messages.findValuesAsText("quality")).contains("good");
        });
  }
}
