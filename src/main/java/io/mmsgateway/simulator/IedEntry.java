package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.Trigger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one report is to say. */
record IedEntry(long id, Instant time, int dataSetSize, List<Report.Member> members) {
  /**
   * The members of a data set that have a reason to be included, as they are now; null if none has.
   */
  static @Nullable IedEntry of(
      Ied ied,
      long id,
      List<ListedVariable> dataSet,
      Function<ListedVariable, Set<Trigger>> reasons) {
    List<Report.Member> members = new ArrayList<>();
    for (int i = 0; i < dataSet.size(); i++) {
      Set<Trigger> why = reasons.apply(dataSet.get(i));
      if (!why.isEmpty()) {
        Cell cell = ied.vmd.variables.find(null, dataSet.get(i));
        members.add(
            new Report.Member(
                i,
                String.valueOf(VariablePath.of(dataSet.get(i))),
                cell == null
                    ? new AccessResult.Failure(DataAccessError.NON_EXISTENT)
                    : new AccessResult.Success(cell.read()),
                why));
      }
    }
    return members.isEmpty() ? null : new IedEntry(id, Rfc3339.now(), dataSet.size(), members);
  }

  /** The same, for the changes that are due and that {@code triggers} takes in. */
  static @Nullable IedEntry ofChanges(
      Ied ied, long id, List<ListedVariable> dataSet, Set<Trigger> triggers) {
    return of(
        ied,
        id,
        dataSet,
        member -> {
          IedNode node = ied.find(member);
          return node == null || node.due.isEmpty()
              ? Set.of()
              : node.due.stream().filter(triggers::contains).collect(Collectors.toSet());
        });
  }

  static Data.OctetString entryId(long id) {
    return new Data.OctetString(Octets.ofHex("%016x".formatted(id)));
  }

  /** In as many segments as {@code room} demands. {@code block} gives the value of an attribute. */
  List<InformationReport> toReports(
      Function<String, Data> block,
      String rptId,
      Set<Report.Option> options,
      boolean overflow,
      int room) {
    int free =
        room
            - report(block, rptId, options, overflow, List.of(), 0, true)
                .listOfAccessResult()
                .stream()
                .mapToInt(field -> field.orThrow().encodedSize())
                .sum();
    List<List<Report.Member>> segments = new ArrayList<>();
    int left = 0;
    for (Report.Member member : members) {
      int size =
          (member.value() instanceof AccessResult.Success value ? value.value().encodedSize() : 3)
              + 4
              + (options.contains(Report.Option.DATA_REFERENCE)
                  ? requireNonNull(member.reference()).length() + 3
                  : 0);
      if (size > left) {
        segments.add(new ArrayList<>());
        left = free;
      }
      left -= size;
      segments.get(segments.size() - 1).add(member);
    }
    return IntStream.range(0, segments.size())
        .mapToObj(
            i ->
                report(
                    block,
                    rptId,
                    options,
                    overflow,
                    segments.get(i),
                    segments.size() == 1 ? -1 : i,
                    i < segments.size() - 1))
        .toList();
  }

  /** {@code segment} is -1 for a report in one piece. */
  private InformationReport report(
      Function<String, Data> block,
      String rptId,
      Set<Report.Option> options,
      boolean overflow,
      List<Report.Member> included,
      int segment,
      boolean more) {
    Set<Report.Option> sent = new HashSet<>(options);
    if (segment >= 0) {
      sent.add(Report.Option.SEGMENTATION);
    }
    List<AccessResult> fields = new ArrayList<>();
    Consumer<Data> add = value -> fields.add(new AccessResult.Success(value));
    BiConsumer<Report.Option, Data> optional =
        (option, value) -> {
          if (sent.contains(option)) {
            add.accept(value);
          }
        };
    add.accept(new Data.VisibleString(rptId));
    add.accept(new Data.BitField(Report.Option.bits(sent)));
    optional.accept(Report.Option.SEQUENCE_NUMBER, block.apply("SqNum"));
    optional.accept(Report.Option.TIME_STAMP, new Data.BinaryTime(TimeOfDay.of(time)));
    optional.accept(Report.Option.DATA_SET, block.apply("DatSet"));
    optional.accept(Report.Option.BUFFER_OVERFLOW, new Data.Bool(overflow));
    optional.accept(Report.Option.ENTRY_ID, entryId(id));
    optional.accept(Report.Option.CONF_REVISION, block.apply("ConfRev"));
    optional.accept(Report.Option.SEGMENTATION, Fields.unsigned(Math.max(0, segment)));
    optional.accept(Report.Option.SEGMENTATION, new Data.Bool(more));
    BitSet positions = new BitSet();
    included.forEach(member -> positions.set(member.index()));
    add.accept(new Data.BitField(BitString.of(dataSetSize, positions::get)));
    included.forEach(
        member ->
            optional.accept(
                Report.Option.DATA_REFERENCE,
                new Data.VisibleString(requireNonNull(member.reference()))));
    included.forEach(member -> fields.add(member.value()));
    included.forEach(
        member ->
            optional.accept(
                Report.Option.REASON, new Data.BitField(Trigger.bits(member.reasons()))));
    return new InformationReport(
        new VariableAccessSpecification.VariableListName(Report.LIST_NAME), fields);
  }
}
