package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.association.Indication;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.event.AcknowledgeEventNotification;
import io.mmsgateway.mms.event.AlarmAckRule;
import io.mmsgateway.mms.event.AlterEventEnrollment;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EnrollmentDuration;
import io.mmsgateway.mms.event.EnrollmentState;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.event.EventTime;
import io.mmsgateway.mms.event.GetEventEnrollmentAttributes;
import io.mmsgateway.mms.event.GetEventEnrollmentAttributes.Attributes;
import io.mmsgateway.mms.event.ReportEventEnrollmentStatus;
import io.mmsgateway.mms.event.Transition;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.ScopeOfDelete;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Event enrollments: who hears of transitions, and what they have yet to acknowledge. */
final class Enrollments {
  /** The most actions of one enrollment that may be waiting on their modifiers. */
  private static final int MOST_ACTING = 8;

  static final class Enrolled extends Named {
    final Conditions.Condition condition;
    final Actions.@Nullable Action action;
    final Peer client;
    Set<Transition> transitions = Set.of();
    AlarmAckRule rule = AlarmAckRule.NONE;
    @Nullable DisplayEnhancement display;
    boolean lost;
    boolean activeUnacknowledged;
    boolean idleUnacknowledged;
    @Nullable EventTime activeAcknowledged;
    @Nullable EventTime idleAcknowledged;
    private final Set<Indication> acting = new HashSet<>();

    Enrolled(
        ObjectName name,
        Conditions.Condition condition,
        Actions.@Nullable Action action,
        Peer client) {
      super(name);
      this.condition = condition;
      this.action = action;
      this.client = client;
    }

    EnrollmentState state() {
      if (condition.state == ConditionState.DISABLED || rule == AlarmAckRule.NONE) {
        return EnrollmentState.valueOf(condition.state.name());
      }
      if (condition.state == ConditionState.ACTIVE) {
        return activeUnacknowledged
            ? EnrollmentState.ACTIVE_NO_ACK_A
            : EnrollmentState.ACTIVE_ACKED;
      }
      return activeUnacknowledged
          ? EnrollmentState.IDLE_NO_ACK_A
          : idleUnacknowledged ? EnrollmentState.IDLE_NO_ACK_I : EnrollmentState.IDLE_ACKED;
    }

    @Nullable DisplayEnhancement shownTo(Peer peer) {
      return Conditions.shownTo(peer, requireNonNullElse(display, condition.display));
    }
  }

  final Registry<Enrolled> all;

  private final Vmd vmd;

