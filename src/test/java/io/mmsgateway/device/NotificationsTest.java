package io.mmsgateway.device;

import static io.mmsgateway.testing.Values.structure;
import static io.vertx.core.Future.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.vmd.StatusResponse;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Promise;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NotificationsTest {
  @AutoClose
  private final TestDevice device =
      new TestDevice()
          .add("D/T", Values.FLOAT, "20")
          .add("D/S", structure("a", Values.INT), "{'a':1}")
          .addList("D/L", "D/T", "D/S")
          .addCondition("D/Hot", 5);

  @Test
  void aPollPublishesChangesBeyondTheDeadbandFromTheLastPublishedValue() throws IOException {
    try (Rig rig =
        Rig.connected(device, "polls: {p: {every: 10ms, variables: [D/T], deadband: 0.5}}")) {
      for (String value : List.of("20", "20.3", "20.5", "20.6", "20.2", "'NaN'", "20.2")) {
        device.set("D/T", value);
        int reads = device.readSizes().size();
        Wait.until(() -> assertThat(device.readSizes()).hasSizeGreaterThan(reads + 1));
      }
      assertThat(rig.messages(MessageKind.VALUE).stream().map(value -> value.get("value").asText()))
          .containsExactly("20.0", "20.6", "NaN", "20.2");
    }
  }

  @Test
  void aPolledVariableThatFailsSaysSoOnce() throws IOException {
    try (Rig rig =
        Rig.connected(device, "polls: {p: {every: 10ms, variables: [D/Missing, D/T]}}")) {
      Wait.until(() -> assertThat(device.readSizes()).hasSizeGreaterThan(5));
      assertThat(
              rig.messages(MessageKind.VALUE).stream()
                  .map(value -> value.at("/error/code").asText()))
          .containsExactly("object-non-existent", "");
    }
  }

  @Test
  void aPollThatOutlastsItsPeriodIsCountedAndNotPiledUp() throws IOException {
    try (Rig rig = Rig.connected(device, "polls: {p: {every: 10ms, variables: [D/T]}}")) {
      rig.proxy.holdAnswers();
      Wait.until(
          () ->
              assertThat(rig.meters.get("mms.poll.overruns").counter().count()).isGreaterThan(10));
      rig.awaitPool("inFlight", 1);
      rig.awaitPool("waiting", 0);
    }
  }

  @Test
  void aReportNamesItsMembersAndKeepsItsPlaceBeforeALaterEvent() throws IOException {
    Promise<Void> gate = Promise.promise();
    device.bend(
        GetNamedVariableListAttributes.Request.class,
        (request, usual) -> gate.future().compose(open -> usual.get()));
    try (Rig rig = Rig.connected(device, "events: [D/Hot]")) {
      device.report("D/L");
      device.raise("D/Hot", true);
      Wait.until(
          () ->
              assertThat(rig.meters.get("mms.notifications").tag("kind", "event").counter().count())
                  .isEqualTo(1));
      device.run(gate::complete);
      JsonNode event = rig.awaitMessages(MessageKind.EVENT, 1).get(0);
      assertThat(
              rig.messages().stream()
                  .filter(message -> message.kind() != MessageKind.STATUS)
                  .map(message -> message.kind() + " " + message.name()))
          .containsExactly("report D/L", "value D/T", "value D/S", "event D/Hot");
      assertThat(Values.text(rig.messages(MessageKind.REPORT).get(0).at("/values/1/value")))
          .isEqualTo("{'a':1}");
      assertThat(
              Stream.of("condition", "state", "severity", "notificationLost")
                  .map(key -> event.get(key).asText()))
          .containsExactly("D/Hot", "active", "5", "false");
      assertThat(Instant.parse(event.get("time").asText()))
          .isBetween(Instant.now().minusSeconds(600), Instant.now());
    }
  }

  @Test
  void aReportOfLooseVariablesCarriesItsFailures() throws IOException {
    try (Rig rig = Rig.connected(device)) {
      device.broadcast(
          new UnconfirmedService.Report(
              new InformationReport(
                  Read.of(
                          Stream.of("X", "Y[2]")
                              .map(name -> VariablePath.parse(name).toListed())
                              .toList())
                      .variableAccessSpecification(),
                  List.of(
                      new AccessResult.Failure(new DataAccessError(1)),
                      new AccessResult.Success(Values.integer(4))))));
      JsonNode report = rig.awaitMessages(MessageKind.REPORT, 1).get(0);
      assertThat(
              Stream.of("/name", "/values/0/error/code", "/values/1/variable", "/values/1/value")
                  .map(at -> report.at(at).asText()))
          .containsExactly("_variables", "hardware-fault", "Y[2]", "4");
    }
  }

  @Test
  void aListThatTheDeviceWillNotDescribeIsStillPassedOn() throws IOException {
    device.bend(
        GetNamedVariableListAttributes.Request.class,
        (request, usual) -> failedFuture(MmsException.of("access", "object-access-denied")));
    try (Rig rig = Rig.connected(device)) {
      device.report("D/L");
      JsonNode second = rig.awaitMessages(MessageKind.REPORT, 1).get(0).at("/values/1");
      assertThat(second.get("variable").asText() + " " + second.get("value"))
          .isEqualTo("D/L#1 [1]");
    }
  }

  @Test
  void extraAssociationsRepeatNothing() throws IOException {
    try (Rig rig = Rig.connected(device, "pool: {min: 2}", "events: [D/Hot]")) {
      rig.awaitPool("associations", 2);
      device.report("D/L");
      device.raise("D/Hot", true);
      rig.awaitMessages(MessageKind.EVENT, 1);
      rig.devices.close();
      assertThat(rig.messages(MessageKind.REPORT)).hasSize(1);
    }
  }

  @Test
  void theLastUnsolicitedStatusIsInTheStatus() throws IOException {
    try (Rig rig = Rig.connected(device)) {
      device.broadcast(
          new UnconfirmedService.UnsolicitedStatus(
              new StatusResponse(
                  StatusResponse.Logical.STATE_CHANGES_ALLOWED,
                  StatusResponse.Physical.INOPERABLE,
                  null)));
      assertThat(
              rig.awaitMessages(MessageKind.STATUS, 3)
                  .get(2)
                  .at("/unsolicitedStatus/vmdPhysicalStatus")
                  .asText())
          .isEqualTo("inoperable");
    }
  }

  @Test
  void aConditionThatIsMissingIsShownAndTriedAgain() throws IOException {
    try (Rig rig = Rig.connected(device, "events: [D/Later, D/Hot]")) {
      assertThat(rig.describe().at("/subscriptions/0/error/code").asText())
          .isEqualTo("object-non-existent");
      assertThat(rig.describe().at("/subscriptions/1/active").asBoolean()).isTrue();
      device.addCondition("D/Later", 1);
      Wait.until(
          () -> assertThat(rig.describe().at("/subscriptions/0/active").asBoolean()).isTrue());
    }
  }

  @Test
  void aDeviceWithoutAssociationScopeGetsAVmdEnrollmentThatIsDeletedOnStop() throws IOException {
    device.bend(
        DefineEventEnrollment.Request.class,
        (request, usual) ->
            request.eventEnrollmentName() instanceof ObjectName.AaSpecific
                ? failedFuture(MmsException.of("access", "object-access-unsupported"))
                : usual.get());
    try (Rig rig = Rig.connected(device, "events: [D/Hot]")) {
      device.raise("D/Hot", true);
      String enrollment = rig.awaitMessages(MessageKind.EVENT, 1).get(0).get("enrollment").asText();
      rig.devices.close();
      assertThat(device.requests(DeleteEventEnrollment.Specific.class))
          .containsExactly(
              new DeleteEventEnrollment.Specific(List.of(new ObjectName.VmdSpecific(enrollment))));
    }
  }
}
