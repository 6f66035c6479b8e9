package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a report control block, as it was read. Attributes go by name: editions differ in
 * their order.
 */
public final class ControlBlock {
  private final Client client;
  private final ObjectName name;
  private final TypeDescription type;
  private final Map<String, Data> attributes = new HashMap<>();

  private ControlBlock(Client client, ObjectName name, TypeDescription type, Data value) {
    this.client = client;
    this.name = name;
    this.type = type;
    if (type instanceof TypeDescription.Structure structure
        && structure.components().size() == value.parts().size()) {
      structure
          .names()
          .forEach(attribute -> attributes.put(attribute, value.parts().get(attributes.size())));
    }
    if (!attributes.containsKey("RptEna")) {
      throw new MmsException(
          MmsException.Kind.FAILED, "not-a-control-block", name + " is no report control block");
    }
  }

  static Future<ControlBlock> read(Client client, ObjectName name) {
    return client
        .request(new GetVariableAccessAttributes.ByName(name))
        .compose(
            attributes ->
                Fields.read(client, name)
                    .map(
                        value ->
                            new ControlBlock(
                                client, name, attributes.typeDescription().required(name), value)));
  }

  public static boolean isBuffered(ObjectName name) {
    return name.item().contains("$BR$");
  }

  public boolean isBuffered() {
    return isBuffered(name);
  }

  public Future<ControlBlock> readAgain() {
    return Fields.read(client, name).map(value -> new ControlBlock(client, name, type, value));
  }

  public ObjectName name() {
    return name;
  }

  /** What its reports will carry: an empty RptID means the block's own name. */
  public String rptId() {
    return text("RptID").isEmpty() ? name.toString() : text("RptID");
  }

  public @Nullable ObjectName dataSet() {
    return Reference.dataSet(text("DatSet"));
  }

  public long confRev() {
    return number("ConfRev");
  }

  /** Whether this was its newest entry when it was read. */
  public boolean endsWith(@Nullable Octets entryId) {
    return entryId != null && new Data.OctetString(entryId).equals(attributes.get("EntryID"));
  }

  /** Whether its reports will carry this field. */
  public boolean sends(Report.Option field) {
    return field.isIn(bits("OptFlds"));
  }

  public Future<Void> disable() {
    return write("RptEna", new Data.Bool(false));
  }

  /** Its settings, as users see them. */
  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("block", Reference.dotted(name))
            .put("rptId", rptId())
            .put("confRev", confRev());
    ObjectName dataSet = dataSet();
    if (dataSet != null) {
      json.put("dataSet", Reference.dotted(dataSet));
    }
    json.set("triggers", Json.strings(triggers()));
    json.set(
        "fields",
        Json.strings(Report.Option.CHOSEN.stream().filter(this::sends).map(Spelling::of).toList()));
    return json.put("integrityMillis", number("IntgPd")).put("bufferTimeMillis", number("BufTm"));
  }

  boolean isEnabled() {
    return new Data.Bool(true).equals(attributes.get("RptEna"));
  }

  Set<Trigger> triggers() {
    return Trigger.in(bits("TrgOps"));
  }

  long number(String attribute) {
    return requireNonNullElse(Fields.number(attributes.get(attribute)), 0L);
  }

  String text(String attribute) {
    return attributes.get(attribute) instanceof Data.VisibleString text ? text.value() : "";
  }

  Future<Void> write(String attribute, Data value) {
    return Fields.write(client, Reference.child(name, attribute), value)
        .recover(failure -> failedFuture(MmsException.from(failure).about(attribute)));
  }

  /** Writes what the block can do without. The result says whether the device took it. */
  Future<Boolean> offer(String attribute, Data value) {
    return attributes.containsKey(attribute)
        ? Fields.attempted(write(attribute, value))
        : succeededFuture(false);
  }

  /** Several attributes in one Write. The result says whether the device took the last. */
  Future<Boolean> offer(Map<String, Data> values) {
    return Fields.attempted(
        Fields.write(
                client,
                values.keySet().stream()
                    .map(attribute -> Reference.child(name, attribute))
                    .toList(),
                List.copyOf(values.values()))
            .compose(
                refusals ->
                    refusals
                        .get(values.size() - 1)
                        .map(Future::<Void>failedFuture)
                        .orElse(succeededFuture())));
  }

  private BitString bits(String attribute) {
    return attributes.get(attribute) instanceof Data.BitField bits
        ? bits.value()
        : BitString.parse("");
  }
}
