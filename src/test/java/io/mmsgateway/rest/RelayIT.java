package io.mmsgateway.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Mosquitto;
import io.mmsgateway.testing.RunningGateway;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A relay through both faces of the packaged gateway. */
class RelayIT {
  private static final String BREAKER = "r/controls/RelayLD0/CSWI1.Pos";

  @Test
  void modelControlsLogsAndRecords(@TempDir Path directory) throws IOException {
    try (TestRelay relay = new TestRelay();
        Mosquitto broker = new Mosquitto(directory);
        Mosquitto.Subscriber replies = broker.subscribe("mms/r/replies");
        RunningGateway gateway =
            RunningGateway.start(
                directory,
                "mqtt: {url: 'tcp://127.0.0.1:%d', commands: true}\ndevices:\n  r: {host: 127.0.0.1, port: %d, writable: [RelayLD0/CSWI1.Pos]}"
                    .formatted(broker.port(), relay.port()))) {
      Http http = gateway.http();
      http.awaitState("r", "connected");
      assertThat(http.get("r/model").ok().at("/logicalDevices/0"))
          .isEqualTo(http.get("r/model/RelayLD0").ok());
      assertThat(http.get("r/model/RelayLD0/XCBR1").ok().findValuesAsText("variable"))
          .contains("RelayLD0/XCBR1.Pos.stVal[ST]");
      http.get("r/model/RelayLD0/None").problem(404, "object-non-existent");
      assertThat(
              http.get("r/data-sets/RelayLD0/LLN0.Events").ok().at("/values/0/position").asText())
          .isEqualTo("on");
      assertThat(http.get("r/tags").text().lines())
          .contains("r,127.0.0.1," + relay.port() + ",RelayLD0/MMXU1.TotW[MX],,,,no")
          .noneMatch(line -> line.contains("[CO]") || line.contains("brcb"));

      assertThat(http.get("r/controls").ok().get("names")).hasSize(5);
      assertThat(Values.text(http.get(BREAKER).ok()))
          .isEqualTo(
              "{'control':'RelayLD0/CSWI1.Pos','model':'sbo-with-enhanced-security','writable':true,'valueType':{'boolean':{}}}");
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThat(
                http.post(BREAKER, "{'value':false}", "Idempotency-Key", "open")
                    .ok()
                    .get("outcome")
                    .asText())
            .isEqualTo("completed");
      }
      assertThat(
              Values.text(http.post(BREAKER, "{'value':false}").problem(409, "position-reached")))
          .contains("'outcome':'failed','stage':'select','addCause':5");
      http.post(BREAKER, "{}").problem(400, "invalid-request");
      http.post(BREAKER + "/close", "{}").problem(400, "invalid-request");
      http.post("r/controls/RelayLD0/GGIO1.SPCSO1", "{'value':true}").problem(403, "not-writable");
      http.post(BREAKER + "/select", "{'value':true}").ok();
      String command =
          "{\"id\":1,\"control\":{\"name\":\"RelayLD0/CSWI1.Pos\",\"action\":\"operate\",\"value\":true}}";
      Wait.until(() -> assertThat(http.get("/q/metrics").text()).contains("mms_mqtt_connected 1"));
      broker.publish("mms/r/commands", command);
      assertThat(replies.await("mms/r/replies", any -> true).payload().get("outcome").asText())
          .isEqualTo("completed");
      assertThat(relay.written()).containsExactly("SBOw", "Oper", "SBOw", "SBOw", "Oper");

      JsonNode log = http.get("r/journals/RelayLD0/LLN0.EventLog").ok().get("entries");
      assertThat(log.findValuesAsText("position")).containsExactly("on", "off", "on");
      assertThat(Values.text(log.at("/1/values")))
          .contains(
              "'variable':'RelayLD0/XCBR1.Pos[ST]'",
              "'quality':'good'",
              "'reasons':['data-change']")
          .doesNotContain("ReasonCode");
      assertThat(http.get("r/files?directory=/COMTRADE").ok().findValuesAsText("name"))
          .containsExactly("/COMTRADE/fault-0001.cfg", "/COMTRADE/fault-0001.dat");
      assertThat(http.get("r/files/%2FCOMTRADE/fault-0001.dat").text()).hasLineCount(200);
    }
  }
}
