package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.profile.iec61850.ControlBlock;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.ReportEnabler;
import io.vertx.core.Future;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one IEC 61850 report control block enabled, and knows the members of its reports. */
final class ReportSubscription implements Subscription, ReportEnabler.Receiver {
  private record Route(ControlBlock block, List<Member> members) {}

  private final DeviceConfig.ReportBlock config;
  private final Client client;
  private final Types types;
  private final List<ReportSubscription> siblings;
  private final BiConsumer<String, String> gaps;
  private @Nullable Route route;
  private @Nullable ObjectName lastInstance;
  private ReportEnabler.@Nullable Position position;

  /** {@code siblings} are all of the device's, and {@code gaps} takes a reason and a detail. */
  ReportSubscription(
      DeviceConfig.ReportBlock config,
      Client client,
      Types types,
      List<ReportSubscription> siblings,
      BiConsumer<String, String> gaps) {
    this.config = config;
    this.client = client;
    this.types = types;
    this.siblings = siblings;
    this.gaps = gaps;
  }

  /** The data set's members if the report is this block's; else null. */
  @Nullable List<Member> take(Report report) {
    if (route == null || !same(route.block().rptId(), report.rptId())) {
      return null;
    }
    if (isTaken(report.rptId())
        && !same(route.block().dataSet(), requireNonNullElse(report.dataSet(), ""))) {
      return null;
    }
    if (report.entryId() != null) {
      position = new ReportEnabler.Position(route.block().name(), report.entryId());
    }
    return route.members();
  }

  boolean feedsValueTopics() {
    return config.values();
  }

  @Override
  public String kind() {
    return "report";
  }

  @Override
  public String name() {
    return config.spelling();
  }

  @Override
  public Future<Void> start() {
    return new ReportEnabler(client, config.name(), this).enable();
  }

  @Override
  public Future<Void> stop() {
    return route == null ? succeededFuture() : route.block().disable();
  }

  @Override
  public void onAssociationLost() {
    forget();
  }

  @Override
  public boolean isTaken(String rptId) {
    return sharing(rptId).findAny().isPresent();
  }

  @Override
  public Future<Void> expect(ControlBlock block, ObjectName dataSet) {
    if (sharing(block.rptId())
        .anyMatch(
            other ->
                same(other.dataSet(), block.dataSet())
                    || !other.namesDataSet()
                    || !block.namesDataSet())) {
      return failedFuture(
          new MmsException(
              MmsException.Kind.CONFLICT,
              "report-id-collision",
              "the reports of "
                  + block.name()
                  + " could not be told from another block's: both have the RptID "
                  + block.rptId()));
    }
    return client
        .request(new GetNamedVariableListAttributes.Request(dataSet))
        .compose(
            list -> {
              List<Member> members =
                  list.listOfVariable().stream()
                      .map(listed -> Member.of(listed, Reference::spell))
                      .toList();
              route = new Route(block, members);
              lastInstance = block.name();
              // With the types at hand, the first reports need not wait for them.
              return Futures.settled(
                  members.stream()
                      .map(Member::path)
                      .filter(Objects::nonNull)
                      .map(types::soon)
                      .toList());
            });
  }

  @Override
  public void forget() {
    route = null;
  }

  @Override
  public @Nullable ObjectName lastInstance() {
    return lastInstance;
  }

  @Override
  public boolean isExpected() {
    return route != null;
  }

  @Override
  public ReportEnabler.@Nullable Position position() {
    return position;
  }

  @Override
  public void onResumeRefused() {
    gaps.accept(
        "resume-refused", "the device cannot resume " + name() + " from the last entry received");
  }

  private Stream<ControlBlock> sharing(String rptId) {
    return siblings.stream()
        .filter(other -> other != this)
        .map(other -> other.route)
        .filter(Objects::nonNull)
        .map(Route::block)
        .filter(block -> same(block.rptId(), rptId));
  }

  /** Devices spell references with dots or with $. */
  private static boolean same(String one, String other) {
    return one.equals(other) || one.replace('.', '$').equals(other.replace('.', '$'));
  }
}
