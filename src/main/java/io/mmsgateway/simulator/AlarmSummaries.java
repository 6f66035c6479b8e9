package io.mmsgateway.simulator;

import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.event.AlarmFilter;
import io.mmsgateway.mms.event.ConditionClass;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.GetAlarmEnrollmentSummary;
import io.mmsgateway.mms.event.GetAlarmSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two alarm summaries. */
final class AlarmSummaries {
  private AlarmSummaries() {}

  static void serve(Vmd vmd) {
    vmd.handlers.on(
        GetAlarmSummary.Request.class, (peer, request) -> byCondition(vmd, peer, request.value()));
    vmd.handlers.on(
        GetAlarmEnrollmentSummary.Request.class,
        (peer, request) -> byEnrollment(vmd, peer, request.value()));
  }

  private static GetAlarmSummary.Response byCondition(Vmd vmd, Peer peer, AlarmFilter filter) {
    List<GetAlarmSummary.Summary> found = new ArrayList<>();
    for (Conditions.Condition condition :
        vmd.conditions.all.visibleTo(peer, filter.continueAfter()).toList()) {
      List<Enrollments.Enrolled> enrolled =
          vmd.enrollments.of(condition).stream()
              .filter(one -> !filter.enrollmentsOnly() || one.client == peer)
              .toList();
      boolean active = enrolled.stream().anyMatch(one -> one.activeUnacknowledged);
      boolean idle = enrolled.stream().anyMatch(one -> one.idleUnacknowledged);
      if (!(filter.enrollmentsOnly() && enrolled.isEmpty())
          && passes(filter, condition, active || idle)) {
        GetAlarmSummary.Unacknowledged open =
            GetAlarmSummary.Unacknowledged.values()[(active ? 1 : 0) + (idle ? 2 : 0)];
        found.add(
            new GetAlarmSummary.Summary(
                condition.name,
                condition.severity,
                condition.state,
                open,
                wrapped(Conditions.shownTo(peer, condition.display)),
                condition.lastActive,
                condition.lastIdle));
      }
    }
    Pager.Page<GetAlarmSummary.Summary> page =
        peer.page(found.stream(), GetAlarmSummary.Summary.class, vmd.behaviour.pageSize);
    return new GetAlarmSummary.Response(page.items(), page.moreFollows());
  }

  private static GetAlarmEnrollmentSummary.Response byEnrollment(
      Vmd vmd, Peer peer, AlarmFilter filter) {
    Stream<GetAlarmEnrollmentSummary.Summary> found =
        vmd.enrollments
            .all
            .visibleTo(peer, filter.continueAfter())
            .filter(
                one ->
                    (!filter.enrollmentsOnly() || one.client == peer)
                        && passes(
                            filter,
                            one.condition,
                            one.activeUnacknowledged || one.idleUnacknowledged))
            .map(
                one ->
                    new GetAlarmEnrollmentSummary.Summary(
                        one.name,
                        peer.has(BuildingBlock.TPY) && one.client != peer
                            ? one.client.application()
                            : null,
                        one.condition.severity,
                        one.condition.state,
                        wrapped(one.shownTo(peer)),
                        one.lost,
                        one.rule,
                        one.state(),
                        one.condition.lastActive,
                        one.activeAcknowledged,
                        one.condition.lastIdle,
                        one.idleAcknowledged));
    Pager.Page<GetAlarmEnrollmentSummary.Summary> page =
        peer.page(found, GetAlarmEnrollmentSummary.Summary.class, vmd.behaviour.pageSize);
    return new GetAlarmEnrollmentSummary.Response(page.items(), page.moreFollows());
  }

  private static boolean passes(
      AlarmFilter filter, Conditions.Condition condition, boolean unacknowledged) {
    return condition.kind == ConditionClass.MONITORED
        && condition.inSummaries
        && (!filter.activeAlarmsOnly() || condition.state == ConditionState.ACTIVE)
        && filter.acknowledgementFilter()
            != (unacknowledged
                ? AlarmFilter.Acknowledgement.ACKED
                : AlarmFilter.Acknowledgement.NOT_ACKED)
        && condition.severity >= filter.severityFilter().mostSevere()
        && condition.severity <= filter.severityFilter().leastSevere();
  }

  private static DisplayEnhancement.@Nullable Wrapped wrapped(
      @Nullable DisplayEnhancement display) {
    return display == null ? null : new DisplayEnhancement.Wrapped(display);
  }
}
