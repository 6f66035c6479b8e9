package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.journal.EntryContent;
import io.mmsgateway.mms.journal.ReadJournal;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Trigger;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Journal entries as users see them. An IEC 61850 log gives its values as a report would. */
final class JournalEntries {
  /** In a log, this tag follows each value. */
  private static final String REASON = "ReasonCode";

  private final ReportedSamples samples;

  JournalEntries(Types types) {
    this.samples = new ReportedSamples(types);
  }

  Future<ObjectNode> toJson(ReadJournal.Entry entry) {
    ObjectNode json = Json.object().put("id", entry.entryIdentifier().toString());
    EventJson.putIfValid(
        json, "time", () -> TextNode.valueOf(entry.entryContent().occurrenceTime().toText()));
    if (entry.originatingApplication().apTitle() != null) {
      json.put("application", entry.originatingApplication().apTitle().toString());
    }
    if (!(entry.entryContent().entryForm() instanceof EntryContent.Recorded data)) {
      return succeededFuture(
          json.put("annotation", ((EntryContent.Remark) entry.entryContent().entryForm()).value()));
    }
    if (data.event() != null) {
      json.put("condition", data.event().eventConditionName().toString())
          .put("state", Spelling.of(data.event().currentState()));
    }
    return data.listOfVariables() == null
        ? succeededFuture(json)
        : values(data.listOfVariables()).map(values -> json.set("values", values));
  }

  private Future<ArrayNode> values(List<EntryContent.JournalVariable> variables) {
    List<Member> members = new ArrayList<>();
    List<AccessResult> values = new ArrayList<>();
    Map<Integer, Set<Trigger>> reasons = new HashMap<>();
    for (EntryContent.JournalVariable variable : variables) {
      int last = members.size() - 1;
      if (variable.variableTag().equals(REASON)
          && variable.valueSpecification() instanceof Data.BitField bits
          && last >= 0
          && members.get(last).path() != null) {
        reasons.put(last, Trigger.in(bits.value()));
      } else {
        ObjectName name = Reference.dataSet(variable.variableTag());
        members.add(
            name != null && Reference.isFlat(name)
                ? Member.of(ListedVariable.of(name))
                : new Member(variable.variableTag(), null));
        values.add(new AccessResult.Success(variable.valueSpecification()));
      }
    }
    return samples
        .of(members, values, Instant.EPOCH)
        .map(
            read -> {
              ArrayNode json = Json.array(read, sample -> sample.toJson().without("received"));
              reasons.forEach(
                  (position, why) ->
                      ((ObjectNode) json.get(position)).set("reasons", Json.strings(why)));
              return json;
            });
  }
}
