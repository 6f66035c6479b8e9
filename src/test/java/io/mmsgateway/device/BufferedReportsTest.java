package io.mmsgateway.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.Behaviour;
import io.mmsgateway.simulator.TestRelay;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing that a buffered block holds is lost or repeated unannounced. */
class BufferedReportsTest {
  private static final String EVENTS = "reports: [RelayLD0/LLN0.BR.brcbEvents]";

  @ParameterizedTest
  @EnumSource(Behaviour.Edition.class)
  void eventsFromBeforeAndBetweenConnectionsComeOnceEach(Behaviour.Edition edition)
      throws IOException {
    try (TestRelay relay = new TestRelay(new Behaviour().edition(edition))) {
      relay.count(1, 120);
      try (Rig rig = Rig.connected(relay, EVENTS)) {
        relay.count(121, 122);
        awaitCount(rig, 122);
        rig.whileAway(() -> relay.count(123, 130));
        awaitCount(rig, 130);
        assertThat(rig.gaps()).containsExactly("association-lost");
        assertThat(relay.written()).doesNotContain("PurgeBuf", "TrgOps", "RptID", "DatSet");
      }
    }
  }

  @Test
  void aRefusedReservationDecidesNothing() throws IOException {
    try (TestRelay relay =
            new TestRelay(
                new Behaviour()
                    .edition(Behaviour.Edition.SECOND)
                    .habits(List.of(Behaviour.Habit.NO_RESERVATION)));
        Rig rig = Rig.connected(relay, EVENTS)) {
      relay.count(1, 1);
      awaitCount(rig, 1);
    }
  }

  @Test
  void anEntryThatHasLeftTheBufferIsAGapAndTheRestStillComes() throws IOException {
    try (TestRelay relay = new TestRelay(new Behaviour().bufferSize(5));
        Rig rig = Rig.connected(relay, EVENTS)) {
      relay.count(1, 1);
      awaitCount(rig, 1);
      rig.whileAway(() -> relay.count(2, 20));
      Wait.until(
          () ->
              assertThat(TestRelay.counted(rig.messages(MessageKind.REPORT)))
                  .containsExactly(1, 16, 17, 18, 19, 20));
      assertThat(rig.gaps()).containsExactly("association-lost", "resume-refused");
      Wait.until(
          () ->
              assertThat(rig.messages(MessageKind.REPORT))
                  .last()
                  .asString()
                  .contains("general-interrogation"));
    }
  }

