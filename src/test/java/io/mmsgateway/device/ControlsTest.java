package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueFitter;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Order;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlsTest {
  private static final String BREAKER = "RelayLD0/CSWI1.Pos";
  private static final String ENHANCED = "RelayLD0/GGIO1.SPCSO3";
  private static final String ALL = "writable: true";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      GGIO1.SPCSO1 | true  | accepted operate      | Oper      | GGIO1.SPCSO1.stVal[ST] | true
      GGIO1.SPCSO2 | true  | accepted operate      | Oper      | GGIO1.SPCSO2.stVal[ST] | true
      GGIO1.SPCSO3 | true  | completed termination | Oper      | GGIO1.SPCSO3.stVal[ST] | true
      CSWI1.Pos    | false | completed termination | SBOw Oper | XCBR1.Pos.stVal[ST]    | '01'
      GGIO1.AnOut1 | 2.5   | accepted operate      | Oper      | GGIO1.AnOut1.mxVal[MX] | {'f':2.5}
      """)
  void eachModelIsOneCall(
      String control, String value, String outcome, String writes, String status, String result)
      throws IOException {
    try (TestRelay relay = new TestRelay(Behaviour.Habit.SAME_TIME);
        Rig rig = Rig.connected(relay, ALL)) {
      assertThat(
              outcome(
                  call(
                      rig,
                      "RelayLD0/" + control,
                      ControlCall.Action.PERFORM,
                      "{'value':" + value + "}")))
          .isEqualTo(outcome);
      assertThat(String.join(" ", relay.written())).isEqualTo(writes);
      assertThat(relay.get("RelayLD0/" + status)).isEqualTo(result);
      assertThat(rig.messages(MessageKind.REPORT)).isEmpty();
    }
  }

  @Test
  void originAndFlagsGoAsGiven() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, ALL)) {
      assertThat(
              outcome(
                  call(
                      rig,
                      ENHANCED,
                      ControlCall.Action.PERFORM,
                      "{'value':true,'test':true,'synchroCheck':false,'origin':{'category':'maintenance','identifier':'AB'}}")))
          .isEqualTo("failed operate blocked-by-mode 8");
      assertThat(relay.get(ENHANCED + ".Oper[CO]"))
          .matches(
              "\\{'ctlVal':true,'origin':\\{'orCat':7,'orIdent':'4142'},'ctlNum':1,'T':'[^']+','Test':true,'Check':'01'}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {BREAKER, "RelayLD0/GGIO1.SPCSO2"})
  void selectOperateAndCancelApart(String control) throws IOException {
    String body = control.equals(BREAKER) ? "{'value':false}" : "{}";
    try (TestRelay relay = new TestRelay(Behaviour.Habit.SAME_TIME);
        Rig rig = Rig.connected(relay, ALL)) {
      assertThat(outcome(call(rig, control, ControlCall.Action.SELECT, body)))
          .isEqualTo("selected select");
      assertThat(outcome(call(rig, control, ControlCall.Action.CANCEL, "{}")))
          .isEqualTo("cancelled cancel");
      assertThat(outcome(call(rig, control, ControlCall.Action.OPERATE, "{'value':false}")))
          .isEqualTo("failed operate object-not-selected 18");
      assertThat(outcome(call(rig, control, ControlCall.Action.SELECT, body)))
          .isEqualTo("selected select");
      assertThat(outcome(call(rig, control, ControlCall.Action.PERFORM, "{'value':false}")))
          .startsWith("failed select");
      assertThat(
              Wait.failure(
                      call(rig, control, ControlCall.Action.OPERATE, "{'value':false,'test':true}"))
                  .code())
          .isEqualTo("inconsistent-parameters");
      assertThat(outcome(call(rig, control, ControlCall.Action.OPERATE, "{'value':false}")))
          .matches("completed termination|accepted operate");
    }
  }

  @Test
  void anInterlockStopsItAtTheSelect() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, ALL)) {
      relay.change("RelayLD0/CILO1.EnaOpn.stVal[ST]", "false");
      assertThat(outcome(call(rig, BREAKER, ControlCall.Action.PERFORM, "{'value':false}")))
          .isEqualTo("failed select blocked-by-interlocking 10");
      assertThat(relay.written()).containsExactly("SBOw");
    }
  }

  @Test
  void anAcceptedOperateCanFailAtItsTermination() throws IOException {
    try (TestRelay relay = new TestRelay(Behaviour.Habit.STUCK_SWITCHES);
        Rig rig = Rig.connected(relay, ALL)) {
      assertThat(outcome(call(rig, BREAKER, ControlCall.Action.PERFORM, "{'value':false}")))
          .isEqualTo("failed termination time-limit-over 16");
    }
  }

  @Test
  void withNoTerminationTheOutcomeIsUnknownAndALateOneIsNotTakenForTheNext() throws IOException {
    try (TestRelay relay = new TestRelay(Behaviour.Habit.NO_TERMINATION);
        Rig rig = Rig.connected(relay, ALL)) {
      relay.bend(
          Write.Request.class,
          (request, usual) -> succeededFuture(new Write.Response(List.of(new Write.Success()))));
      assertThat(
              outcome(
                  call(
                      rig,
                      ENHANCED,
                      ControlCall.Action.PERFORM,
                      "{'value':true,'timeout':'50ms'}")))
          .isEqualTo("unknown termination timeout");
      CompletableFuture<ControlResult> next =
          call(rig, ENHANCED, ControlCall.Action.PERFORM, "{'value':false}");
      Wait.until(() -> assertThat(relay.written()).hasSize(2));
      assertThat(
              Wait.failure(call(rig, ENHANCED, ControlCall.Action.PERFORM, "{'value':false}"))
                  .code())
          .isEqualTo("control-in-progress");
      List<Write.Request> writes = relay.requests(Write.Request.class);
      relay.broadcast(
          report(List.of("RelayLD0/GGIO1$CO$SPCSO3$Oper"), writes.get(0).listOfData().get(0)));
      assertThat(
              rig.awaitMessages(MessageKind.REPORT, 1).get(0).at("/values/0/value/ctlNum").asInt())
          .isEqualTo(1);
      Data error =
          new Data.Structure(
              List.of(
                  new Data.VisibleString("RelayLD0/GGIO1$CO$SPCSO3$Oper"),
                  Values.integer(1),
                  new Data.Structure(List.of()),
                  Values.unsigned(2),
                  Values.integer(-7)));
      relay.broadcast(
          report(
              List.of("LastApplError", "RelayLD0/GGIO1$CO$SPCSO3$Oper"),
              error,
              writes.get(1).listOfData().get(0)));
      assertThat(outcome(next)).isEqualTo("failed termination vendor-cause -7");
      assertThat(rig.messages(MessageKind.VALUE)).isEmpty();
    }
  }

  @Test
  void aCancelEndsAnOperateAndALostLinkLeavesOneUnknown() throws IOException {
    try (TestRelay relay = new TestRelay(Behaviour.Habit.NO_TERMINATION);
        Rig rig = Rig.connected(relay, ALL)) {
      CompletableFuture<ControlResult> cancelled =
          call(rig, ENHANCED, ControlCall.Action.PERFORM, "{'value':true}");
      Wait.until(() -> assertThat(relay.written()).hasSize(1));
      assertThat(outcome(call(rig, ENHANCED, ControlCall.Action.CANCEL, "{}")))
          .isEqualTo("cancelled cancel");
      assertThat(outcome(cancelled)).isEqualTo("failed termination abortion-by-cancel 15");
      CompletableFuture<ControlResult> lost =
          call(rig, ENHANCED, ControlCall.Action.PERFORM, "{'value':true}");
      Wait.until(() -> assertThat(relay.written()).hasSize(3));
      rig.reconnect();
      assertThat(outcome(lost)).matches("unknown (operate|termination) association-lost");
      assertThat(relay.written()).containsExactly("Oper", "Cancel", "Oper");
      assertThat(outcome(call(rig, ENHANCED, ControlCall.Action.CANCEL, "{}")))
          .isEqualTo("cancelled cancel");
    }
  }

  @Test
  void aLateErrorOfAnEarlierCallDoesNotFailAnOperateThatIsAccepted() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, ALL)) {
      relay.bend(
          Write.Request.class,
          (request, usual) -> {
            relay.broadcastNow(
                report(
                    List.of("LastApplError"),
                    new Data.Structure(
                        List.of(
                            new Data.VisibleString("RelayLD0/GGIO1$CO$SPCSO3$Oper"),
                            Values.integer(1),
                            new Data.Structure(List.of()),
                            Values.unsigned(99),
                            Values.integer(16)))));
            return usual.get();
          });
      assertThat(outcome(call(rig, ENHANCED, ControlCall.Action.PERFORM, "{'value':true}")))
          .isEqualTo("completed termination");
    }
  }

  @Test
  void aHeldAssociationHearsItsOwnTermination() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, ALL)) {
      Device held =
          rig.device.via(
              Wait.result(rig.device.associations().hold(Duration.ofMinutes(1)))
                  .get("id")
                  .asText());
      assertThat(
              outcome(
                  held.controls()
                      .perform(
                          ControlCall.of(
                              ControlName.parse(BREAKER),
                              ControlCall.Action.PERFORM,
                              Values.json("{'value':false}")),
                          Instant.MAX)))
          .isEqualTo("completed termination");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      false                        | CSWI1.Pos    | false | not-writable
      ['RelayLD0/*[SP]']           | CSWI1.Pos    | false | not-writable
      [RelayLD0/GGIO1.SPCSO1]      | GGIO1.SPCSO2 | true  | not-writable
      [RelayLD0/CSWI1.Pos]         | CSWI1.Pos    | 1     | value-does-not-fit
      ['RelayLD0/CSWI1.Pos[CO]']   | CSWI1.Pos    | 'on'  | value-does-not-fit
      true                         | XCBR1.Pos    | true  | object-non-existent
      """)
  void whatIsRefusedSendsNothing(String writable, String control, String value, String code)
      throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, "writable: " + writable)) {
      assertThat(
              Wait.failure(
                      call(
                          rig,
                          "RelayLD0/" + control,
                          ControlCall.Action.PERFORM,
                          "{'value':" + value + "}"))
                  .code())
          .isEqualTo(code);
      assertThat(relay.written()).isEmpty();
    }
  }

  @Test
  void anIdentifierIsHeldToTheDevicesOwnLength() {
    TypeDescription oper =
        Values.structure(
            "ctlVal",
            new TypeDescription.BitField(2),
            "origin",
            Values.structure("orCat", Values.INT, "orIdent", new TypeDescription.OctetString(-4)));
    Function<String, Data> build =
        identifier ->
            new Order.Numbered(
                    Order.of(
                        Values.json(
                            "{'value':'higher','origin':{'identifier':'" + identifier + "'}}")),
                    1,
                    Instant.EPOCH)
                .toData(oper, new ValueFitter(TextCoding.DEFAULT));
    assertThat(Values.text(ValueJson.of(build.apply("abcd"), oper)))
        .isEqualTo("{'ctlVal':'10','origin':{'orCat':3,'orIdent':'61626364'}}");
    assertThatThrownBy(() -> build.apply("abcde"))
        .hasMessage("origin.orIdent: expected at most 4 octets, not 5");
  }

  private static CompletableFuture<ControlResult> call(
      Rig rig, String control, ControlCall.Action action, String body) {
    return rig.device
        .controls()
        .perform(
            ControlCall.of(ControlName.parse(control), action, Values.json(body)), Instant.MAX);
  }

  private static String outcome(CompletableFuture<ControlResult> call) {
    ControlResult result = Wait.result(call);
    return result.outcome()
        + " "
        + result.stage()
        + (result.error() == null ? "" : " " + result.error().code())
        + (result.addCause() == null ? "" : " " + result.addCause());
  }

  private static UnconfirmedService report(List<String> names, Data... values) {
    return new UnconfirmedService.Report(
        new InformationReport(
            new VariableAccessSpecification.ListOfVariable(
                names.stream().map(ObjectName::parse).map(ListedVariable::of).toList()),
            Arrays.stream(values).<AccessResult>map(AccessResult.Success::new).toList()));
  }
}
