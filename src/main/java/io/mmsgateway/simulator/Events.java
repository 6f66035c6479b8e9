package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.event.EventTime;
import io.mmsgateway.mms.event.Transition;
import io.mmsgateway.mms.pdu.UnconfirmedService;

/** Event conditions, and the enrollments that hear of their transitions. */
final class Events {
  /** An event condition. */
  static final class Condition {
    private final ObjectName name;
    private final int severity;
    private ConditionState state = ConditionState.IDLE;

    private Condition(ObjectName name, int severity) {
      this.name = name;
      this.severity = severity;
    }
  }

  record Enrolled(DefineEventEnrollment.Request terms, Condition condition, Peer client) {}

  private final Registry<Condition> conditions;
  private final Registry<Enrolled> enrollments;

  Events(Handlers handlers, Registry<Condition> conditions, Registry<Enrolled> enrollments) {
    this.conditions = conditions;
    this.enrollments = enrollments;
    handlers.on(DefineEventEnrollment.Request.class, this::enroll);
    handlers.on(DeleteEventEnrollment.Request.class, this::delete);
  }

  Condition add(String name, int severity) {
    Condition condition = new Condition(ObjectName.parse(name), severity);
    conditions.put(condition.name, condition);
    return condition;
  }

  void set(Condition condition, boolean active) {
    ConditionState next = active ? ConditionState.ACTIVE : ConditionState.IDLE;
    if (next == condition.state) {
      return;
    }
    Transition transition = Transition.between(condition.state, next);
    condition.state = next;
    EventTime now = new EventTime.At(TimeOfDay.of(Rfc3339.now()));
    for (Enrolled enrolled : enrollments.all()) {
      if (enrolled.condition() == condition
          && enrolled.terms().eventConditionTransitions().contains(transition)) {
        EventNotification notification =
            new EventNotification(
                enrolled.terms().eventEnrollmentName(),
                condition.name,
                condition.severity,
                next,
                now,
                false,
                enrolled.terms().alarmAcknowledgmentRule(),
                null);
        enrolled.client().association().send(new UnconfirmedService.Event(notification));
      }
    }
  }

  /** An enrollment lasts as long as the association that made it. */
  void forget(Peer peer) {
    enrollments.removeIf(enrolled -> enrolled.client() == peer);
  }

  private DefineEventEnrollment.Response enroll(Peer peer, DefineEventEnrollment.Request request) {
    Condition condition = conditions.find(peer, request.eventConditionName());
    ObjectName missing =
        condition == null ? request.eventConditionName() : request.eventActionName();
    if (missing != null) {
      throw MmsException.of(
          ServiceError.of("definition", "object-undefined")
              .with(new ServiceError.Specific.DefineEventEnrollmentError(missing)));
    }
    enrollments.define(
        peer,
        request.eventEnrollmentName(),
        new Enrolled(request, requireNonNull(condition), peer));
    return new DefineEventEnrollment.Response();
  }

  private DeleteEventEnrollment.Response delete(Peer peer, DeleteEventEnrollment.Request request) {
    if (request instanceof DeleteEventEnrollment.Specific specific) {
      specific.value().forEach(name -> enrollments.remove(peer, name));
    } else if (request instanceof DeleteEventEnrollment.Ec ofCondition) {
      Condition condition = conditions.get(peer, ofCondition.value());
      enrollments.removeIf(
          enrolled -> enrolled.client() == peer && enrolled.condition() == condition);
    } else {
      throw MmsException.of("access", "object-non-existent");
    }
    return new DeleteEventEnrollment.Response(0);
  }
}
