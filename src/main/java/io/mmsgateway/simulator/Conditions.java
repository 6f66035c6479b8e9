package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Modifier;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ResponseDetail;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.association.Indication;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.event.AlterEventConditionMonitoring;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.DefineEventCondition;
import io.mmsgateway.mms.event.DeleteEventCondition;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EventTime;
import io.mmsgateway.mms.event.GetEventConditionAttributes;
import io.mmsgateway.mms.event.ReportEventConditionStatus;
import io.mmsgateway.mms.event.Transition;
import io.mmsgateway.mms.event.TriggerEvent;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import io.mmsgateway.mms.variable.VariableSpecification;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Event conditions: their states, and the requests that wait for a transition. */
final class Conditions {
  static final class Condition extends Named {
    final ConditionClass kind;
    final long severity;
    long priority = 64;
    @Nullable Long groupPriority;
    boolean enabled = true;
    boolean inSummaries = true;
    @Nullable Long interval;
    @Nullable VariableSpecification variable;

    /** Whether a monitored one is active; null where the device sets it by itself. */
    @Nullable BooleanSupplier source;

    boolean raised;
    ConditionState state = ConditionState.IDLE;
    DisplayEnhancement display = new DisplayEnhancement.NoEnhancement();
    @Nullable EventTime lastActive;
    @Nullable EventTime lastIdle;
    EventTime lastChange = new EventTime.At(TimeOfDay.of(Rfc3339.now()));

    Condition(ObjectName name, ConditionClass kind, long severity) {
      super(name);
      this.kind = kind;
      this.severity = severity;
    }

    @Nullable Boolean enabledIfMonitored() {
      return kind == ConditionClass.MONITORED ? enabled : null;
    }
  }

  private record Waiter(Condition condition, Set<Transition> transitions, Promise<Void> promise) {}

  /** An action can trigger the condition that runs it. */
  private static final int DEEPEST_CHAIN = 8;

  final Registry<Condition> all;

  private final Vmd vmd;
  private final List<Waiter> waiters = new ArrayList<>();
  private int chain;

