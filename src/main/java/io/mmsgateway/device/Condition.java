package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.mms.event.AcknowledgeEventNotification;
import io.mmsgateway.mms.event.AlarmAckRule;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.event.EventTime;
import io.mmsgateway.mms.event.GetAlarmSummary;
import io.mmsgateway.mms.event.GetEventConditionAttributes;
import io.mmsgateway.mms.event.ReportEventConditionStatus;
import io.vertx.core.Future;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of one event condition. */
final class Condition {
  final ObjectName name;

  /** Ours, or null while there is none. */
  @Nullable ObjectName enrollment;

  private ConditionState state = ConditionState.IDLE;
  private @Nullable Long severity;
  private @Nullable DisplayEnhancement display;
  private final Map<ConditionState, EventTime> lastTransition = new EnumMap<>(ConditionState.class);

  /** The states whose last transition waits to be acknowledged. */
  private final Set<ConditionState> unacknowledged = EnumSet.noneOf(ConditionState.class);

  /** A new enrollment does not know what was acknowledged through the one before. */
  private final Map<ConditionState, EventTime> acknowledged = new EnumMap<>(ConditionState.class);

  /** Those of {@link #unacknowledged} that only an earlier enrollment was told of. */
  private final Set<ConditionState> inherited = EnumSet.noneOf(ConditionState.class);

  /** Whether the device has told the state since the enrollment. */
  private boolean confirmed;

  /** Tells one transition from the next where the device gives no time. */
  private long transitions;

  Condition(ObjectName name) {
    this.name = name;
  }

  void onAssociationLost() {
    enrollment = null;
    inherited.addAll(unacknowledged);
  }

  void onEnrolled(ObjectName as) {
    enrollment = as;
    confirmed = false;
  }

  /** Whether it may have changed, unseen, before it was enrolled for. */
  boolean isInDoubt() {
    return enrollment != null && !confirmed;
  }

  void take(EventNotification event, @Nullable DisplayEnhancement shown) {
    severity = event.severity();
    display = shown == null ? display : shown;
    if (event.currentState() == null) {
      return;
    }
    state = event.currentState();
    transitions++;
    lastTransition.put(state, event.transitionTime());
    acknowledged.remove(state);
    inherited.remove(state);
    confirmed = true;
    if (state == ConditionState.ACTIVE
        || (state == ConditionState.IDLE
            && event.alarmAcknowledgmentRule() == AlarmAckRule.ACK_ALL)) {
      unacknowledged.add(state);
    }
  }

  void take(GetAlarmSummary.Summary summary) {
    state = summary.currentState();
    confirmed = true;
    severity = summary.severity();
    if (summary.displayEnhancement() != null) {
      display = summary.displayEnhancement().value();
    }
    GetAlarmSummary.Unacknowledged open = summary.unacknowledgedState();
    boolean both = open == GetAlarmSummary.Unacknowledged.BOTH;
    note(
        ConditionState.ACTIVE,
        summary.timeOfLastTransitionToActive(),
        both || open == GetAlarmSummary.Unacknowledged.ACTIVE);
    note(
        ConditionState.IDLE,
        summary.timeOfLastTransitionToIdle(),
        both || open == GetAlarmSummary.Unacknowledged.IDLE);
  }

  /** A status says nothing of acknowledgement, so an activation that is news to us waits for it. */
  void take(ReportEventConditionStatus.Response status) {
    boolean active = status.currentState() == ConditionState.ACTIVE;
    EventTime time = status.timeOfLastTransitionToActive();
    boolean news =
        state != ConditionState.ACTIVE
            || (time != null && !time.equals(lastTransition.get(ConditionState.ACTIVE)));
    state = status.currentState();
    confirmed = true;
    note(
        ConditionState.ACTIVE,
        time,
        unacknowledged.contains(ConditionState.ACTIVE) || (active && news));
    note(
        ConditionState.IDLE,
        status.timeOfLastTransitionToIdle(),
        unacknowledged.contains(ConditionState.IDLE));
  }

  void take(GetEventConditionAttributes.Response attributes) {
    severity = attributes.severity();
  }

  boolean isAlarm() {
    return state == ConditionState.ACTIVE || !unacknowledged.isEmpty();
  }

  boolean hasSeverity() {
    return severity != null;
  }

  /** Lower is more severe. */
  long rank() {
    return requireNonNullElse(severity, Long.MAX_VALUE);
  }

  /** Acknowledges each transition that waits for it, as it is known now. */
  Future<Void> acknowledge(Client client, ObjectName through) {
    long seen = transitions;
    Map<ConditionState, EventTime> times = Map.copyOf(lastTransition);
    return Futures.inTurn(
        List.copyOf(unacknowledged),
        open -> {
          EventTime time = times.getOrDefault(open, new EventTime.Undefined());
          return client
              .request(new AcknowledgeEventNotification.Request(through, open, time))
              .recover(
                  failure ->
                      isUnknownToDevice(open, MmsException.from(failure))
                          ? succeededFuture()
                          : failedFuture(failure))
              .onSuccess(
                  done -> {
                    boolean timed = !(time instanceof EventTime.Undefined);
                    if (timed ? time.equals(lastTransition.get(open)) : transitions == seen) {
                      unacknowledged.remove(open);
                      inherited.remove(open);
                    }
                    if (timed) {
                      acknowledged.put(open, time);
                    }
                  });
        });
  }

  ObjectNode toJson(boolean enrolled) {
    ObjectNode json =
        Json.object().put("condition", name.toString()).put("state", Spelling.of(state));
    if (severity != null) {
      json.put("severity", severity);
    }
    EventJson.putTime(json, lastTransition.get(state));
    EventJson.putDisplay(json, display);
    return json.put("acknowledged", unacknowledged.isEmpty()).put("enrolled", enrolled);
  }

  /**
   * A device may refuse what the present enrollment never had; it must not stay listed for ever.
   */
  private boolean isUnknownToDevice(ConditionState open, MmsException refusal) {
    return inherited.contains(open)
        && open != state
        && refusal.serviceError() != null
        && refusal.kind() != MmsException.Kind.FORBIDDEN;
  }

  private void note(ConditionState to, @Nullable EventTime time, boolean open) {
    if (time != null) {
      lastTransition.put(to, time);
    }
    if (open && (time == null || !time.equals(acknowledged.get(to)))) {
      unacknowledged.add(to);
    } else if (!inherited.contains(to)) {
      unacknowledged.remove(to);
    }
  }
}
