package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.ValueJson;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The attributes in which a block differs from what is wanted, with the values to write. */
record BlockChanges(ControlBlock block, Map<String, Data> values) {
  /** The longest RptID of edition 1. */
  private static final int RPT_ID_LENGTH = 65;

  /** {@code idTaken} says that another block's reports come under this one's RptID. */
  static BlockChanges of(
      ControlBlock block, ReportSettings wanted, @Nullable ObjectName dataSet, boolean idTaken) {
    Map<String, Data> values = new LinkedHashMap<>();
    if (dataSet != null && !dataSet.equals(block.dataSet())) {
      values.put(
          "DatSet",
          new Data.VisibleString(
              dataSet instanceof ObjectName.VmdSpecific ? "/" + dataSet : dataSet.toString()));
    }
    if (wanted.reportId() != null && !wanted.reportId().equals(block.rptId())) {
      values.put("RptID", new Data.VisibleString(wanted.reportId()));
    } else if (idTaken && !block.isBuffered()) {
      String own = block.name().toString();
      values.put("RptID", new Data.VisibleString(own.length() > RPT_ID_LENGTH ? "" : own));
    }
    Set<Report.Option> fields = new HashSet<>(wanted.fields());
    if (block.isBuffered()) {
      fields.addAll(List.of(Report.Option.BUFFER_OVERFLOW, Report.Option.ENTRY_ID));
    }
    if (!fields.stream().allMatch(block::sends)) {
      values.put("OptFlds", new Data.BitField(Report.Option.bits(fields)));
    }
    Set<Trigger> triggers = triggers(block, wanted);
    if (!triggers.equals(block.triggers())) {
      values.put("TrgOps", new Data.BitField(Trigger.bits(triggers)));
    }
    BiConsumer<String, @Nullable Duration> time =
        (attribute, period) -> {
          if (period != null && period.toMillis() != block.number(attribute)) {
            values.put(attribute, Fields.unsigned(period.toMillis()));
          }
        };
    time.accept("IntgPd", wanted.integrity());
    time.accept("BufTm", wanted.bufferTime());
    return new BlockChanges(block, values);
  }

  /** Whether the device would throw entries away. */
  boolean costEntries() {
    return fillsBuffer(block) && !costly().isEmpty();
  }

  /** Devices purge for a change of anything but OptFlds. */
  List<String> costly() {
    return values.keySet().stream().filter(attribute -> !attribute.equals("OptFlds")).toList();
  }

  BlockChanges harmless() {
    Map<String, Data> harmless = new LinkedHashMap<>(values);
    harmless.keySet().removeAll(costly());
    return new BlockChanges(block, harmless);
  }

  /** Equal where the same is wanted of a block in the same state; 0 for no changes. */
  int fingerprint() {
    return values.isEmpty()
        ? 0
        : (values.entrySet().stream()
                    .map(value -> value.getKey() + ValueJson.of(value.getValue(), null))
                    .toList()
                + Json.text(block.toJson()))
            .hashCode();
  }

  /**
   * One by one, which most devices take, and then what was refused together. Gives the block as it
   * then is.
   */
  Future<ControlBlock> apply() {
    if (values.isEmpty()) {
      return succeededFuture(block);
    }
    Map<String, Data> refused = new LinkedHashMap<>(values);
    return Futures.inTurn(
            values.entrySet(),
            value ->
                block
                    .offer(value.getKey(), value.getValue())
                    .onSuccess(
                        taken -> {
                          if (taken) {
                            refused.remove(value.getKey());
                          }
                        }))
        .compose(tried -> refused.size() > 1 ? block.offer(refused) : succeededFuture())
        .compose(written -> block.readAgain());
  }

  private static boolean fillsBuffer(ControlBlock block) {
    return block.isBuffered()
        && block.dataSet() != null
        && block.triggers().stream().anyMatch(trigger -> trigger != Trigger.GENERAL_INTERROGATION);
  }

  private static Set<Trigger> triggers(ControlBlock block, ReportSettings wanted) {
    Set<Trigger> triggers = new HashSet<>(requireNonNullElse(wanted.triggers(), block.triggers()));
    if (wanted.triggers() == null && !fillsBuffer(block)) {
      triggers.addAll(
          List.of(Trigger.DATA_CHANGE, Trigger.QUALITY_CHANGE, Trigger.GENERAL_INTERROGATION));
    }
    if (wanted.integrity() != null && !wanted.integrity().isZero()) {
      triggers.add(Trigger.INTEGRITY);
    }
    return triggers;
  }
}