  Enrollments(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.Basic.EVENT_ENROLLMENT);
    // An enrollment lasts as long as the association that made it.
    vmd.onFarewell(
        peer ->
            all.all().stream().filter(enrolled -> enrolled.client == peer).forEach(all::remove));
    Handlers serve = vmd.handlers;
    serve.detailed(DefineEventEnrollment.Request.class, this::define);
    serve.on(
        DeleteEventEnrollment.Request.class,
        (peer, request) ->
            new DeleteEventEnrollment.Response(
                all.delete(candidates(peer, request), never -> false).left()));
    serve.detailed(AlterEventEnrollment.Request.class, this::alter);
    serve.on(
        ReportEventEnrollmentStatus.Request.class,
        (peer, request) -> {
          Enrolled enrolled = all.get(peer, request.value());
          return new ReportEventEnrollmentStatus.Response(
              enrolled.transitions,
              enrolled.lost,
              EnrollmentDuration.CURRENT,
              enrolled.rule,
              enrolled.state());
        });
    serve.on(GetEventEnrollmentAttributes.Request.class, this::attributes);
    serve.on(
        AcknowledgeEventNotification.Request.class,
        new AcknowledgeEventNotification.Response(),
        this::acknowledge);
  }

  /** Those of a condition, or of an action. */
  List<Enrolled> of(Named conditionOrAction) {
    return all.all().stream()
        .filter(
            enrolled ->
                enrolled.condition == conditionOrAction || enrolled.action == conditionOrAction)
        .toList();
  }

  /**
   * Makes the condition, action and enrollment of a monitored program, and returns what deletes
   * them.
   */
  Runnable monitor(
      Peer peer, ObjectName name, BooleanSupplier running, ConfirmedRequest<?> report) {
    if (Stream.of(vmd.conditions.all, vmd.actions.all, all)
        .anyMatch(registry -> registry.find(peer, name) != null)) {
      throw MmsException.of("definition", "object-exists");
    }
    Conditions.Condition condition =
        vmd.conditions.add(name.toString(), ConditionClass.MONITORED, 64);
    condition.source = running;
    condition.inSummaries = false;
    Actions.Action action = vmd.actions.all.add(new Actions.Action(name, Call.of(report)));
    all.add(new Enrolled(name, condition, action, peer)).transitions =
        Set.of(Transition.ACTIVE_TO_IDLE);
    return () -> {
      of(condition).forEach(all::remove);
      vmd.actions.all.remove(action);
      vmd.conditions.all.remove(condition);
    };
  }

  /** With no transition, the condition was triggered. */
  void tell(Conditions.Condition condition, @Nullable Transition transition) {
    for (Enrolled enrolled : of(condition)) {
      if (transition == null || enrolled.transitions.contains(transition)) {
        enrolled.activeUnacknowledged |=
            transition != null
                && condition.state == ConditionState.ACTIVE
                && enrolled.rule != AlarmAckRule.NONE;
        enrolled.idleUnacknowledged |=
            transition != null
                && condition.state == ConditionState.IDLE
                && enrolled.rule == AlarmAckRule.ACK_ALL;
        notifyClient(enrolled, transition == null ? null : condition.state, condition.lastChange);
      }
    }
  }

  private void notifyClient(Enrolled enrolled, @Nullable ConditionState state, EventTime time) {
    Consumer<EventNotification.@Nullable ActionResult> send =
        result -> {
          EventNotification event =
              new EventNotification(
                  enrolled.name,
                  enrolled.condition.name,
                  enrolled.condition.severity,
                  state,
                  time,
                  enrolled.lost,
                  state == null ? null : enrolled.rule,
                  result);
          DisplayEnhancement display = enrolled.shownTo(enrolled.client);
          enrolled.lost =
              !enrolled
                  .client
                  .association()
                  .send(
                      new Pdu.Unconfirmed(
                          new UnconfirmedService.Event(event),
                          display == null ? null : new Pdu.OfEvent(display)));
        };
    Actions.Action action = enrolled.action;
    if (action == null) {
      send.accept(null);
    } else if (enrolled.acting.size() == MOST_ACTING) {
      enrolled.lost = true;
    } else {
      Indication work = new Indication(action.call);
      enrolled.acting.add(work);
      vmd.execute(enrolled.client, work)
          .onComplete(
              done -> {
                enrolled.acting.remove(work);
                send.accept(
                    new EventNotification.ActionResult(
                        action.name,
                        done.succeeded()
                            ? new EventNotification.Success(
                                done.result().response(), done.result().detail())
                            : new EventNotification.Failure(
                                work.modifierPosition(),
                                MmsException.from(done.cause()).toServiceError())));
              });
    }
  }

  private Answer define(
      Peer peer, DefineEventEnrollment.Request request, @Nullable RequestDetail detail) {
    if (request.clientApplication() != null
        && !request.clientApplication().equals(peer.application())) {
      throw MmsException.of("applicationReference", "application-unreachable");
    }
    Enrolled enrolled =
        new Enrolled(
            request.eventEnrollmentName(),
            existing(vmd.conditions.all, peer, request.eventConditionName()),
            request.eventActionName() == null
                ? null
                : existing(vmd.actions.all, peer, request.eventActionName()),
            peer);
    enrolled.transitions = request.eventConditionTransitions();
    enrolled.rule = request.alarmAcknowledgmentRule();
    enrolled.display =
        detail instanceof RequestDetail.OfDefineEnrollment enhanced ? enhanced.value() : null;
    // An alarm that is already up has not been acknowledged by this client.
    enrolled.activeUnacknowledged =
        enrolled.condition.state == ConditionState.ACTIVE && enrolled.rule != AlarmAckRule.NONE;
    all.define(peer, enrolled);
    return Answer.of(new DefineEventEnrollment.Response());
  }

  private static <T extends Named> T existing(Registry<T> registry, Peer peer, ObjectName name) {
    T object = registry.find(peer, name);
    if (object == null) {
      throw MmsException.of(
          "definition",
          "object-undefined",
          new ServiceError.Specific.DefineEventEnrollmentError(name));
    }
    return object;
  }

  private Answer alter(
      Peer peer, AlterEventEnrollment.Request request, @Nullable RequestDetail detail) {
    Enrolled enrolled = all.get(peer, request.eventEnrollmentName());
    enrolled.transitions =
        requireNonNullElse(request.eventConditionTransitions(), enrolled.transitions);
    enrolled.rule = requireNonNullElse(request.alarmAcknowledgmentRule(), enrolled.rule);
    if (detail instanceof RequestDetail.OfAlterEnrollment enhanced) {
      enrolled.display =
          Conditions.changed(
              requireNonNullElse(enrolled.display, enrolled.condition.display),
              enhanced.changeDisplay());
    }
    return Answer.of(
        new AlterEventEnrollment.Response(
            new AlterEventEnrollment.State(enrolled.state()), enrolled.condition.lastChange));
  }

  /** It must name the transition that was last made to that state. */
  private void acknowledge(Peer peer, AcknowledgeEventNotification.Request request) {
    Enrolled enrolled = all.get(peer, request.eventEnrollmentName());
    boolean active = request.acknowledgedState() == ConditionState.ACTIVE;
    if (request.acknowledgedState() == ConditionState.DISABLED
        || !request
            .timeOfAcknowledgedTransition()
            .equals(active ? enrolled.condition.lastActive : enrolled.condition.lastIdle)) {
      throw Refusals.wrongState();
    }
    EventTime now = new EventTime.At(TimeOfDay.of(Rfc3339.now()));
    if (active) {
      enrolled.activeUnacknowledged = false;
      enrolled.activeAcknowledged = now;
    } else {
      enrolled.idleUnacknowledged = false;
      enrolled.idleAcknowledged = now;
    }
  }

  private List<Enrolled> candidates(Peer peer, DeleteEventEnrollment.Request request) {
    if (request instanceof DeleteEventEnrollment.Specific specific) {
      return all.matching(peer, ScopeOfDelete.SPECIFIC, specific.value(), null);
    }
    Named owner =
        request instanceof DeleteEventEnrollment.Ec condition
            ? vmd.conditions.all.get(peer, condition.value())
            : vmd.actions.all.get(peer, ((DeleteEventEnrollment.Ea) request).value());
    return of(owner).stream().filter(enrolled -> enrolled.client == peer).toList();
  }

  private GetEventEnrollmentAttributes.Response attributes(
      Peer peer, GetEventEnrollmentAttributes.Request request) {
    Predicate<Enrolled> wanted =
        switch (request.scopeOfRequest()) {
          case SPECIFIC ->
              enrolled ->
                  request.eventEnrollmentNames() != null
                      && request.eventEnrollmentNames().contains(enrolled.name);
          case CLIENT ->
              enrolled ->
                  request.clientApplication() == null
                      ? enrolled.client == peer
                      : enrolled.client.application().equals(request.clientApplication());
          case EC -> enrolled -> enrolled.condition.name.equals(request.eventConditionName());
          case EA ->
              enrolled ->
                  enrolled.action != null && enrolled.action.name.equals(request.eventActionName());
        };
    Stream<Attributes> found =
        all.visibleTo(peer, request.continueAfter())
            .filter(wanted)
            .map(
                enrolled ->
                    new Attributes(
                        enrolled.name,
                        new GetEventEnrollmentAttributes.EventCondition(enrolled.condition.name),
                        enrolled.action == null
                            ? null
                            : new GetEventEnrollmentAttributes.EventAction(enrolled.action.name),
                        peer.has(BuildingBlock.TPY) && enrolled.client != peer
                            ? enrolled.client.application()
                            : null,
                        enrolled.deletable,
                        GetEventEnrollmentAttributes.EnrollmentClass.NOTIFICATION,
                        EnrollmentDuration.CURRENT,
                        null,
                        null,
                        enrolled.shownTo(peer),
                        enrolled.accessListFor(peer)));
    Pager.Page<Attributes> page = peer.page(found, Attributes.class, vmd.behaviour.pageSize);
    return new GetEventEnrollmentAttributes.Response(page.items(), page.moreFollows());
  }
}
