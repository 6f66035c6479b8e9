package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueFitter;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Blanks;
import io.mmsgateway.profile.iec61850.ControlModel;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Order;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Termination;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the controls of one channel, each on its primary association and one at a time for
 * each object.
 */
final class Operator {
  private final Vertx vertx;
  private final DeviceConfig config;
  private final Channel channel;
  private final Set<ControlName> busy = new HashSet<>();
  private final Map<ControlRun, ControlName> running = new LinkedHashMap<>();
  private final Map<ControlName, Order.Numbered> selected = new Lru<>(1000);
  private final Map<ControlName, Order.Numbered> operated = new Lru<>(1000);
  private int ctlNum;

  Operator(Vertx vertx, DeviceConfig config, Channel channel) {
    this.vertx = vertx;
    this.config = config;
    this.channel = channel;
  }

  /** Fails where nothing was sent. */
  Future<ControlResult> perform(ControlCall call, Instant deadline) {
    ControlName control = call.control();
    if (!config.writable().allows(control)) {
      throw new MmsException(
          MmsException.Kind.FORBIDDEN,
          "not-writable",
          "writable does not allow " + control + " on " + config.id());
    }
    Lane lane = channel.lane();
    // A cancel is there to interrupt another call.
    boolean exclusive = call.action() != ControlCall.Action.CANCEL;
    if (exclusive && !busy.add(control)) {
      throw new MmsException(
          MmsException.Kind.CONFLICT,
          "control-in-progress",
          "another call on " + control + " has not ended");
    }
    return channel
        .writer
        .inTime(
            type(control)
                .compose(
                    type ->
                        model(control).map(model -> prepare(lane, call, model, type, deadline))))
        .compose(
            run -> {
              running.put(run, control);
              if (exclusive) {
                operated.remove(control);
              }
              return run.run()
                  .onSuccess(
                      result -> {
                        running.remove(run);
                        if (result.outcome().equals("selected")) {
                          selected.put(control, run.order);
                        } else if (call.action() != ControlCall.Action.SELECT
                            && !result.stage().equals("select")) {
                          selected.remove(control);
                          operated.put(control, run.order);
                        }
                      });
            })
        .andThen(
            done -> {
              if (exclusive) {
                busy.remove(control);
              }
            });
  }

  Future<ObjectNode> describe(ControlName control) {
    return type(control)
        .compose(
            type ->
                model(control)
                    .map(
                        model -> {
                          ObjectNode json =
                              Json.object()
                                  .put("control", control.toString())
                                  .put("model", Spelling.of(model))
                                  .put("writable", config.writable().allows(control));
                          TypeDescription value = component(component(type, "Oper"), "ctlVal");
                          return value == null
                              ? json
                              : json.set(
                                  "valueType", Syntaxes.of(TypeDescription.class).toJson(value));
                        }));
  }

  /** Says whether a call was waiting for this report. */
  boolean take(InformationReport report) {
    Termination termination = running.isEmpty() ? null : Termination.of(report);
    return termination != null
        && List.copyOf(running.keySet()).stream().anyMatch(run -> run.take(termination));
  }

  void onAssociationLost() {
    selected.clear();
    operated.clear();
    List.copyOf(running.keySet()).forEach(ControlRun::onAssociationLost);
  }

  private Future<TypeDescription> type(ControlName control) {
    return channel
        .types
        .soon(VariablePath.of(control.name()))
        .map(Types.Known::description)
        .recover(failure -> failedFuture(MmsException.from(failure).about(control)));
  }

  /** Asked each time, since another client can change it. */
  private Future<ControlModel> model(ControlName control) {
    return Fields.read(
            channel.pool::requestOnPrimary, Reference.child(control.under("CF"), "ctlModel"))
        .transform(
            read -> {
              ControlModel model = read.succeeded() ? ControlModel.of(read.result()) : null;
              return model != null
                  ? succeededFuture(model)
                  : failedFuture(
                      (read.failed()
                              ? MmsException.from(read.cause())
                              : new MmsException(
                                  MmsException.Kind.FAILED,
                                  "invalid-value",
                                  "it is none of the five"))
                          .about("the ctlModel of " + control));
            });
  }

