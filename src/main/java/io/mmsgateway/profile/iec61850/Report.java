package io.mmsgateway.profile.iec61850;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An IEC 61850 report, read from an InformationReport by its own option and inclusion bits.
 *
 * @param dataSetSize how many members the data set has, included or not
 * @param header the optional fields that were sent, as users see them
 */
public record Report(
    String rptId,
    @Nullable String dataSet,
    @Nullable Octets entryId,
    boolean bufferOverflow,
    int dataSetSize,
    ObjectNode header,
    List<Member> members) {
  private static final ObjectName LIST_NAME = new ObjectName.VmdSpecific("RPT");
  private static final List<String> REASONS =
      List.of(
          "reserved",
          "data-change",
          "quality-change",
          "data-update",
          "integrity",
          "general-interrogation",
          "application-trigger");

  /** The bits of OptFlds. */
  enum Option {
    RESERVED,
    SEQUENCE_NUMBER,
    TIME_STAMP,
    REASON,
    DATA_SET,
    DATA_REFERENCE,
    BUFFER_OVERFLOW,
    ENTRY_ID,
    CONF_REVISION,
    SEGMENTATION
  }

  /** One included member, by its position in the data set. */
  public record Member(int index, AccessResult value, List<String> reasons) {}

  public static boolean isOne(InformationReport report) {
    return report.variableAccessSpecification()
            instanceof VariableAccessSpecification.VariableListName list
        && list.value().equals(LIST_NAME);
  }

  /** Throws {@link ValueException} where the fields are not those that the bits announce. */
  public static Report parse(InformationReport report) {
    Iterator<AccessResult> fields = report.listOfAccessResult().iterator();
    String rptId = next(fields, Data.VisibleString.class, "RptID").value();
    BitString bits = next(fields, Data.BitField.class, "OptFlds").value();
    Predicate<Option> has = option -> bits.get(option.ordinal());
    ObjectNode header = Json.object().put("rptId", rptId);
    if (has.test(Option.SEQUENCE_NUMBER)) {
      header.put("sequenceNumber", next(fields, Data.Unsigned.class, "SqNum").value());
    }
    if (has.test(Option.TIME_STAMP)) {
      header.set("time", ValueJson.of(next(fields, Data.class, "TimeOfEntry"), null));
    }
    String dataSet =
        has.test(Option.DATA_SET) ? next(fields, Data.VisibleString.class, "DatSet").value() : null;
    boolean overflow =
        has.test(Option.BUFFER_OVERFLOW) && next(fields, Data.Bool.class, "BufOvfl").value();
    Octets entryId =
        has.test(Option.ENTRY_ID) ? next(fields, Data.OctetString.class, "EntryID").value() : null;
    if (dataSet != null) {
      header.put("dataSet", dataSet);
    }
    if (entryId != null) {
      header.put("entryId", entryId.toString());
    }
    if (has.test(Option.CONF_REVISION)) {
      header.put("confRev", next(fields, Data.Unsigned.class, "ConfRev").value());
    }
    if (has.test(Option.SEGMENTATION)) {
      header.put("subSequenceNumber", next(fields, Data.Unsigned.class, "SubSeqNum").value());
      header.put("moreSegmentsFollow", next(fields, Data.Bool.class, "MoreSegmentsFollow").value());
    }
    BitString inclusion = next(fields, Data.BitField.class, "the inclusion bits").value();
    List<AccessResult> rest = new ArrayList<>();
    fields.forEachRemaining(rest::add);
    return new Report(
        rptId,
        dataSet,
        entryId,
        overflow,
        inclusion.length(),
        header,
        members(inclusion, rest, has));
  }

  /** What follows the inclusion bits is all references, then all values, then all reasons. */
  private static List<Member> members(
      BitString inclusion, List<AccessResult> rest, Predicate<Option> has) {
    int[] included = IntStream.range(0, inclusion.length()).filter(inclusion::get).toArray();
    int valuesAt = has.test(Option.DATA_REFERENCE) ? included.length : 0;
    int reasonsAt = valuesAt + included.length;
    int expected = reasonsAt + (has.test(Option.REASON) ? included.length : 0);
    if (rest.size() != expected) {
      throw new ValueException(
          "the report announces " + expected + " fields for its members but has " + rest.size());
    }
    Iterator<AccessResult> reasons = rest.listIterator(reasonsAt);
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < included.length; i++) {
      List<String> why =
          reasons.hasNext()
              ? reasons(next(reasons, Data.BitField.class, "ReasonCode").value())
              : List.of();
      members.add(new Member(included[i], rest.get(valuesAt + i), why));
    }
    return members;
  }

  private static List<String> reasons(BitString bits) {
    return IntStream.range(1, REASONS.size()).filter(bits::get).mapToObj(REASONS::get).toList();
  }

  private static <T extends Data> T next(
      Iterator<AccessResult> fields, Class<T> kind, String name) {
    if (fields.hasNext()
        && fields.next() instanceof AccessResult.Success field
        && kind.isInstance(field.value())) {
      return kind.cast(field.value());
    }
    throw new ValueException("the report lacks " + name);
  }
}
