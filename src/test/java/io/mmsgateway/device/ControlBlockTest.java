package io.mmsgateway.device;

import static io.mmsgateway.simulator.TestIed.bits;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.Write;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.simulator.TestIed;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import io.vertx.core.Promise;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ControlBlockTest {
  private static final String EVENTS = "LD0/LLN0$Events";
  private static final Data MEASURED =
      Values.fit(
          "{'mag':{'f':2.5},'q':'1100000000000','t':'2026-01-02T03:04:05.678Z'}",
          TestIed.MEASUREMENT);

  @AutoClose private final TestIed ied = new TestIed();

  @Test
  void enablesTheBlockAndPublishesMembersByName() throws IOException {
    ied.addBlock("brcb", "id", EVENTS, false);
    try (Rig rig = Rig.connected(ied, "reports: [LD0/LLN0.BR.brcb]")) {
      assertThat(written())
          .containsExactly("ResvTms", "OptFlds", "TrgOps", "EntryID", "RptEna", "GI");
      ied.broadcast(
          TestIed.report(
              new Data.VisibleString("id"),
              bits("0101010000"),
              Values.unsigned(7),
              bits("11"),
              new Data.VisibleString("a"),
              new Data.VisibleString("b"),
              MEASURED,
              new Data.Bool(false),
              bits("010000"),
              bits("000001")));
      JsonNode report = rig.awaitMessages(MessageKind.REPORT, 1).get(0);
      report.get("values").forEach(sample -> ((ObjectNode) sample).remove("received"));
      assertThat(report.get("name").asText() + " " + report.get("sequenceNumber"))
          .isEqualTo("LD0/LLN0.BR.brcb 7");
      assertThat(Values.text(report.get("values")))
          .isEqualTo(
              "[{'variable':'LD0/MMXU1.TotW[MX]','value':{'mag':{'f':2.5},'q':'1100000000000','t':'2026-01-02T03:04:05.678Z'},'quality':'uncertain','time':'2026-01-02T03:04:05.678Z','timeQuality':{'leapSecondsKnown':false,'clockFailure':false,'clockNotSynchronized':false},'reasons':['data-change']},"
                  + "{'variable':'LD1/XCBR1.Pos.stVal[ST]','value':false,'reasons':['general-interrogation']}]");
      assertThat(rig.awaitMessages(MessageKind.VALUE, 2)).hasSize(2);
    }
  }

  @Test
  void takesAFreeInstanceAndKnowsAnEmptyRptId() throws IOException {
    ied.addBlock("brcb01", "", EVENTS, true)
        .addBlock("brcb02", "", "", false)
        .addBlock("brcb03", "", EVENTS, false);
    try (Rig rig = Rig.connected(ied, "reports: [{name: LD0/LLN0.BR.brcb, values: false}]")) {
      ied.broadcast(secondMemberOnly("LD0/LLN0$BR$brcb03"));
      assertThat(rig.awaitMessages(MessageKind.REPORT, 1).get(0).at("/values/0/variable").asText())
          .isEqualTo("LD1/XCBR1.Pos.stVal[ST]");
      rig.devices.close();
      assertThat(rig.messages(MessageKind.VALUE)).isEmpty();
      assertThat(ied.get("LD0/LLN0$BR$brcb03$RptEna")).isEqualTo("false");
    }
  }

  @Test
  void aReportThatOvertakesTheAnswerToEnablingIsNotLost() throws IOException {
    ied.addBlock("brcb", "id", EVENTS, false);
    Promise<Void> gate = Promise.promise();
    ied.bend(
        Write.Request.class,
        (request, usual) ->
            written().contains("RptEna")
                ? gate.future().compose(open -> usual.get())
                : usual.get());
    try (Rig rig = new Rig(ied.port(), "reports: [LD0/LLN0.BR.brcb]")) {
      Wait.until(() -> assertThat(written()).contains("RptEna"));
      ied.broadcast(secondMemberOnly("id"));
      assertThat(rig.awaitMessages(MessageKind.REPORT, 1).get(0).get("name").asText())
          .isEqualTo("LD0/LLN0.BR.brcb");
    }
  }

  @Test
  void twoBlocksWithOneRptIdAreToldApartOrRefused() throws IOException {
    ied.addList("LD0/LLN0$Other", "LD0/MMXU1$MX$TotW", "LD1/XCBR1$ST$Pos$stVal");
    ied.addBlock("a", "same", EVENTS, false)
        .addBlock("b", "same", "LD0/LLN0$Other", false)
        .addBlock("c", "same", EVENTS, false);
    try (Rig rig = Rig.connected(ied, "reports: [LD0/LLN0.BR.a, LD0/LLN0.BR.b, LD0/LLN0.BR.c]")) {
      ied.broadcast(
          TestIed.report(
              new Data.VisibleString("same"),
              bits("0000100000"),
              new Data.VisibleString("LD0/LLN0.Other"),
              bits("00")));
      assertThat(rig.awaitMessages(MessageKind.REPORT, 1).get(0).get("name").asText())
          .isEqualTo("LD0/LLN0.BR.b");
      assertThat(rig.describe().get("subscriptions").findValuesAsText("code"))
          .containsExactly("report-id-collision");
      assertThat(written()).as("a new RptID would purge the buffer").doesNotContain("RptID");
    }
  }

  @Test
  void aMissingSegmentIsAGapAndTheRestIsKept() throws IOException {
    ied.addBlock("brcb", "id", EVENTS, false);
    try (Rig rig = Rig.connected(ied, "reports: [LD0/LLN0.BR.brcb]")) {
      ied.broadcast(
          TestIed.report(
              new Data.VisibleString("id"),
              bits("0000000001"),
              Values.unsigned(0),
              new Data.Bool(true),
              bits("10"),
              MEASURED));
      ied.broadcast(secondMemberOnly("id"));
      assertThat(rig.awaitMessages(MessageKind.REPORT, 2))
          .map(report -> report.has("incomplete") + " " + report.get("values").size())
          .containsExactly("true 1", "false 1");
      assertThat(rig.gaps()).containsExactly("unreadable-notification");
    }
  }

  @Test
  void resumesFromTheLastEntryAfterAReconnect() throws IOException {
    ied.addBlock("brcb", "id", EVENTS, false);
    try (Rig rig = Rig.connected(ied, "reports: [LD0/LLN0.BR.brcb]")) {
      ied.broadcast(
          TestIed.report(
              new Data.VisibleString("id"),
              bits("0000001100"),
              new Data.Bool(true),
              new Data.OctetString(Octets.ofHex("0102030405060708")),
              bits("00")));
      rig.awaitMessages(MessageKind.REPORT, 1);
      assertThat(rig.messages(MessageKind.GAP).get(0).get("reason").asText())
          .isEqualTo("buffer-overflow");
      ied.set("LD0/LLN0$BR$brcb$RptEna", "false");
      ied.forgetRequests();
      rig.reconnect();
      assertThat(written()).containsExactly("ResvTms", "EntryID", "RptEna", "GI");
      assertThat(ied.get("LD0/LLN0$BR$brcb$EntryID")).isEqualTo("'0102030405060708'");
      // Some devices send that entry again.
      for (String entry : List.of("0102030405060708", "0000000000000001")) {
        ied.broadcast(
            TestIed.report(
                new Data.VisibleString("id"),
                bits("0000000100"),
                new Data.OctetString(Octets.ofHex(entry)),
                bits("00")));
      }
      assertThat(rig.awaitMessages(MessageKind.REPORT, 2).get(1).get("entryId").asText())
          .isEqualTo("0000000000000001");
    }
  }

  @Test
  void aReportThatDoesNotMatchItsDataSetIsAGapAndNotAGuess() throws IOException {
    ied.addBlock("brcb", "id", EVENTS, false);
    try (Rig rig = Rig.connected(ied, "reports: [LD0/LLN0.BR.brcb]")) {
      ied.broadcast(
          TestIed.report(
              new Data.VisibleString("id"), bits("0000000000"), bits("010"), new Data.Bool(true)));
      ied.broadcast(
          TestIed.report(
              new Data.VisibleString("id"), bits("0000000000"), bits("11"), new Data.Bool(true)));
      assertThat(rig.awaitMessages(MessageKind.GAP, 1).get(0).get("reason").asText())
          .isEqualTo("unreadable-notification");
      assertThat(rig.awaitMessages(MessageKind.REPORT, 1))
          .map(report -> report.at("/values/0/variable").asText())
          .containsExactly("LD0/LLN0.Events#1");
    }
  }

  @Test
  void aBlockThatCannotBeHadSaysWhy() throws IOException {
    ied.addBlock("taken", "", EVENTS, true).addBlock("empty", "", "", false);
    try (Rig rig =
        Rig.connected(
            ied, "reports: [LD0/LLN0.BR.taken, LD0/LLN0.BR.empty, LD0/LLN0.BR.missing]")) {
      assertThat(rig.describe().get("subscriptions").findValuesAsText("code"))
          .containsExactly("control-block-in-use", "no-data-set", "object-non-existent");
      assertThat(written()).isEmpty();
    }
  }

  private static UnconfirmedService secondMemberOnly(String rptId) {
    return TestIed.report(
        new Data.VisibleString(rptId), bits("0000000000"), bits("01"), new Data.Bool(true));
  }

  private List<String> written() {
    return ied.requests(Write.Request.class).stream()
        .map(
            write ->
                TestDevice.variables(write.variableAccessSpecification())
                    .get(0)
                    .replaceAll(".*\\$", ""))
        .toList();
  }
}
