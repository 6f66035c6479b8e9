package io.mmsgateway.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.FaultProxy;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard and the rules, against a live scrape. */
class MonitoringIT {
  private static Scrape scrape;

  @BeforeAll
  static void scrapeAGatewayThatHasSeenFaults(@TempDir Path directory) throws IOException {
    try (TestDevice device = new TestDevice().add("Serial", Values.INT, "7");
        FaultProxy link = new FaultProxy(device.port());
        RunningGateway gateway =
            RunningGateway.start(
                directory,
                """
                mqtt: {embedded-port: %d}
                devices:
                  oven: {host: 127.0.0.1, port: %d, timeout: 1s}
                """
                    .formatted(Outside.freePort(), link.port()))) {
      Http http = gateway.http();
      String read = "oven/variables/Serial";
      Wait.until(() -> http.get(read).ok());

      // An outcome has no series until it has happened.
      link.holdAnswers();
      int sent = link.recorded().size();
      CompletableFuture<Http.Reply> lost = http.sendAsync(http.request(read));
      Wait.until(() -> assertThat(link.recorded()).hasSizeGreaterThan(sent));
      link.reset();
      link.releaseAnswers();
      Wait.result(lost);
      Wait.until(() -> http.get(read).ok());
      link.holdAnswers();
      assertThat(http.get(read).status()).isEqualTo(504);
      link.releaseAnswers();

      scrape = new Scrape(http.get("/q/metrics").text());
    }
  }

  @Test
  void itHasAllThatTheRulesUse() throws IOException {
    assertThat(Queries.rules())
        .isNotEmpty()
        .allSatisfy(
            rule ->
                assertThat(
                        scrape.lacks(rule.get("expr").asText(), rule.get("annotations").toString()))
                    .isEmpty());
  }

  @Test
  void itHasAllThatTheDashboardUses() throws IOException {
    assertThat(Queries.ofDashboard())
        .isNotEmpty()
        .allSatisfy(query -> assertThat(scrape.lacks(query, "")).isEmpty());
    for (JsonNode target : Queries.dashboard().findParents("legendFormat")) {
      assertThat(scrape.lacks(target.get("expr").asText(), target.get("legendFormat").asText()))
          .as(target.toString())
          .isEmpty();
    }
  }

  @Test
  void aWrongMetricLabelOrValueIsNoticed() {
    assertThat(
            scrape.lacks(
                "sum by (unit) (rate(mms_connects_total{outcome=~\"failure|failed\", kind=\"$kind\"}[5m])) / mms_none",
                "{{ $labels.device }} {{plant}}"))
        .containsExactlyInAnyOrder("unit", "outcome=failed", "kind=$kind", "mms_none", "plant");
  }
}
