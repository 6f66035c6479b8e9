package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.config.EventSource;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.event.AlarmAckRule;
import io.mmsgateway.mms.event.DefineEventEnrollment;
import io.mmsgateway.mms.event.DeleteEventEnrollment;
import io.mmsgateway.mms.event.GetEventConditionListAttributes;
import io.mmsgateway.mms.event.Transition;
import io.mmsgateway.mms.vmd.GetNameList;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/**
 * Enrolls for every transition of the event conditions that one entry of the configuration means.
 */
final class Enrollments implements Subscription {
  private static final int MAX_CONDITIONS = 100_000;

  private final Pool pool;
  private final Client client;
  private final String owner;
  private final EventSource source;
  private final Alarms alarms;
  private final List<Condition> enrolled = new ArrayList<>();

  /**
   * {@code owner} tells this gateway's enrollments from another's, and is the same after a restart.
   */
  Enrollments(Pool pool, String owner, EventSource source, Alarms alarms) {
    this.pool = pool;
    this.client = pool::requestOnPrimary;
    this.owner = owner;
    this.source = source;
    this.alarms = alarms;
  }

  @Override
  public String kind() {
    return "event";
  }

  @Override
  public String name() {
    return source.name().toString();
  }

  /** A condition that the device refuses costs no other. */
  @Override
  public Future<Void> start() {
    List<MmsException> refusals = new ArrayList<>();
    return conditions()
        .compose(
            names -> {
              if (names.isEmpty() || names.size() > MAX_CONDITIONS) {
                throw new MmsException(
                    MmsException.Kind.NOT_FOUND,
                    names.isEmpty() ? "no-match" : "too-many-names",
                    name() + " stands for " + names.size() + " event conditions");
              }
              return Futures.inTurn(
                  names,
                  name ->
                      enroll(alarms.follow(name))
                          .recover(
                              failure -> {
                                refusals.add(MmsException.from(failure).about(name));
                                return MmsException.from(failure).isUnanswered()
                                    ? failedFuture(failure)
                                    : succeededFuture();
                              }));
            })
        .compose(done -> refusals.isEmpty() ? succeededFuture() : failedFuture(refusals.get(0)));
  }

  @Override
  public Future<Void> stop() {
    return Futures.settled(
        enrolled.stream()
            .map(condition -> condition.enrollment)
            .filter(Objects::nonNull)
            .map(this::delete)
            .toList());
  }

  @Override
  public void onAssociationLost() {
    enrolled.clear();
  }

  private Future<Collection<ObjectName>> conditions() {
    if (source.isList()) {
      return members(ObjectName.parse(name()));
    }
    if (source.name().isLiteral()) {
      return succeededFuture(List.of(ObjectName.parse(name())));
    }
    Browser browser =
        new Browser(pool, new ObjectClass.BasicObjectClass(ObjectClass.Basic.EVENT_CONDITION));
    int slash = source.name().start().indexOf('/');
    return (slash < 0
            ? browser.everywhere(name -> true)
            : browser.in(new GetNameList.DomainSpecific(name().substring(0, slash))))
        .map(
            listing ->
                listing.names().stream()
                    .filter(source.name()::matches)
                    .map(ObjectName::parse)
                    .toList());
  }

  /** With those of the lists in it. */
  private Future<Collection<ObjectName>> members(ObjectName list) {
    Set<ObjectName> found = new LinkedHashSet<>();
    Set<ObjectName> seen = new HashSet<>(Set.of(list));
    Deque<ObjectName> unread = new ArrayDeque<>(seen);
    return Futures.repeat(
            () ->
                client
                    .request(new GetEventConditionListAttributes.Request(unread.removeFirst()))
                    .map(
                        answer -> {
                          found.addAll(answer.listOfEventConditionName());
                          if (answer.listOfEventConditionListName() != null) {
                            answer.listOfEventConditionListName().stream()
                                .filter(seen::add)
                                .forEach(unread::add);
                          }
                          if (found.size() + seen.size() > MAX_CONDITIONS) {
                            throw new MmsException(
                                MmsException.Kind.FAILED,
                                "too-many-names",
                                list + " has more than " + MAX_CONDITIONS + " members");
                          }
                          return !unread.isEmpty();
                        }))
        .map(found);
  }

  /**
   * An association-specific enrollment ends with its association, so it cannot leak. Where the
   * device has none, the name is the same each time, so one that was left behind is replaced.
   */
  private Future<Void> enroll(Condition condition) {
    if (condition.enrollment != null) {
      return succeededFuture();
    }
    String identifier =
        "GW_"
            + UUID.nameUUIDFromBytes((owner + "/" + condition.name).getBytes(UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 12);
    return enroll(condition, new ObjectName.AaSpecific(identifier))
        .recover(
            failure ->
                MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : enroll(condition, new ObjectName.VmdSpecific(identifier)));
  }

  private Future<Void> enroll(Condition condition, ObjectName name) {
    DefineEventEnrollment.Request define =
        new DefineEventEnrollment.Request(
            name,
            condition.name,
            EnumSet.allOf(Transition.class),
            AlarmAckRule.SIMPLE,
            source.action(),
            null);
    return client
        .request(define)
        .recover(
            failure ->
                MmsException.from(failure).code().equals("object-exists")
                    ? delete(name).compose(deleted -> client.request(define))
                    : failedFuture(failure))
        .onSuccess(
            defined -> {
              condition.onEnrolled(name);
              enrolled.add(condition);
            })
        .mapEmpty();
  }

  private Future<Void> delete(ObjectName name) {
    return client.request(new DeleteEventEnrollment.Specific(List.of(name))).mapEmpty();
  }
}
