package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.profile.iec61850.Bookmark;
import io.mmsgateway.profile.iec61850.ControlBlock;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.ReportEnabler;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one IEC 61850 report control block enabled, and knows which reports are its own. */
final class ReportSubscription implements Subscription, ReportEnabler.Receiver {
  private static final Logger LOG = Logger.getLogger(ReportSubscription.class.getName());

  private final Vertx vertx;
  private final Channel channel;
  private final Notifications out;
  private final Collection<ReportSubscription> siblings;
  private DeviceConfig.ReportBlock config;
  private @Nullable BlockReports reports;
  private @Nullable Bookmark bookmark;
  private @Nullable ObjectName lastInstance;
  private @Nullable Long refusedSince;
  private Set<String> refused = Set.of();

  /** What has been announced since the last report, so that failed attempts do not repeat it. */
  private final Set<String> announced = new HashSet<>();

  /** {@code siblings} are all of the device's. */
  ReportSubscription(
      Plant plant,
      DeviceConfig.ReportBlock config,
      Channel channel,
      Notifications out,
      Collection<ReportSubscription> siblings) {
    this.vertx = plant.vertx();
    this.config = config;
    this.channel = channel;
    this.out = out;
    this.siblings = siblings;
    String stored = plant.outbox().position(out.device, MessageKind.REPORT, config.spelling());
    bookmark = stored == null ? null : Bookmark.parse(stored);
    lastInstance = bookmark == null ? null : bookmark.instance();
  }

  /** Says whether the report is this block's. */
  boolean take(Report report, LongSupplier size, Instant received) {
    if (reports == null
        || !same(reports.block().rptId(), report.rptId())
        || (isTaken(report.rptId())
            && !Objects.equals(
                reports.block().dataSet(),
                Reference.dataSet(requireNonNullElse(report.dataSet(), ""))))) {
      return false;
    }
    reports.take(report, size, received);
    return true;
  }

  /** The data set that it reports now, or null. */
  @Nullable ObjectName dataSet() {
    return reports == null ? null : reports.block().dataSet();
  }

  /** Whether it reports this data set, which these blocks have, or will once it is active. */
  boolean isFor(ObjectName dataSet, List<ObjectName> blocks) {
    return config.settings().choosesDataSet()
        ? dataSet.equals(config.settings().dataSet())
        : blocks.stream()
            .anyMatch(
                block ->
                    config.names().stream().anyMatch(name -> Reference.isInstance(block, name)));
  }

  /** The blocks that it may take from the next start on. */
  void chooseFrom(List<ObjectName> names) {
    config = config.of(config.spelling(), names);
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
  public boolean missesWhileDown() {
    return !waitsForOwnInstance();
  }

  @Override
  public ObjectNode details() {
    ObjectNode json = reports == null ? Json.object() : reports.block().toJson();
    return reports == null || refused.isEmpty() ? json : json.set("refused", Json.strings(refused));
  }

  @Override
  public Future<Void> start() {
    refusedSince = requireNonNullElse(refusedSince, System.nanoTime());
    return new ReportEnabler(channel.lane(), config.names(), config.settings(), this)
        .enable(lastInstance, waitsForOwnInstance())
        .onSuccess(
            enabled -> {
              refusedSince = null;
              lastInstance = enabled.block().name();
              if (!enabled.refused().isEmpty() && !enabled.refused().equals(refused)) {
                LOG.warning(
                    out.device
                        + ": "
                        + name()
                        + " is enabled, but the device did not take "
                        + String.join(", ", enabled.refused())
                        + " as given");
              }
              refused = enabled.refused();
              if (!enabled.block().isBuffered() && ControlBlock.isBuffered(config.names().get(0))) {
                LOG.warning(
                    out.device
                        + ": "
                        + name()
                        + " has no buffered block free, and is unbuffered until the next connect");
              }
              if (reports != null && config.settings().interrogate() && !enabled.interrogated()) {
                reports.readMembers();
              }
            })
        .onFailure(
            failure -> lastInstance = reports == null ? lastInstance : reports.block().name())
        .mapEmpty();
  }

  @Override
  public Future<Void> stop() {
    return reports == null
        ? succeededFuture()
        : reports.block().disable().onComplete(off -> forget());
  }

  @Override
  public void onAssociationLost() {
    forget();
    refusedSince = null;
  }

  @Override
  public boolean isTaken(String rptId) {
    return sharing(rptId).findAny().isPresent();
  }

  @Override
  public Future<Void> expect(ControlBlock block, int unmet) {
    if (sharing(block.rptId())
        .anyMatch(
            other ->
                Objects.equals(other.dataSet(), block.dataSet())
                    || !other.sends(Report.Option.DATA_SET)
                    || !block.sends(Report.Option.DATA_SET))) {
      return failedFuture(
          new MmsException(
              MmsException.Kind.CONFLICT,
              "report-id-collision",
              "the reports of "
                  + Reference.dotted(block.name())
                  + " could not be told from another block's: both have the RptID "
                  + block.rptId()
                  + "; give one a report-id"));
    }
    return DataSet.read(
            channel.pool::requestOnPrimary, requireNonNullElse(block.dataSet(), block.name()))
        .compose(
            dataSet -> {
              forget();
              reports =
                  new BlockReports(
                      vertx,
                      config,
                      channel,
                      out,
                      block,
                      dataSet,
                      unmet,
                      bookmark,
                      next -> {
                        bookmark = next;
                        announced.clear();
                      });
              // With the types at hand, the first reports need not wait for them.
              return Futures.settled(
                  dataSet.members.stream()
                      .map(Member::path)
                      .filter(Objects::nonNull)
                      .map(channel.types::soon)
                      .toList());
            });
  }

  @Override
  public void forget() {
    if (reports != null) {
      reports.close();
    }
    reports = null;
  }

  @Override
  public boolean expects(ObjectName instance) {
    return reports != null && reports.block().name().equals(instance);
  }

  @Override
  public Future<Void> drained() {
    return requireNonNull(reports).drained();
  }

  @Override
  public @Nullable Bookmark bookmark() {
    return bookmark;
  }

  @Override
  public void gap(String reason, String detail) {
    if (announced.add(detail)) {
      out.gap(reason, detail);
    }
  }

  /** The device keeps the entries meanwhile, and another instance could not resume. */
  private boolean waitsForOwnInstance() {
    return bookmark != null
        && bookmark.entryId() != null
        && refusedSince != null
        && System.nanoTime() - refusedSince < config.settings().reservation().toNanos();
  }

  private Stream<ControlBlock> sharing(String rptId) {
    return siblings.stream()
        .filter(other -> other != this)
        .map(other -> other.reports)
        .filter(Objects::nonNull)
        .map(BlockReports::block)
        .filter(block -> same(block.rptId(), rptId));
  }

  /** Devices spell references with dots or with $. */
  private static boolean same(String one, String other) {
    return one.equals(other)
        || (one.length() == other.length()
            && one.replace('.', '$').equals(other.replace('.', '$')));
  }
}
