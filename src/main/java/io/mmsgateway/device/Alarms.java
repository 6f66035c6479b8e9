package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.event.AlarmFilter;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.event.GetAlarmSummary;
import io.mmsgateway.mms.event.GetEventConditionAttributes;
import io.mmsgateway.mms.event.ReportEventConditionStatus;
import io.vertx.core.Future;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of the conditions that the gateway follows: from notifications, and by asking. */
final class Alarms {
  private final Client client;
  private final Map<ObjectName, Condition> followed = new HashMap<>();

  /** {@code client} sends on the primary association, so answers keep their order with events. */
  Alarms(Client client) {
    this.client = client;
  }

  Condition follow(ObjectName name) {
    return followed.computeIfAbsent(name, Condition::new);
  }

  void onEvent(EventNotification event, @Nullable DisplayEnhancement display) {
    Condition condition = followed.get(event.eventConditionName());
    // A caller may have an enrollment of their own for it.
    if (condition != null
        && (condition.enrollment == null
            || condition.enrollment.item().equals(event.eventEnrollmentName().item()))) {
      condition.take(event, display);
    }
  }

  void onAssociationLost() {
    followed.values().forEach(Condition::onAssociationLost);
  }

  /** Learns of transitions that were missed, so that the list is true if the device is lost. */
  Future<?> catchUp() {
    return followed.values().stream().anyMatch(Condition::isInDoubt) ? list() : succeededFuture();
  }

  /** As the device has them now, with those of its summary that are not followed. */
  Future<ObjectNode> list() {
    Map<ObjectName, Condition> found = new HashMap<>();
    Function<GetAlarmSummary.Summary, ObjectName> take =
        summary -> {
          ObjectName name = summary.eventConditionName();
          found
              .computeIfAbsent(name, key -> followed.getOrDefault(key, new Condition(key)))
              .take(summary);
          return name;
        };
    return Pager.<ObjectName>all(
            after ->
                client
                    .request(new GetAlarmSummary.Request(everything(after)))
                    .map(
                        page ->
                            new Pager.Page<>(
                                page.listOfAlarmSummary().stream().map(take).toList(),
                                page.moreFollows())),
            name -> name)
        .recover(
            failure ->
                followed.isEmpty() || MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : succeededFuture())
        .compose(
            summarised -> {
              // A device need not offer the summary, nor have each condition in it.
              List<Condition> rest =
                  followed.values().stream().filter(one -> !found.containsKey(one.name)).toList();
              Set<ObjectName> unconfirmed = new HashSet<>();
              found.putAll(followed);
              return Futures.inTurn(rest, one -> ask(one, unconfirmed))
                  .map(asked -> toJson(found.values(), unconfirmed));
            });
  }

  ObjectNode lastKnown() {
    return toJson(followed.values(), followed.keySet()).put("stale", true);
  }

  Future<Void> acknowledge(ObjectName name, Client sender) {
    Condition condition = followed.get(name);
    return condition != null && condition.isInDoubt()
        ? list().compose(asked -> acknowledgeAsKnown(name, sender))
        : acknowledgeAsKnown(name, sender);
  }

  private Future<Void> acknowledgeAsKnown(ObjectName name, Client sender) {
    Condition condition = followed.get(name);
    if (condition == null || condition.enrollment == null) {
      throw new MmsException(
          MmsException.Kind.NOT_FOUND,
          "not-enrolled",
          "the gateway is not enrolled for " + name + "; its events setting says what for");
    }
    if (!condition.isAlarm()) {
      throw new MmsException(
          MmsException.Kind.CONFLICT,
          "no-alarm",
          name + " is neither active nor waiting to be acknowledged");
    }
    return condition.acknowledge(sender, condition.enrollment);
  }

  private Future<?> ask(Condition condition, Set<ObjectName> unconfirmed) {
    return client
        .request(new ReportEventConditionStatus.Request(condition.name))
        .andThen(
            status -> {
              if (status.succeeded()) {
                condition.take(status.result());
              } else if (MmsException.from(status.cause()).kind() == MmsException.Kind.NOT_FOUND
                  && condition.enrollment == null) {
                followed.remove(condition.name);
              } else {
                unconfirmed.add(condition.name);
              }
            })
        .compose(
            status ->
                condition.isAlarm() && !condition.hasSeverity()
                    ? client
                        .request(new GetEventConditionAttributes.Request(condition.name))
                        .onSuccess(condition::take)
                    : succeededFuture())
        .recover(
            failure ->
                MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : succeededFuture());
  }

  private ObjectNode toJson(Collection<Condition> conditions, Set<ObjectName> unconfirmed) {
    return Json.object(
        "alarms",
        Json.array(
            conditions.stream()
                .filter(Condition::isAlarm)
                .sorted(
                    Comparator.comparingLong(Condition::rank)
                        .thenComparing(one -> one.name.toString()))
                .toList(),
            one -> {
              ObjectNode json = one.toJson(one.enrollment != null);
              return unconfirmed.contains(one.name) ? json.put("stale", true) : json;
            }));
  }

  private static AlarmFilter everything(@Nullable ObjectName after) {
    return new AlarmFilter(
        false, false, AlarmFilter.Acknowledgement.ALL, new AlarmFilter.Severities(0, 127), after);
  }
}