  @Test
  void aNewConfRevIsAnnouncedAndTheOldEntryIdIsNotTrusted() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, EVENTS)) {
      relay.count(1, 2);
      awaitCount(rig, 2);
      rig.whileAway(
          () -> {
            relay.change("RelayLD0/LLN0.brcbEvents01.ConfRev[BR]", "2");
            relay.purge();
            relay.count(3, 9);
          });
      awaitCount(rig, 9);
      assertThat(rig.gaps()).containsExactly("association-lost", "configuration-changed");
    }
  }

  @Test
  void aConfRevThatChangesUnderWayBringsTheNewMembers() throws IOException {
    try (TestRelay relay = new TestRelay();
        Rig rig = Rig.connected(relay, EVENTS)) {
      relay.addList(
          "RelayLD0/LLN0$Events",
          "RelayLD0/XCBR1$ST$Pos",
          "RelayLD0/PTOC1$ST$Str",
          "RelayLD0/LLN0$ST$Beh",
          "RelayLD0/GGIO1$ST$SPCSO1");
      relay.change("RelayLD0/LLN0.brcbEvents01.ConfRev[BR]", "2", TestRelay.COUNTER, "1");
      assertThat(rig.awaitMessages(MessageKind.REPORT, 2).get(1).at("/values/0/variable").asText())
          .isEqualTo("RelayLD0/LLN0.Beh[ST]");
      assertThat(rig.gaps()).containsExactly("configuration-changed");
    }
  }

  @Test
  void theBufferIsReadOutBeforeASettingPurgesItAndACutSettingIsTriedOnce() throws IOException {
    try (TestRelay relay = new TestRelay(Behaviour.Habit.CUTS_TRIGGERS)) {
      relay.count(1, 70);
      try (Rig rig =
          Rig.connected(
              relay,
              "reports: [{name: RelayLD0/LLN0.BR.brcbEvents, triggers: [data-change, data-update, general-interrogation]}]")) {
        awaitCount(rig, 70);
        assertThat(Values.text(rig.describe().at("/subscriptions/0")))
            .contains("'triggers':['data-change','general-interrogation']", "'refused':['TrgOps']");
        relay.count(71, 71);
        awaitCount(rig, 71);
        rig.whileAway(() -> relay.count(72, 75));
        awaitCount(rig, 75);
        assertThat(relay.written()).containsOnlyOnce("TrgOps");
        assertThat(rig.gaps()).containsExactly("buffer-purged", "association-lost");
      }
    }
  }

  @Test
  void aLinkThatIsLostWhileTheBufferIsReadOutRepeatsNothingAndTheSettingIsStillMade()
      throws IOException {
    try (TestRelay relay = new TestRelay()) {
      relay.count(1, 5);
      // The gateway then waits for an entry that never comes.
      relay.change("RelayLD0/LLN0.brcbEvents01.EntryID[BR]", "'00000000000000ff'");
      try (Rig rig =
          new Rig(relay.port(), "reports: [{name: RelayLD0/LLN0.BR.brcbEvents, integrity: 1h}]")) {
        awaitCount(rig, 5);
        rig.whileAway(() -> relay.count(6, 8));
        awaitCount(rig, 8);
        assertThat(rig.describe().at("/subscriptions/0/integrityMillis").asInt())
            .isEqualTo(3_600_000);
        assertThat(rig.gaps()).containsExactly("association-lost", "buffer-purged");
      }
    }
  }

  @Test
  void aBlockThatRefusesTheDataSetPublishesNoOther() throws IOException {
    try (TestRelay relay = new TestRelay()) {
      relay.count(1, 5);
      try (Rig rig =
          Rig.connected(
              relay,
              "reports: [{name: RelayLD0/LLN0.BR.brcbEvents01, data-set: '@Mine', variables: ['RelayLD0/MMXU1.TotW[MX]']}]")) {
        Wait.until(
            () -> assertThat(relay.written()).filteredOn("DatSet"::equals).hasSizeGreaterThan(1));
        assertThat(rig.describe().at("/subscriptions/0/error/code").asText())
            .isEqualTo("data-set-refused");
        assertThat(rig.messages(MessageKind.REPORT)).isEmpty();
      }
    }
  }

  @Test
  void autoLeavesTheDataSetOfANamedBlockThatIsNotActive() throws IOException {
    try (TestRelay relay = new TestRelay()) {
      relay.change("RelayLD0/LLN0.brcbEvents01.RptEna[BR]", "true");
      try (Rig rig = Rig.connected(relay, "reports: [RelayLD0/LLN0.BR.brcbEvents01, auto]")) {
        assertThat(rig.describe().get("subscriptions").findValuesAsText("block"))
            .containsExactly("RelayLD0/LLN0.RP.urcbMeasurements01");
      }
    }
  }

  @Test
  void aPurgeThatIsAskedForSkipsOnlyWhatCameBeforeTheFirstConnection() throws IOException {
    try (TestRelay relay = new TestRelay()) {
      relay.count(50, 60);
      try (Rig rig =
          Rig.connected(relay, "reports: [{name: RelayLD0/LLN0.BR.brcbEvents, purge: true}]")) {
        rig.awaitMessages(MessageKind.REPORT, 1);
        rig.whileAway(() -> relay.count(1, 3));
        awaitCount(rig, 3);
      }
    }
  }

  @Test
  void itWaitsForItsOwnInstanceAndThenTakesAnother() throws IOException {
    String enabled = "RelayLD0/LLN0.brcbEvents01.RptEna[BR]";
    try (TestRelay relay = new TestRelay();
        Rig rig =
            Rig.connected(
                relay, "reports: [{name: RelayLD0/LLN0.BR.brcbEvents, reservation: 2s}]")) {
      rig.awaitMessages(MessageKind.REPORT, 1);
      rig.whileAway(
          () -> {
            Wait.until(() -> assertThat(relay.get(enabled)).isEqualTo("false"));
            relay.change(enabled, "true");
          });
      assertThat(rig.describe().at("/subscriptions/0/error/code").asText())
          .isEqualTo("control-block-in-use");
      assertThat(rig.gaps()).containsExactly("association-lost");
      Wait.until(
          () ->
              assertThat(rig.describe().at("/subscriptions/0/block").asText())
                  .endsWith("brcbEvents02"));
      Wait.until(
          () -> assertThat(rig.gaps()).containsExactly("association-lost", "resume-refused"));
    }
  }

  @Test
  void anInstanceThatIsReservedForAnotherClientIsPassedOver() throws IOException {
    try (TestRelay relay = new TestRelay()) {
      try (Rig other = Rig.connected(relay, EVENTS, "local: {ap-title: 1.1.1.7}")) {
        other.devices.close();
      }
      try (Rig rig = Rig.connected(relay, EVENTS)) {
        assertThat(rig.describe().at("/subscriptions/0/block").asText()).endsWith("brcbEvents02");
      }
    }
  }

  @Test
  void aReplayedValueNeverReachesItsTopic() throws IOException {
    try (TestRelay relay = new TestRelay()) {
      relay.count(1, 200);
      try (Rig rig = Rig.connected(relay, EVENTS)) {
        awaitCount(rig, 200);
        Wait.until(() -> assertThat(rig.values("RelayLD0/GGIO1.IntIn1[ST]")).isNotEmpty());
        relay.count(201, 201);
        Wait.until(
            () ->
                assertThat(rig.values("RelayLD0/GGIO1.IntIn1[ST]"))
                    .map(sample -> sample.at("/value/stVal").asInt())
                    .containsExactly(200, 201));
      }
    }
  }

  private static void awaitCount(Rig rig, int last) {
    Wait.until(
        () ->
            assertThat(TestRelay.counted(rig.messages(MessageKind.REPORT)))
                .isEqualTo(IntStream.rangeClosed(1, last).boxed().toList()));
  }
}
