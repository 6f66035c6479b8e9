package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.profile.iec61850.AddCause;
import io.mmsgateway.profile.iec61850.ControlModel;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Termination;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One controllable data object, in any of the four models. */
final class IedControl {
  private static final long MOVING_MILLIS = 100;
  private static final long USUAL_SELECTION_MILLIS = 30_000;

  private final Ied ied;
  private final ControlName name;
  private @Nullable Peer holder;
  private @Nullable Data selection;
  private long selectionTimer = -1;
  private @Nullable Runnable abort;

  private IedControl(Ied ied, ControlName name) {
    this.ied = ied;
    this.name = name;
  }

  static void serveAll(Ied ied) {
    ied.nodes.forEach(
        (variable, node) -> {
          ControlName name = ControlName.of(variable);
          if (name != null && name.name().equals(variable) && node.find("Oper$ctlVal") != null) {
            new IedControl(ied, name).serve(node);
          }
        });
  }

  private void serve(IedNode services) {
    services.children.forEach(
        (service, node) -> {
          if (service.equals("SBO")) {
            node.onRead =
                () ->
                    new Data.VisibleString(
                        model() == ControlModel.SBO_WITH_NORMAL_SECURITY
                                && ied.vmd.variables.caller != null
                                && select(ied.vmd.variables.caller.peer(), null) == null
                            ? name.name().toString()
                            : "");
          } else if (!node.isLeaf()) {
            node.onWrite = value -> write(node, value);
          }
        });
    ied.vmd.onFarewell(
        peer -> {
          if (peer == holder) {
            deselect();
          }
        });
  }

  private @Nullable DataAccessError write(IedNode service, Data value) {
    Peer peer = requireNonNull(ied.vmd.variables.caller).peer();
    // The node holds the request, so that its fields can be had by name.
    service.set(value, new ArrayList<>());
    AddCause cause =
        model() == ControlModel.STATUS_ONLY
            ? AddCause.NOT_SUPPORTED
            : switch (service.name) {
              case "SBOw" ->
                  model() != ControlModel.SBO_WITH_ENHANCED_SECURITY
                      ? AddCause.NOT_SUPPORTED
                      : select(peer, service);
              case "Oper" -> operate(peer, service);
              default -> cancel(peer);
            };
    if (cause != null) {
      tell(peer, service.name, null, lastApplError(service, cause));
    }
    return cause == null ? null : DataAccessError.ACCESS_DENIED;
  }

  private @Nullable AddCause select(Peer peer, @Nullable IedNode request) {
    AddCause cause =
        abort != null
            ? AddCause.COMMAND_ALREADY_IN_EXECUTION
            : holder != null
                ? AddCause.OBJECT_ALREADY_SELECTED
                : request == null ? null : check(request);
    if (cause == null) {
      holder = peer;
      selection = request == null ? null : parameters(request);
      long millis = number(Reference.child(name.under("CF"), "sboTimeout"));
      selectionTimer =
          ied.vmd.vertx.setTimer(
              millis > 0 ? millis : USUAL_SELECTION_MILLIS, unused -> deselect());
    }
    return cause;
  }

  private @Nullable AddCause operate(Peer peer, IedNode request) {
    if (abort != null || (model().selects() && holder != peer)) {
      return abort != null
          ? AddCause.COMMAND_ALREADY_IN_EXECUTION
          : holder == null ? AddCause.OBJECT_NOT_SELECTED : AddCause.LOCKED_BY_OTHER_CLIENT;
    }
    AddCause cause =
        selection != null && !selection.equals(parameters(request))
            ? AddCause.INCONSISTENT_PARAMETERS
            : check(request);
    deselect();
    Data value = field(request, "ctlVal");
    if (cause == null && !model().terminates()) {
      IedProcess.apply(ied, name, value);
    } else if (cause == null) {
      Data oper = request.value();
      Data stuck = lastApplError(request, AddCause.TIME_LIMIT_OVER);
      Data cancelled = lastApplError(request, AddCause.ABORTION_BY_CANCEL);
      Set<Behaviour.Habit> habits = ied.vmd.behaviour.habits;
      long timer =
          habits.contains(Behaviour.Habit.NO_TERMINATION)
              ? -1
              : ied.vmd.vertx.setTimer(
                  MOVING_MILLIS,
                  unused -> {
                    abort = null;
                    if (!habits.contains(Behaviour.Habit.STUCK_SWITCHES)) {
                      IedProcess.apply(ied, name, value);
                    }
                    tell(
                        peer,
                        "Oper",
                        oper,
                        habits.contains(Behaviour.Habit.STUCK_SWITCHES) ? stuck : null);
                  });
      abort =
          () -> {
            ied.vmd.vertx.cancelTimer(timer);
            tell(peer, "Oper", oper, cancelled);
          };
    }
    return cause;
  }

