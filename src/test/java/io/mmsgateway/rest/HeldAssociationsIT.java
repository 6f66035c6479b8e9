package io.mmsgateway.rest;

import static io.mmsgateway.testing.Values.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Http;
import io.mmsgateway.testing.Wait;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class HeldAssociationsIT extends DemoDevices {
  private static final String HELD = "MMS-Association";

  @Test
  void aSemaphoreQueuesItsSecondTakerUntilTheFirstAssociationExpires() {
    String first = http.post("d/associations", "{'ttl':'2s'}").ok().get("id").asText();
    String second = http.post("d/services/initiate", "{}").ok().get("id").asText();
    http.post("d/services/takeControl", "{'semaphoreName':'Door'}", HELD, first).ok();
    CompletableFuture<Http.Reply> waiting =
        http.sendAsync(
            http.withJson(
                "POST",
                "d/services/takeControl?timeout=1m",
                "{'semaphoreName':'Door'}",
                HELD,
                second));
    Wait.until(
        () -> {
          http.get("d/associations/" + first).ok();
          assertThat(
                  http.post(
                          "d/services/reportSemaphoreEntryStatus",
                          "{'semaphoreName':'Door','state':'queued'}")
                      .ok()
                      .get("listOfSemaphoreEntry"))
              .hasSize(1);
        });
    assertThat(waiting).isNotDone();
    Wait.result(waiting).ok();
    http.post("d/services/status", "{'value':false}", HELD, first)
        .problem(404, "unknown-association");
    http.post("d/services/takeControl", "{'semaphoreName':'Door','acceptableDelay':1}")
        .problem(504, "timeout");
    http.post("d/services/abort", "{}", HELD, second).ok();
    Wait.until(
        () ->
            assertThat(
                    http.post("d/services/reportSemaphoreStatus", "{'value':'Door'}")
                        .ok()
                        .get("numberOfOwnedTokens")
                        .asInt())
                .isZero());
  }

  @Test
  void aHeldAssociationHasItsOwnObjectsAndItsRequestsCanBeCancelled() {
    Http.Reply created = http.post("d/associations", "{}");
    String held = created.ok().get("id").asText();
    http.post(
            "d/services/defineNamedVariable",
            "{'variableName':'@Mine','address':{'numericAddress':100}}",
            HELD,
            held)
        .ok();
    assertThat(
            http.send(http.request("d/variables/@Mine").header(HELD, held))
                .ok()
                .get("value")
                .asInt())
        .isEqualTo(180);
    http.get("d/variables/@Mine").problem(404, "object-non-existent");
    String later =
        "{'listOfModifiers':[{'attachToEventCondition':{'eventEnrollmentName':'@W','eventConditionName':'Gong','causingTransitions':['idle-to-active']}}]}";
    for (boolean cancelled : List.of(true, false)) {
      int before = http.get("d").ok().at("/pool/inFlight").asInt();
      CompletableFuture<Http.Reply> waiting =
          http.sendAsync(
              http.withJson("POST", "d/services/identify?timeout=1m", later, HELD, held));
      Wait.until(
          () -> assertThat(http.get("d").ok().at("/pool/inFlight").asInt()).isGreaterThan(before));
      http.post("d/services/status", "{'value':false}", HELD, held).ok();
      if (cancelled) {
        assertThat(text(http.post("d/services/cancel", "{}", HELD, held).ok()))
            .isEqualTo("{'value':1}");
        Wait.result(waiting).problem(409, "cancel");
      } else {
        device.raise("Gong", true);
        assertThat(Wait.result(waiting).ok().get("modelName").asText()).isEqualTo("Simulator");
      }
    }
    http.send(http.request(created.header("Location")).DELETE()).ok();
    http.post("d/services/conclude", "{}", HELD, held).problem(404, "unknown-association");
  }
}
