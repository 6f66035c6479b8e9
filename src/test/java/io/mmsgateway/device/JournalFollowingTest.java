package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.journal.CreateJournal;
import io.mmsgateway.mms.journal.EntryContent;
import io.mmsgateway.mms.journal.InitializeJournal;
import io.mmsgateway.mms.journal.ReadJournal;
import io.mmsgateway.mms.journal.ReportJournalStatus;
import io.mmsgateway.mms.journal.WriteJournal;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Wait;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalFollowingTest {
  private static final ObjectName LOG = ObjectName.parse("Log");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachEntryIsPublishedOnceAndAnOverrunIsAGap(boolean refusingToGoOn) throws IOException {
    try (TestDevice device = new TestDevice();
        Rig writer = Rig.connected(device, "writable: true")) {
      if (refusingToGoOn) {
        device.bend(
            ReadJournal.Request.class,
            (request, usual) ->
                request.entryToStartAfter() == null
                    ? usual.get()
                    : failedFuture(MmsException.of("access", "object-access-unsupported")));
      }
      Wait.result(writer.device.services().request(new CreateJournal.Request(LOG)));
      write(writer, 1, "a", "b");
      try (Rig rig = Rig.connected(device, "journals: [{name: Log, every: 20ms}]")) {
        rig.awaitMessages(MessageKind.JOURNAL, 2);
        write(writer, 1, "c");
        rig.awaitMessages(MessageKind.JOURNAL, 3);
        rig.reconnect();
        write(writer, 2, "d");
        rig.awaitMessages(MessageKind.JOURNAL, 4);
        Wait.result(writer.device.services().request(new InitializeJournal.Request(LOG, null)));
        write(writer, 3, "e");
        assertThat(rig.awaitMessages(MessageKind.JOURNAL, 5))
            .extracting(entry -> entry.get("annotation").asText())
            .containsExactly("a", "b", "c", "d", "e");
        assertThat(rig.messages(MessageKind.GAP))
            .extracting(gap -> gap.get("reason").asText())
            .containsExactly("association-lost", "journal-overrun");
        int polls = device.requests(ReportJournalStatus.Request.class).size();
        Wait.until(
            () ->
                assertThat(device.requests(ReportJournalStatus.Request.class))
                    .hasSizeGreaterThan(polls + 1));
        write(writer, 0, "earlier");
        assertThat(rig.awaitMessages(MessageKind.GAP, 3).get(2).get("reason").asText())
            .isEqualTo("journal-out-of-order");
      }
    }
  }

  private static void write(Rig rig, int second, String... remarks) {
    TimeOfDay time = TimeOfDay.of(Instant.parse("2026-01-01T00:00:00Z").plusSeconds(second));
    Wait.result(
        rig.device
            .services()
            .request(
                new WriteJournal.Request(
                    LOG,
                    Arrays.stream(remarks)
                        .map(text -> new EntryContent(time, new EntryContent.Remark(text)))
                        .toList())));
  }
}