  private @Nullable AddCause cancel(Peer peer) {
    if (holder != null && holder != peer) {
      return AddCause.LOCKED_BY_OTHER_CLIENT;
    }
    AddCause cause = holder == null && abort == null ? AddCause.OBJECT_NOT_SELECTED : null;
    deselect();
    if (abort != null) {
      abort.run();
      abort = null;
    }
    return cause;
  }

  private @Nullable AddCause check(IedNode request) {
    long behaviour = number(name.name().withItem(node() + "$ST$Beh$stVal"));
    boolean testing = behaviour == 3 || behaviour == 4;
    if (field(request, "Test").equals(new Data.Bool(true)) != testing
        && !name.name().item().endsWith("$Mod")) {
      return AddCause.BLOCKED_BY_MODE;
    }
    Data value = field(request, "ctlVal");
    IedNode status = ied.nodes.get(Reference.child(name.under("ST"), "stVal"));
    if (status == null || !status.basicType.equals("Dbpos") || !(value instanceof Data.Bool on)) {
      return null;
    }
    IedNode enabled =
        ied.nodes.get(
            name.name()
                .withItem(
                    node().replace("CSWI", "CILO")
                        + (on.value() ? "$ST$EnaCls$stVal" : "$ST$EnaOpn$stVal")));
    if (field(request, "Check") instanceof Data.BitField checks
        && checks.value().get(1)
        && enabled != null
        && enabled.value().equals(new Data.Bool(false))) {
      return AddCause.BLOCKED_BY_INTERLOCKING;
    }
    return status.value().equals(IedProcess.position(on.value()))
        ? AddCause.POSITION_REACHED
        : null;
  }

  /** What must be the same in a select and its operate. */
  private Data parameters(IedNode request) {
    return new Data.Structure(
        request.children.values().stream()
            .filter(
                part ->
                    !part.name.equals("T")
                        || ied.vmd.behaviour.habits.contains(Behaviour.Habit.SAME_TIME))
            .map(IedNode::value)
            .toList());
  }

  private void deselect() {
    ied.vmd.vertx.cancelTimer(selectionTimer);
    holder = null;
    selection = null;
  }

  private Data lastApplError(IedNode request, AddCause cause) {
    return new Data.Structure(
        List.of(
            new Data.VisibleString(name.service(request.name).toString()),
            Fields.signed(0),
            field(request, "origin"),
            field(request, "ctlNum"),
            Fields.signed(cause.ordinal())));
  }

  private void tell(Peer peer, String service, @Nullable Data request, @Nullable Data error) {
    Map<ObjectName, Data> values = new LinkedHashMap<>();
    if (error != null) {
      values.put(Termination.LAST_APPL_ERROR, error);
    }
    if (request != null) {
      values.put(name.service(service), request);
    }
    peer.association()
        .send(
            Pdu.Unconfirmed.of(
                new UnconfirmedService.Report(
                    new InformationReport(
                        new VariableAccessSpecification.ListOfVariable(
                            values.keySet().stream().map(ListedVariable::of).toList()),
                        values.values().stream()
                            .<AccessResult>map(AccessResult.Success::new)
                            .toList()))));
  }

  private ControlModel model() {
    return requireNonNullElse(
        ControlModel.of(Fields.signed(number(Reference.child(name.under("CF"), "ctlModel")))),
        ControlModel.STATUS_ONLY);
  }

  private String node() {
    return name.name().item().substring(0, name.name().item().indexOf('$'));
  }

  /** 0 where there is none. */
  private long number(ObjectName variable) {
    IedNode node = ied.nodes.get(variable);
    return node == null ? 0 : requireNonNullElse(Fields.number(node.value()), 0L);
  }

  private static Data field(IedNode request, String name) {
    IedNode field = request.children.get(name);
    return field == null ? new Data.Bool(false) : field.value();
  }
}
