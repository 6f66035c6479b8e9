package io.mmsgateway.device;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.mms.variable.DefineNamedVariableList;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportSettingsTest {
  @ParameterizedTest
  @EnumSource(names = {"SETTINGS_TOGETHER", "SETTINGS_SINGLY"})
  void settingsGoAsTheDeviceWantsThem(Behaviour.Habit habit) throws IOException {
    try (TestRelay relay = new TestRelay(habit);
        Rig rig =
            Rig.connected(
                relay,
                "reports: [{name: RelayLD0/LLN0.RP.urcbMeasurements, integrity: 50ms, buffer-time: 20ms, report-id: mine, interrogate: false, fields: [reason, data-reference]}]")) {
      JsonNode report = rig.awaitMessages(MessageKind.REPORT, 1).get(0);
      assertThat(report.fieldNames())
          .toIterable()
          .containsExactly("kind", "device", "received", "name", "block", "rptId", "values");
      assertThat(report.get("rptId").asText() + Values.text(report.at("/values/1/reasons")))
          .isEqualTo("mine['integrity']");
      assertThat(relay.get("RelayLD0/LLN0.urcbMeasurements01.BufTm[RP]")).isEqualTo("20");
      assertThat(rig.describe().at("/subscriptions/0").has("refused")).isFalse();
    }
  }

  @Test
  void aDataSetIsCreatedOnceAndTheLastOneRemoved() throws IOException {
    String block =
        "reports: [{name: RelayLD0/LLN0.BR.brcbSpare01, variables: ['RelayLD0/MMXU1.%s[MX]']}]";
    try (TestRelay relay = new TestRelay()) {
      for (String object : List.of("TotW", "TotW", "TotVAr")) {
        try (Rig rig = Rig.connected(relay, block.formatted(object))) {
          Wait.until(
              () ->
                  assertThat(rig.messages(MessageKind.REPORT))
                      .last()
                      .asString()
                      .contains(object + "[MX]"));
          assertThat(Wait.result(rig.device.model().logicalDevice("RelayLD0")).get("dataSets"))
              .hasSize(3);
          rig.devices.close();
        }
      }
      assertThat(relay.requests(DefineNamedVariableList.Request.class)).hasSize(2);
    }
  }

  @Test
  void aDataSetWithOtherMembersIsLeftAloneAndItsBlockFreed() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig =
            Rig.connected(
                relay,
                "reports: [{name: RelayLD0/LLN0.BR.brcbSpare, data-set: RelayLD0/LLN0.Events, variables: ['RelayLD0/MMXU1.TotW[MX]']}]")) {
      assertThat(rig.describe().at("/subscriptions/0/error/code").asText())
          .isEqualTo("data-set-differs");
      Wait.until(
          () -> assertThat(relay.get("RelayLD0/LLN0.brcbSpare01.ResvTms[BR]")).isEqualTo("0"));
    }
  }

  @Test
  void attributesThatAreMembersOfTheirOwnShareQualityAndTime() throws IOException {
    String position = "RelayLD0/XCBR1.Pos.stVal[ST]";
    try (TestRelay relay = new TestRelay();
        Rig rig =
            Rig.connected(
                relay,
                "reports: [{name: RelayLD0/LLN0.RP.urcbSpare, data-set: '@Mine', variables: ['"
                    + position
                    + "', 'RelayLD0/XCBR1.Pos.q[ST]', 'RelayLD0/XCBR1.Pos.t[ST]', '"
                    + TestRelay.COUNTER
                    + "']}]")) {
      JsonNode values = rig.awaitMessages(MessageKind.REPORT, 1).get(0).get("values");
      assertThat(
              List.of(
                  values.at("/0/position").asText(),
                  values.at("/0/quality").asText(),
                  values.at("/0/time").asText()))
          .containsExactly("on", "good", values.at("/2/value").asText());
      assertThat(values.get(3).has("quality")).isFalse();
      relay.change("RelayLD0/XCBR1.Pos.q[ST]", "'0100001000000'");
      relay.change(position, "'01'");
      Wait.until(
          () ->
              assertThat(rig.values(position))
                  .map(
                      sample ->
                          sample.get("position").asText() + " " + sample.get("quality").asText())
                  .containsExactly("on good", "on bad", "off bad"));
      assertThat(rig.messages(MessageKind.REPORT).get(2).at("/values/0").has("quality"))
          .as("the report had no q")
          .isFalse();
    }
  }

  @Test
  void segmentsMakeOneMessage() throws IOException {
    try (TestRelay relay = new TestRelay(new Behaviour().pduSize(300));
        Rig rig =
            Rig.connected(
                relay,
                "reports: [{name: RelayLD0/LLN0.BR.brcbEvents, fields: [sequence-number, time-stamp, reason, data-set, data-reference, conf-revision]}]")) {
      JsonNode report = rig.awaitMessages(MessageKind.REPORT, 1).get(0);
      assertThat(report.get("segments").asInt()).isGreaterThan(1);
      assertThat(report.get("values").findValuesAsText("variable"))
          .containsExactly(
              "RelayLD0/XCBR1.Pos[ST]",
              "RelayLD0/PTOC1.Str[ST]",
              "RelayLD0/GGIO1.IntIn1[ST]",
              "RelayLD0/GGIO1.SPCSO1[ST]");
    }
  }

  @Test
  void withoutInterrogationTheMembersAreRead() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig =
            Rig.connected(
                relay,
                "reports: [{name: RelayLD0/LLN0.RP.urcbMeasurements, triggers: [data-change]}]")) {
      assertThat(rig.awaitMessages(MessageKind.VALUE, 2))
          .allMatch(sample -> sample.get("quality").asText().equals("good"));
      assertThat(rig.messages(MessageKind.REPORT)).isEmpty();
    }
  }

  @Test
  void autoTakesOneFreeInstanceForEachDataSetThatIsNotNamed() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig first = Rig.connected(relay, "reports: auto");
        Rig second = Rig.connected(relay, "reports: [auto, RelayLD0/LLN0.RP.urcbMeasurements]")) {
      assertThat(first.describe().get("subscriptions").findValuesAsText("block"))
          .containsExactly("RelayLD0/LLN0.BR.brcbEvents01", "RelayLD0/LLN0.RP.urcbMeasurements01");
      assertThat(second.describe().get("subscriptions").findValuesAsText("block"))
          .containsExactly("RelayLD0/LLN0.RP.urcbMeasurements02", "RelayLD0/LLN0.BR.brcbEvents02");
      assertThat(first.awaitMessages(MessageKind.REPORT, 2))
          .map(report -> report.get("name").asText())
          .containsExactly("RelayLD0/LLN0.Events", "RelayLD0/LLN0.Measurements");
      first.reconnect();
      relay.count(1, 1);
      Wait.until(
          () ->
              assertThat(TestRelay.counted(first.messages(MessageKind.REPORT))).containsExactly(1));
    }
  }

  @Test
  void aFallbackIsTakenWhenTheFirstBlockIsInUse() throws IOException {
    String blocks =
        "reports: [{name: RelayLD0/LLN0.BR.brcbEvents01, fallback: [RelayLD0/LLN0.BR.brcbEvents02]}]";
    try (TestRelay relay = new TestRelay();
        Rig first = Rig.connected(relay, blocks);
        Rig second = Rig.connected(relay, blocks)) {
      assertThat(
              Stream.of(first, second)
                  .map(
                      rig -> rig.awaitMessages(MessageKind.REPORT, 1).get(0).get("block").asText()))
          .containsExactly("RelayLD0/LLN0.BR.brcbEvents01", "RelayLD0/LLN0.BR.brcbEvents02");
    }
  }
}