  Conditions(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.Basic.EVENT_CONDITION);
    Handlers serve = vmd.handlers;
    serve.detailed(DefineEventCondition.Request.class, this::define);
    serve.on(
        DeleteEventCondition.Request.class,
        (peer, request) ->
            new DeleteEventCondition.Response(
                all.delete(candidates(peer, request), this::isInUse).left()));
    serve.detailed(
        GetEventConditionAttributes.Request.class,
        (peer, request, detail) -> attributes(peer, all.get(peer, request.value())));
    serve.on(
        ReportEventConditionStatus.Request.class,
        (peer, request) -> {
          Condition condition = all.get(peer, request.value());
          return new ReportEventConditionStatus.Response(
              condition.state,
              vmd.enrollments.of(condition).size(),
              condition.enabledIfMonitored(),
              condition.lastActive,
              condition.lastIdle);
        });
    serve.detailed(AlterEventConditionMonitoring.Request.class, this::alter);
    serve.on(TriggerEvent.Request.class, new TriggerEvent.Response(), this::trigger);
  }

  /** Adds one of the device's own conditions. */
  Condition add(String name, ConditionClass kind, int severity) {
    return all.add(new Condition(ObjectName.parse(name), kind, severity));
  }

  void set(Condition condition, boolean active) {
    condition.raised = active;
    update(condition);
  }

  /** Looks again at what conditions watch, if anything {@code changed}. */
  void evaluate(boolean changed) {
    if (changed) {
      all.all().forEach(this::update);
    }
  }

  Future<Void> await(Peer peer, Modifier.AttachToEventCondition modifier, Indication indication) {
    Waiter waiter =
        new Waiter(
            all.get(peer, modifier.eventConditionName()),
            modifier.causingTransitions(),
            Promise.promise());
    waiters.add(waiter);
    return vmd.waiting(
        waiter.promise(), indication, modifier.acceptableDelay(), () -> waiters.remove(waiter));
  }

  /** The enhancement, if it is of a kind that the peer takes. */
  static @Nullable DisplayEnhancement shownTo(Peer peer, DisplayEnhancement display) {
    return (display instanceof DisplayEnhancement.Text && peer.has(BuildingBlock.DES))
            || (display instanceof DisplayEnhancement.Index && peer.has(BuildingBlock.DEI))
        ? display
        : null;
  }

  static DisplayEnhancement changed(
      DisplayEnhancement now, DisplayEnhancement.@Nullable Change change) {
    return change == null
        ? now
        : change instanceof DisplayEnhancement given
            ? given
            : new DisplayEnhancement.NoEnhancement();
  }

  private boolean isInUse(Condition condition) {
    return !vmd.enrollments.of(condition).isEmpty()
        || waiters.stream().anyMatch(waiter -> waiter.condition() == condition)
        || !ConditionLists.holding(vmd, condition).isEmpty();
  }

  private void update(Condition condition) {
    boolean active = condition.source == null ? condition.raised : condition.source.getAsBoolean();
    ConditionState next =
        !condition.enabled
            ? ConditionState.DISABLED
            : active ? ConditionState.ACTIVE : ConditionState.IDLE;
    if (next != condition.state && chain < DEEPEST_CHAIN) {
      Transition transition = Transition.between(condition.state, next);
      condition.state = next;
      fire(condition, transition);
    }
  }

  /** A triggered condition has no transition, and tells all its enrollments. */
  private void fire(Condition condition, @Nullable Transition transition) {
    condition.lastChange = new EventTime.At(TimeOfDay.of(Rfc3339.now()));
    if (transition != null && condition.state == ConditionState.ACTIVE) {
      condition.lastActive = condition.lastChange;
    } else if (transition != null && condition.state == ConditionState.IDLE) {
      condition.lastIdle = condition.lastChange;
    }
    chain++;
    try {
      vmd.enrollments.tell(condition, transition);
      List.copyOf(waiters).stream()
          .filter(
              waiter ->
                  waiter.condition() == condition
                      && (transition == null || waiter.transitions().contains(transition)))
          .forEach(waiter -> waiter.promise().tryComplete());
    } finally {
      chain--;
    }
  }

  private void trigger(Peer peer, TriggerEvent.Request request) {
    Condition condition = all.get(peer, request.eventConditionName());
    if (condition.kind != ConditionClass.NETWORK_TRIGGERED || chain >= DEEPEST_CHAIN) {
      throw MmsException.of("service", "object-constraint-conflict");
    }
    condition.priority = requireNonNullElse(request.priority(), condition.priority);
    fire(condition, null);
  }

  private Answer define(
      Peer peer, DefineEventCondition.Request request, @Nullable RequestDetail detail) {
    Condition condition =
        new Condition(request.eventConditionName(), request.conditionClass(), request.severity());
    if ((request.monitoredVariable() != null) != (condition.kind == ConditionClass.MONITORED)) {
      throw Refusals.inconsistent();
    }
    if (request.monitoredVariable() != null) {
      Cell cell = vmd.variables.find(peer, new ListedVariable(request.monitoredVariable(), null));
      if (cell == null || !(cell.type() instanceof TypeDescription.Bool)) {
        throw MmsException.of(
            "definition", cell == null ? "object-undefined" : "type-inconsistent");
      }
      condition.source = () -> cell.read().equals(new Data.Bool(true));
    }
    condition.variable = request.monitoredVariable();
    condition.priority = request.priority();
    condition.interval = request.evaluationInterval();
    condition.inSummaries = Boolean.TRUE.equals(request.alarmSummaryReports());
    if (detail instanceof RequestDetail.OfDefineCondition enhanced) {
      condition.display = enhanced.value();
    }
    all.define(peer, condition);
    return Answer.of(new DefineEventCondition.Response());
  }

  private Answer alter(
      Peer peer, AlterEventConditionMonitoring.Request request, @Nullable RequestDetail detail) {
    Condition condition = all.get(peer, request.eventConditionName());
    if (condition.kind != ConditionClass.MONITORED) {
      throw MmsException.of("access", "object-access-unsupported");
    }
    condition.enabled = requireNonNullElse(request.enabled(), condition.enabled);
    condition.priority = requireNonNullElse(request.priority(), condition.priority);
    condition.inSummaries =
        requireNonNullElse(request.alarmSummaryReports(), condition.inSummaries);
    condition.interval =
        request.evaluationInterval() == null ? condition.interval : request.evaluationInterval();
    condition.display =
        changed(
            condition.display,
            detail instanceof RequestDetail.OfAlterCondition enhanced
                ? enhanced.changeDisplay()
                : null);
    return Answer.of(new AlterEventConditionMonitoring.Response());
  }

  private List<Condition> candidates(Peer peer, DeleteEventCondition.Request request) {
    if (request instanceof DeleteEventCondition.Specific specific) {
      return all.matching(peer, ScopeOfDelete.SPECIFIC, specific.value(), null);
    }
    return request instanceof DeleteEventCondition.Domain domain
        ? all.matching(peer, ScopeOfDelete.DOMAIN, null, domain.value())
        : all.matching(
            peer,
            request instanceof DeleteEventCondition.Vmd
                ? ScopeOfDelete.VMD
                : ScopeOfDelete.AA_SPECIFIC,
            null,
            null);
  }

  private Answer attributes(Peer peer, Condition condition) {
    GetEventConditionAttributes.Monitored monitored =
        condition.variable != null
            ? new GetEventConditionAttributes.VariableReference(condition.variable)
            : new GetEventConditionAttributes.Undefined();
    GetEventConditionAttributes.Detail detail =
        new GetEventConditionAttributes.Detail(
            condition.groupPriority == null
                ? new GetEventConditionAttributes.Undefined()
                : new GetEventConditionAttributes.Priority(condition.groupPriority),
            ConditionLists.holding(vmd, condition),
            shownTo(peer, condition.display) instanceof DisplayEnhancement.Attribute shown
                ? shown
                : new DisplayEnhancement.Absent());
    return new Answer(
        new GetEventConditionAttributes.Response(
            condition.deletable,
            condition.kind,
            condition.priority,
            condition.severity,
            condition.inSummaries,
            condition.kind == ConditionClass.MONITORED ? monitored : null,
            condition.interval,
            condition.accessListFor(peer)),
        peer.has(BuildingBlock.CSPI) ? new ResponseDetail.OfCondition(detail) : null);
  }
}
