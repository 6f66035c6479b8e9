package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.event.AcknowledgeEventNotification;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.DefineEventAction;
import io.mmsgateway.mms.event.DefineEventConditionList;
import io.mmsgateway.mms.event.EventTime;
import io.mmsgateway.mms.event.GetAlarmSummary;
import io.mmsgateway.mms.event.ReportEventConditionStatus;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AlarmsTest {
  private final TestDevice device =
      new TestDevice()
          .addCondition("Oven/Hot", 10)
          .addCondition("Oven/Door", 50)
          .addCondition("Fan", 5);

  @AfterEach
  void stop() {
    device.close();
  }

  @Test
  void transitionsThatWereMissedAreInTheListAndNoEnrollmentLeaks() throws IOException {
    try (Rig rig = Rig.connected(device, "events: ['Oven/*']", "writable: true")) {
      device.raise("Oven/Door", true);
      rig.awaitMessages(MessageKind.EVENT, 1);
      lose(rig);
      assertThat(alarms(rig)).containsExactly("Oven/Door active new stale");
      device.raise("Oven/Door", false);
      device.raise("Oven/Hot", true);
      device.raise("Fan", true);
      rig.proxy.refuse(false);
      rig.awaitState("connected");
      lose(rig);
      assertThat(alarms(rig))
          .as("read at the connect")
          .containsExactly("Oven/Hot active new stale", "Oven/Door idle new stale");
      rig.proxy.refuse(false);
      rig.awaitState("connected");
      assertThat(alarms(rig))
          .containsExactly("Fan active acknowledged", "Oven/Hot active new", "Oven/Door idle new");
      device.bend(
          AcknowledgeEventNotification.Request.class,
          (request, usual) -> failedFuture(MmsException.of("service", "object-state-conflict")));
      Wait.result(acknowledge(rig, "Oven/Door"));
      assertThat(Wait.failure(acknowledge(rig, "Oven/Hot")).code())
          .isEqualTo("object-state-conflict");
      assertThat(alarms(rig)).containsExactly("Fan active acknowledged", "Oven/Hot active new");
      assertThat(
              Wait.result(
                      rig.device
                          .services()
                          .request(
                              new ReportEventConditionStatus.Request(ObjectName.parse("Oven/Hot"))))
                  .numberOfEventEnrollments())
          .isEqualTo(1);
    }
  }

  @Test
  void aDeviceWithoutASummaryIsAskedForEachCondition() throws IOException {
    device.bend(
        GetAlarmSummary.Request.class,
        (request, usual) -> failedFuture(MmsException.of("access", "object-access-unsupported")));
    device.raise("Oven/Hot", true);
    try (Rig rig = Rig.connected(device, "events: [Oven/Hot, Fan]")) {
      assertThat(alarms(rig)).containsExactly("Oven/Hot active new");
      assertThat(Wait.result(rig.device.alarms().list()).at("/alarms/0/severity").asInt())
          .isEqualTo(10);
    }
  }

  @Test
  void anAcknowledgementNamesTheLastTransitionIsSentOnceAndOutlastsAReconnect() throws IOException {
    try (Rig rig = Rig.connected(device, "events: [Oven/Hot, Fan]", "writable: ['Oven/*']")) {
      assertThat(Wait.failure(acknowledge(rig, "Oven/Hot")).code()).isEqualTo("no-alarm");
      assertThat(Wait.failure(acknowledge(rig, "Oven/Door")).code()).isEqualTo("not-enrolled");
      assertThat(Wait.failure(acknowledge(rig, "Fan")).code()).isEqualTo("not-writable");
      device.raise("Oven/Hot", true);
      JsonNode event = rig.awaitMessages(MessageKind.EVENT, 1).get(0);
      Wait.result(acknowledge(rig, "Oven/Hot"));
      Wait.result(acknowledge(rig, "Oven/Hot"));
      assertThat(device.requests(AcknowledgeEventNotification.Request.class))
          .singleElement()
          .satisfies(
              sent -> {
                assertThat(sent.acknowledgedState()).isEqualTo(ConditionState.ACTIVE);
                assertThat(((EventTime.At) sent.timeOfAcknowledgedTransition()).value().toText())
                    .isEqualTo(event.get("time").asText());
              });
      rig.reconnect();
      assertThat(alarms(rig)).containsExactly("Oven/Hot active acknowledged");
      List.of(false, true, false).forEach(active -> device.raise("Oven/Hot", active));
      rig.awaitMessages(MessageKind.EVENT, 4);
      Wait.result(acknowledge(rig, "Oven/Hot"));
      assertThat(alarms(rig)).isEmpty();
    }
  }

  @Test
  void aListStandsForItsConditionsAndAnActionsResultIsPassedOn() throws IOException {
    try (Rig setUp = Rig.connected(device, "writable: true", "extensions: always")) {
      Services services = setUp.device.services();
      Wait.result(
          services.request(
              new DefineEventConditionList.Request(
                  ObjectName.parse("Inner"), List.of(ObjectName.parse("Fan")), null)));
      Wait.result(
          services.request(
              new DefineEventConditionList.Request(
                  ObjectName.parse("All"),
                  List.of(ObjectName.parse("Oven/Hot")),
                  List.of(ObjectName.parse("Inner")))));
      Wait.result(
          services.request(
              new DefineEventAction.Request(
                  ObjectName.parse("Who"), null, new Identify.Request(), null)));
    }
    try (Rig rig =
        Rig.connected(device, "events: [{list: All, action: Who}, Fan]", "extensions: always")) {
      List.of("Oven/Door", "Fan", "Oven/Hot").forEach(name -> device.raise(name, true));
      assertThat(rig.awaitMessages(MessageKind.EVENT, 2))
          .allMatch(event -> event.get("actionResult").toString().contains("vendorName"))
          .extracting(event -> event.get("condition").asText())
          .containsExactly("Fan", "Oven/Hot");
    }
  }

  @Test
  void aSubscriptionThatFailsIsAGapAndShowsInTheStatus() throws IOException {
    try (Rig rig = Rig.connected(device, "events: ['Boiler*', Fan]")) {
      assertThat(rig.awaitMessages(MessageKind.GAP, 1).get(0).get("reason").asText())
          .isEqualTo("not-subscribed");
      assertThat(rig.messages(MessageKind.STATUS))
          .last()
          .satisfies(
              status ->
                  assertThat(Values.text(status.get("unsubscribed"))).isEqualTo("['Boiler*']"));
      device.addCondition("BoilerDry", 1);
      Wait.until(
          () ->
              assertThat(rig.messages(MessageKind.STATUS))
                  .last()
                  .matches(status -> !status.has("unsubscribed")));
    }
  }

  private static void lose(Rig rig) {
    rig.proxy.refuse(true);
    rig.proxy.reset();
    rig.awaitState("disconnected");
  }

  private static CompletableFuture<Void> acknowledge(Rig rig, String condition) {
    return rig.device.alarms().acknowledge(ObjectName.parse(condition));
  }

  private static List<String> alarms(Rig rig) {
    return Json.list(
        Wait.result(rig.device.alarms().list()).get("alarms"),
        alarm ->
            alarm.get("condition").asText()
                + " "
                + alarm.get("state").asText()
                + (alarm.get("acknowledged").asBoolean() ? " acknowledged" : " new")
                + (alarm.has("stale") ? " stale" : ""));
  }
}
