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
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An IEC 61850 report, read from an InformationReport by its own option and inclusion bits.
 *
 * @param segment its number, where the report says that it may come in several
 * @param dataSetSize how many members the data set has, included or not
 * @param header the optional fields that were sent, as users see them
 */
public record Report(
    String rptId,
    @Nullable String dataSet,
    @Nullable Octets entryId,
    @Nullable Long confRev,
    boolean bufferOverflow,
    long segment,
    boolean moreSegmentsFollow,
    int dataSetSize,
    ObjectNode header,
    List<Member> members) {
  public static final ObjectName LIST_NAME = new ObjectName.VmdSpecific("RPT");

  /** The bits of OptFlds. */
  public enum Option {
    RESERVED,
    SEQUENCE_NUMBER,
    TIME_STAMP,
    REASON,
    DATA_SET,
    DATA_REFERENCE,
    BUFFER_OVERFLOW,
    ENTRY_ID,
    CONF_REVISION,
    SEGMENTATION;

    /** Those that a client chooses. */
    public static final Set<Option> CHOSEN =
        Collections.unmodifiableSet(EnumSet.range(SEQUENCE_NUMBER, CONF_REVISION));

    public boolean isIn(BitString bits) {
      return bits.get(ordinal());
    }

    public static BitString bits(Set<Option> set) {
      return BitString.of(values().length, bit -> set.contains(values()[bit]));
    }
  }

  /** One included member, by its position in the data set. */
  public record Member(
      int index, @Nullable String reference, AccessResult value, Set<Trigger> reasons) {}

  public static boolean isOne(InformationReport report) {
    return report.variableAccessSpecification()
            instanceof VariableAccessSpecification.VariableListName list
        && list.value().equals(LIST_NAME);
  }

  /** Throws {@link ValueException} where the fields are not those that the bits announce. */
  public static Report parse(InformationReport report) {
    ListIterator<AccessResult> fields = report.listOfAccessResult().listIterator();
    String rptId = next(fields, Data.VisibleString.class, "RptID").value();
    BitString options = next(fields, Data.BitField.class, "OptFlds").value();
    ObjectNode header = Json.object().put("rptId", rptId);
    if (Option.SEQUENCE_NUMBER.isIn(options)) {
      header.put("sequenceNumber", number(fields, "SqNum"));
    }
    if (Option.TIME_STAMP.isIn(options)) {
      Data time = next(fields, Data.class, "TimeOfEntry");
      try {
        header.set("time", ValueJson.of(time, null));
      } catch (ValueException e) {
        // A clock that was never set must not cost the values.
        header.put("timeError", e.getMessage());
      }
    }
    String dataSet =
        Option.DATA_SET.isIn(options)
            ? next(fields, Data.VisibleString.class, "DatSet").value()
            : null;
    boolean overflow =
        Option.BUFFER_OVERFLOW.isIn(options) && next(fields, Data.Bool.class, "BufOvfl").value();
    Octets entryId =
        Option.ENTRY_ID.isIn(options)
            ? next(fields, Data.OctetString.class, "EntryID").value()
            : null;
    Long confRev = Option.CONF_REVISION.isIn(options) ? number(fields, "ConfRev") : null;
    if (dataSet != null) {
      header.put("dataSet", dataSet);
    }
    if (overflow) {
      header.put("bufferOverflow", true);
    }
    if (entryId != null) {
      header.put("entryId", entryId.toString());
    }
    if (confRev != null) {
      header.put("confRev", confRev);
    }
    long segment = Option.SEGMENTATION.isIn(options) ? number(fields, "SubSeqNum") : 0;
    boolean more =
        Option.SEGMENTATION.isIn(options)
            && next(fields, Data.Bool.class, "MoreSegmentsFollow").value();
    BitString inclusion = next(fields, Data.BitField.class, "the inclusion bits").value();
    List<AccessResult> rest =
        report.listOfAccessResult().subList(fields.nextIndex(), report.listOfAccessResult().size());
    return new Report(
        rptId,
        dataSet,
        entryId,
        confRev,
        overflow,
        segment,
        more,
        inclusion.length(),
        header,
        members(inclusion, rest, options));
  }

  /** What follows the inclusion bits is all references, then all values, then all reasons. */
  private static List<Member> members(
      BitString inclusion, List<AccessResult> rest, BitString options) {
    int[] included = IntStream.range(0, inclusion.length()).filter(inclusion::get).toArray();
    int valuesAt = Option.DATA_REFERENCE.isIn(options) ? included.length : 0;
    int reasonsAt = valuesAt + included.length;
    int expected = reasonsAt + (Option.REASON.isIn(options) ? included.length : 0);
    if (rest.size() != expected) {
      throw new ValueException(
          "the report announces " + expected + " fields for its members but has " + rest.size());
    }
    Iterator<AccessResult> references = rest.subList(0, valuesAt).iterator();
    Iterator<AccessResult> reasons = rest.listIterator(reasonsAt);
    List<Member> members = new ArrayList<>(included.length);
    for (int i = 0; i < included.length; i++) {
      members.add(
          new Member(
              included[i],
              references.hasNext()
                  ? next(references, Data.VisibleString.class, "a data reference").value()
                  : null,
              rest.get(valuesAt + i),
              reasons.hasNext()
                  ? Trigger.in(next(reasons, Data.BitField.class, "ReasonCode").value())
                  : Set.of()));
    }
    return members;
  }

  private static long number(Iterator<AccessResult> fields, String name) {
    Long number = Fields.number(next(fields, Data.class, name));
    if (number == null) {
      throw new ValueException("the report lacks " + name);
    }
    return number;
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