  /** Everything that may be sent is checked before anything is. */
  private ControlRun prepare(
      Lane lane, ControlCall call, ControlModel model, TypeDescription type, Instant deadline) {
    if (model == ControlModel.STATUS_ONLY
        || (call.action() == ControlCall.Action.SELECT && !model.selects())) {
      throw new MmsException(
          MmsException.Kind.CONFLICT,
          "wrong-control-model",
          call.control()
              + " is "
              + Spelling.of(model)
              + (model == ControlModel.STATUS_ONLY ? "" : ", and takes no select"));
    }
    Order.Numbered order = number(call);
    List<String> selecting =
        model == ControlModel.SBO_WITH_ENHANCED_SECURITY ? List.of("SBOw") : List.of();
    List<String> services =
        switch (call.action()) {
          case SELECT -> selecting;
          case OPERATE -> List.of("Oper");
          case CANCEL -> List.of("Cancel");
          case PERFORM ->
              Stream.of(
                      selecting,
                      List.of("Oper"),
                      model.selects() && component(type, "Cancel") != null
                          ? List.of("Cancel")
                          : List.<String>of())
                  .flatMap(List::stream)
                  .toList();
        };
    Map<String, Data> values = new HashMap<>();
    for (String service : services) {
      TypeDescription part = component(type, service);
      if (part == null) {
        throw new MmsException(
            MmsException.Kind.NOT_OFFERED,
            "service-not-offered",
            call.control() + " has no " + service);
      }
      try {
        values.put(
            service,
            order.order().value() == null && service.equals("Cancel")
                ? blank(order, part)
                : order.toData(part, fitter()));
      } catch (ValueException e) {
        throw new MmsException(
            MmsException.Kind.DOES_NOT_FIT, "value-does-not-fit", e.getMessage());
      }
    }
    return new ControlRun(vertx, lane, call, model, order, values, deadline);
  }

  /** A cancel must have a value, even where nothing before it had. */
  private Data blank(Order.Numbered order, TypeDescription cancel) {
    return order
        .with(order.order().withValue(Blanks.of(component(cancel, "ctlVal"))))
        .toData(cancel, fitter());
  }

  /** An operate or a cancel has the number and the time of what it follows; some devices insist. */
  private Order.Numbered number(ControlCall call) {
    Order.Numbered earlier =
        running.entrySet().stream()
            .filter(run -> run.getValue().equals(call.control()))
            .map(run -> run.getKey().order)
            .findFirst()
            .orElseGet(() -> selected.get(call.control()));
    if (earlier != null && call.action() == ControlCall.Action.OPERATE) {
      // Under normal security the device never sees the select's fields, and cannot compare.
      if (earlier.order().test() != call.order().test()
          || (earlier.order().value() != null
              && !earlier.order().value().equals(call.order().value()))) {
        throw new MmsException(
            MmsException.Kind.CONFLICT,
            "inconsistent-parameters",
            "value or test differs from the select of "
                + call.control()
                + "; cancel, or select again");
      }
      return earlier.with(call.order());
    }
    Order.Numbered last = earlier == null ? operated.get(call.control()) : earlier;
    if (last != null && call.action() == ControlCall.Action.CANCEL) {
      return last;
    }
    ctlNum = ctlNum % 255 + 1;
    return new Order.Numbered(call.order(), ctlNum, Rfc3339.now());
  }

  private ValueFitter fitter() {
    return new ValueFitter(config.dialer().coding());
  }

  private static @Nullable TypeDescription component(@Nullable TypeDescription type, String name) {
    return type instanceof TypeDescription.Structure structure && structure.indexOf(name) >= 0
        ? ValueJson.partType(type, structure.indexOf(name))
        : null;
  }
}
