package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.variable.GetVariableAccessAttributes;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One instance of a report control block, as it was read. Attributes go by name: editions differ in
 * their order.
 */
public final class ControlBlock {
  private final Client client;
  private final ObjectName name;
  private final Map<String, Data> attributes = new HashMap<>();

  private ControlBlock(Client client, ObjectName name, TypeDescription type, Data value) {
    this.client = client;
    this.name = name;
    if (type instanceof TypeDescription.Structure structure
        && structure.components().size() == value.parts().size()) {
      structure
          .names()
          .forEach(attribute -> attributes.put(attribute, value.parts().get(attributes.size())));
    }
    if (!attributes.containsKey("RptEna")) {
      throw new MmsException(
          Kind.FAILED, "not-a-control-block", name + " is no report control block");
    }
  }

  static Future<ControlBlock> read(Client client, ObjectName name) {
    return client
        .request(new GetVariableAccessAttributes.ByName(name))
        .compose(
            attributes ->
                client
                    .request(Read.of(List.of(ListedVariable.of(name))))
                    .map(
                        read ->
                            new ControlBlock(
                                client,
                                name,
                                attributes.typeDescription().required(name),
                                only(read.listOfAccessResult()).orThrow())));
  }

  public ObjectName name() {
    return name;
  }

  public boolean isBuffered() {
    return name.item().contains("$BR$");
  }

  /** What its reports will carry: an empty RptID means the block's own name. */
  public String rptId() {
    return text("RptID").isEmpty() ? name.toString() : text("RptID");
  }

  /** The data set's name as the device spells it; empty where it has none. */
  public String dataSet() {
    return text("DatSet");
  }

  /** Whether its reports will carry the data set's name. */
  public boolean namesDataSet() {
    return bits("OptFlds").get(Report.Option.DATA_SET.ordinal());
  }

  public Future<Void> disable() {
    return write("RptEna", new Data.Bool(false));
  }

  boolean isEnabled() {
    return new Data.Bool(true).equals(attributes.get("RptEna"));
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  BitString bits(String attribute) {
    return attributes.get(attribute) instanceof Data.BitField bits
        ? bits.value()
        : BitString.parse("");
  }

  /** One attribute to a Write, which every device takes. */
  Future<Void> write(String attribute, Data value) {
    return client
        .request(
            Write.of(List.of(ListedVariable.of(Reference.child(name, attribute))), List.of(value)))
        .compose(
            response -> {
              if (only(response.value()) instanceof Write.Failure failure) {
                return failedFuture(failure.value().toException().about(attribute));
              }
              attributes.put(attribute, value);
              return succeededFuture();
            });
  }

  /** Writes what the block can do without. The result says whether the device took it. */
  Future<Boolean> offer(String attribute, Data value) {
    if (!has(attribute)) {
      return succeededFuture(false);
    }
    return write(attribute, value)
        .map(true)
        .recover(
            failure ->
                MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : succeededFuture(false));
  }

  private String text(String attribute) {
    return attributes.get(attribute) instanceof Data.VisibleString text ? text.value() : "";
  }

  private static <T> T only(List<T> results) {
    if (results.size() != 1) {
      throw new MmsException(
          Kind.FAILED,
          "protocol-error",
          "the device gave " + results.size() + " results for one variable");
    }
    return results.get(0);
  }
}
