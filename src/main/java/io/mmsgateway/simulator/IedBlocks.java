package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Trigger;
import io.mmsgateway.profile.iec61850.scl.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The attributes of a report control block, in each edition. */
final class IedBlocks {
  private static final String BUFFERED =
      "RptID:VisString129 RptEna:BOOLEAN DatSet:VisString129 ConfRev:INT32U OptFlds:OptFlds BufTm:INT32U SqNum:INT16U TrgOps:TrgOps IntgPd:INT32U GI:BOOLEAN PurgeBuf:BOOLEAN EntryID:EntryID TimeofEntry:EntryTime";
  private static final String UNBUFFERED =
      "RptID:VisString129 RptEna:BOOLEAN Resv:BOOLEAN DatSet:VisString129 ConfRev:INT32U OptFlds:OptFlds BufTm:INT32U SqNum:INT8U TrgOps:TrgOps IntgPd:INT32U GI:BOOLEAN";

  /** The attributes of OptFields, by their bit. */
  private static final List<String> FIELDS =
      List.of(
          "",
          "seqNum",
          "timeStamp",
          "reasonCode",
          "dataSet",
          "dataRef",
          "bufOvfl",
          "entryID",
          "configRef",
          "");

  private IedBlocks() {}

  static IedNode attributes(
      IedTypes types,
      String name,
      Element control,
      @Nullable ObjectName dataSet,
      Behaviour.Edition edition) {
    IedNode block = new IedNode(name);
    String layout =
        !control.flag("buffered", false)
            ? UNBUFFERED
            : edition == Behaviour.Edition.FIRST ? BUFFERED : BUFFERED + " ResvTms:INT16";
    for (String attribute : layout.split(" ", -1)) {
      int colon = attribute.indexOf(':');
      block.add(
          requireNonNull(
              types.blank(attribute.substring(0, colon), attribute.substring(colon + 1))));
    }
    Set<Trigger> triggers =
        new HashSet<>(control.first("TrgOps").map(IedTypes::triggers).orElse(Set.of()));
    if (control.first("TrgOps").map(options -> options.flag("gi", true)).orElse(true)) {
      triggers.add(Trigger.GENERAL_INTERROGATION);
    }
    Function<String, Data> number =
        attribute ->
            Fields.unsigned(Math.max(0, Math.min(0xffff_ffffL, control.number(attribute, 0))));
    Map.of(
            "RptID",
            new Data.VisibleString(control.get("rptID")),
            "DatSet",
            new Data.VisibleString(dataSet == null ? "" : dataSet.toString()),
            "ConfRev",
            number.apply("confRev"),
            "BufTm",
            number.apply("bufTime"),
            "IntgPd",
            number.apply("intgPd"),
            "TrgOps",
            new Data.BitField(Trigger.bits(triggers)),
            "OptFlds",
            new Data.BitField(
                BitString.of(
                    FIELDS.size(),
                    bit ->
                        control
                            .first("OptFields")
                            .filter(
                                fields ->
                                    fields.flag(FIELDS.get(bit), FIELDS.get(bit).equals("bufOvfl")))
                            .isPresent())))
        .forEach(
            (attribute, value) ->
                requireNonNull(block.find(attribute)).set(value, new ArrayList<>()));
    return block;
  }
}
