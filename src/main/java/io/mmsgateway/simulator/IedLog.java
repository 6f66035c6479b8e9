package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.journal.EntryContent;
import io.mmsgateway.profile.iec61850.Trigger;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the changes of a data set to a journal, each value followed by its reason. */
final class IedLog {
  private IedLog() {}

  static void serve(Ied ied, ObjectName name, ObjectName dataSet, Set<Trigger> triggers) {
    Registry<Journals.Journal> all = ied.vmd.journals.all;
    Journals.Journal log =
        requireNonNullElseGet(all.find(null, name), () -> all.add(new Journals.Journal(name)));
    ied.watchers.add(
        () -> {
          IedEntry entry =
              IedEntry.ofChanges(
                  ied, 0, ied.vmd.variables.lists.get(null, dataSet).members, triggers);
          if (entry != null) {
            log.write(
                ApplicationReference.UNKNOWN,
                new EntryContent(
                    TimeOfDay.of(entry.time()),
                    new EntryContent.Recorded(
                        null,
                        entry.members().stream()
                            .flatMap(
                                member ->
                                    Stream.of(
                                        new EntryContent.JournalVariable(
                                            requireNonNull(member.reference()),
                                            member.value().orThrow()),
                                        new EntryContent.JournalVariable(
                                            "ReasonCode",
                                            new Data.BitField(Trigger.bits(member.reasons())))))
                            .toList())));
          }
        });
  }
}
