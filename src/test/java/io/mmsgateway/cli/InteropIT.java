package io.mmsgateway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Browses, reads, writes and takes reports from a server that is not ours. Run it with {@code
 * -Dinterop.port=N}; the other properties default to libiec61850's server_example_basic_io.
 */
class InteropIT {
  private static final String HOST = System.getProperty("interop.host", "127.0.0.1");
  private static final String PORT = System.getProperty("interop.port");
  private static final String MEASURED =
      System.getProperty("interop.measured", "simpleIOGenericIO/GGIO1.AnIn1[MX]");
  private static final String TEXT =
      System.getProperty("interop.text", "simpleIOGenericIO/GGIO1.NamPlt.vendor[DC]");
  private static final List<String> BLOCKS =
      List.of(
          System.getProperty(
                  "interop.reports",
                  "simpleIOGenericIO/LLN0.BR.Measurements,simpleIOGenericIO/LLN0.RP.EventsRCB")
              .split(","));

  @Test
  void browseReadWriteAndReports(@TempDir Path directory) throws IOException {
    assumeTrue(PORT != null, "no server to try; name one with -Dinterop.host and -Dinterop.port");
    String yaml =
        "mqtt: {embedded-port: %d}\ndevices:\n  peer: {host: '%s', port: %s, pool: {max: 1}, writable: ['%s'], reports: %s}"
            .formatted(Outside.freePort(), HOST, PORT, TEXT, Json.text(Json.strings(BLOCKS)));
    try (RunningGateway gateway = RunningGateway.start(directory, yaml)) {
      Http http = gateway.http();
      http.awaitState("peer", "connected");
      JsonNode names = http.get("peer/variables").ok().get("names");
      assertThat(names).map(JsonNode::asText).contains(Reference.parse(MEASURED).toString());

      JsonNode all =
          http.post("peer/read", Json.text(Json.object("variables", names))).ok().get("results");
      assertThat(all)
          .hasSameSizeAs(names)
          .filteredOn(sample -> sample.has("error"))
          .map(sample -> sample.at("/error/code").asText())
          .doesNotContain("protocol-error", "invalid-value", "internal-error", "timeout");
      assertThat(http.get("peer/types/" + MEASURED).ok().findValuesAsText("componentName"))
          .contains("q", "t");
      assertThat(http.get("peer/variables/" + MEASURED).ok().fieldNames())
          .toIterable()
          .contains("value", "quality", "time");
      http.get("peer/variables/" + MEASURED.replace("/", "/No"))
          .problem(404, "object-non-existent");

      JsonNode before = http.get("peer/variables/" + TEXT).ok().get("value");
      http.put("peer/variables/" + TEXT, "{'value':'interop'}").ok();
      assertThat(http.get("peer/variables/" + TEXT).ok().get("value").asText())
          .isEqualTo("interop");
      http.put("peer/variables/" + TEXT, Json.text(Json.object("value", before))).ok();

      Wait.until(
          () ->
              assertThat(
                      http.get("peer/notifications?kind=report&after=0&limit=10000")
                          .ok()
                          .get("notifications")
                          .findValuesAsText("name"))
                  .containsAll(BLOCKS));
      assertThat(http.get("peer/notifications?kind=report").ok().findValuesAsText("variable"))
          .isNotEmpty()
          .allMatch(name -> name.matches(".+/.+\\[[A-Z]{2}]"));
      assertThat(http.get("peer/notifications?kind=gap").ok().findValuesAsText("reason"))
          .doesNotContain("unreadable-notification", "association-lost");
      gateway.process().stop();
    }
  }
}
