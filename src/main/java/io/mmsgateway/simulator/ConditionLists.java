package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.AdditionalError;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.ServiceError.Specific;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.event.AddEventConditionListReference;
import io.mmsgateway.mms.event.AlterEventConditionListMonitoring;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.event.DefineEventConditionList;
import io.mmsgateway.mms.event.DeleteEventConditionList;
import io.mmsgateway.mms.event.GetEventConditionListAttributes;
import io.mmsgateway.mms.event.RemoveEventConditionListReference;
import io.mmsgateway.mms.event.ReportEventConditionListStatus;
import io.mmsgateway.mms.event.ReportEventConditionListStatus.ConditionStatus;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Event condition lists. */
final class ConditionLists {
  private static final ObjectClass CLASS =
      new ObjectClass.CsObjectClass(ObjectClass.Companion.EVENT_CONDITION_LIST);

  private static final class Group extends Named {
    final Set<Conditions.Condition> conditions = new LinkedHashSet<>();
    final Set<Group> groups = new LinkedHashSet<>();

    Group(ObjectName name) {
      super(name);
    }

    /** This list and all below it, each once. */
    Set<Group> closure() {
      Set<Group> found = new LinkedHashSet<>(List.of(this));
      Deque<Group> open = new ArrayDeque<>(found);
      while (!open.isEmpty()) {
        open.removeFirst().groups.stream().filter(found::add).forEach(open::add);
      }
      return found;
    }

    Stream<Conditions.Condition> everyCondition() {
      return closure().stream().flatMap(group -> group.conditions.stream()).distinct();
    }
  }

  private final Vmd vmd;
  private final Registry<Group> all;

  private ConditionLists(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(CLASS);
  }

  static void serve(Vmd vmd) {
    new ConditionLists(vmd).serve(vmd.handlers);
  }

  /** The lists that hold a condition directly. */
  static List<ObjectName> holding(Vmd vmd, Conditions.Condition condition) {
    return requireNonNull(vmd.registries.get(CLASS)).all().stream()
        .filter(list -> ((Group) list).conditions.contains(condition))
        .map(list -> list.name)
        .toList();
  }

  private void serve(Handlers serve) {
    serve.on(
        DefineEventConditionList.Request.class,
        new DefineEventConditionList.Response(),
        (peer, request) ->
            all.define(
                peer,
                add(
                    peer,
                    new Group(request.eventConditionListName()),
                    request.listOfEventConditionName(),
                    request.listOfEventConditionListName(),
                    AdditionalError.DefineEcl::new)));
    serve.on(
        AddEventConditionListReference.Request.class,
        new AddEventConditionListReference.Response(),
        (peer, request) ->
            add(
                peer,
                all.get(peer, request.eventConditionListName()),
                request.listOfEventConditionName(),
                request.listOfEventConditionListName(),
                AdditionalError.AddECLReference::new));
    serve.on(
        RemoveEventConditionListReference.Request.class,
        new RemoveEventConditionListReference.Response(),
        this::remove);
    serve.on(
        DeleteEventConditionList.Request.class,
        new DeleteEventConditionList.Response(),
        (peer, request) -> {
          Group group = all.get(peer, request.value());
          all.delete(group, all.all().stream().anyMatch(other -> other.groups.contains(group)));
        });
    serve.on(
        GetEventConditionListAttributes.Request.class,
        (peer, request) -> {
          Group group = all.get(peer, request.value());
          return new GetEventConditionListAttributes.Response(
              names(group.conditions), peer.has(BuildingBlock.RECL) ? names(group.groups) : null);
        });
    serve.on(ReportEventConditionListStatus.Request.class, this::status);
    serve.on(
        AlterEventConditionListMonitoring.Request.class,
        new AlterEventConditionListMonitoring.Response(),
        this::alter);
  }

  private Group add(
      Peer peer,
      Group group,
      List<ObjectName> conditionNames,
      @Nullable List<ObjectName> listNames,
      Function<ObjectName, AdditionalError> error) {
    List<Conditions.Condition> conditions =
        conditionNames.stream()
            .map(name -> member(peer, group, vmd.conditions.all, name, error))
            .toList();
    List<Group> groups =
        listNames == null
            ? List.of()
            : listNames.stream().map(name -> member(peer, group, all, name, error)).toList();
    group.conditions.addAll(conditions);
    group.groups.addAll(groups);
    return group;
  }

  /** A list must not outlive a member, nor contain itself. */
  private static <T extends Named> T member(
      Peer peer,
      Group group,
      Registry<T> registry,
      ObjectName name,
      Function<ObjectName, AdditionalError> error) {
    T member = registry.find(peer, name);
    boolean shortLived =
        name instanceof ObjectName.AaSpecific && !(group.name instanceof ObjectName.AaSpecific);
    if (member == null
        || shortLived
        || (member instanceof Group inner && inner.closure().contains(group))) {
      throw Refusals.with(
          member == null ? Refusals.missing() : Refusals.inconsistent(),
          new Specific.AdditionalService(error.apply(name)));
    }
    return member;
  }

  private void remove(Peer peer, RemoveEventConditionListReference.Request request) {
    Group group = all.get(peer, request.eventConditionListName());
    List<ObjectName> lists = requireNonNullElse(request.listOfEventConditionListName(), List.of());
    Stream.<AdditionalError.Reference>concat(
            request.listOfEventConditionName().stream()
                .filter(name -> !names(group.conditions).contains(name))
                .map(AdditionalError.EventCondition::new),
            lists.stream()
                .filter(name -> !names(group.groups).contains(name))
                .map(AdditionalError.EventConditionList::new))
        .findFirst()
        .ifPresent(
            absent -> {
              throw Refusals.with(
                  Refusals.missing(),
                  new Specific.AdditionalService(new AdditionalError.RemoveECLReference(absent)));
            });
    group.conditions.removeIf(
        condition -> request.listOfEventConditionName().contains(condition.name));
    group.groups.removeIf(inner -> lists.contains(inner.name));
  }

  private ReportEventConditionListStatus.Response status(
      Peer peer, ReportEventConditionListStatus.Request request) {
    Stream<ConditionStatus> found =
        all.get(peer, request.eventConditionListName())
            .everyCondition()
            .filter(
                condition ->
                    condition.id().compareTo(requireNonNullElse(request.continueAfter(), "")) > 0)
            .sorted(Comparator.comparing(Named::id))
            .map(
                condition ->
                    new ConditionStatus(
                        condition.name,
                        condition.state,
                        vmd.enrollments.of(condition).size(),
                        condition.enabledIfMonitored(),
                        condition.lastActive,
                        condition.lastIdle));
    Pager.Page<ConditionStatus> page =
        peer.page(found, ConditionStatus.class, vmd.behaviour.pageSize);
    return new ReportEventConditionListStatus.Response(page.items(), page.moreFollows());
  }

  private void alter(Peer peer, AlterEventConditionListMonitoring.Request request) {
    for (Conditions.Condition condition :
        all.get(peer, request.eventConditionListName()).everyCondition().toList()) {
      condition.enabled = request.enabled() || condition.kind != ConditionClass.MONITORED;
      if (request.priorityChange() != null) {
        condition.groupPriority =
            request.priorityChange()
                    instanceof AlterEventConditionListMonitoring.PriorityValue priority
                ? priority.value()
                : null;
      }
    }
  }

  private static List<ObjectName> names(Set<? extends Named> objects) {
    return objects.stream().map(object -> object.name).toList();
  }
}
