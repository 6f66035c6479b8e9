package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.profile.iec61850.Bookmark;
import io.mmsgateway.profile.iec61850.ControlBlock;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.Segments;
import io.mmsgateway.profile.iec61850.Trigger;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the reports of one enabled control block into messages. It lasts as long as the block stays
 * enabled.
 */
final class BlockReports {
  /** A device that has sent nothing for this long has emptied its buffer. */
  private static final Duration QUIET = Duration.ofSeconds(1);

  /** A block that is never quiet is taken to have caught up after this. */
  private static final Duration LONGEST_REPLAY = Duration.ofSeconds(30);

  private final Vertx vertx;
  private final DeviceConfig.ReportBlock config;
  private final Promise<Void> drained = Promise.promise();
  private final Channel channel;
  private final Notifications out;
  private final int unmet;
  private final Consumer<Bookmark> onBookmark;
  private final Segments segments = new Segments();
  private ControlBlock block;
  private DataSet dataSet;
  private ReportTopics topics;
  private @Nullable Bookmark last;
  private @Nullable String checked;
  private long reports;
  private long firstAt;
  private long lastAt;
  private boolean replaying = true;
  private boolean closed;

  BlockReports(
      Vertx vertx,
      DeviceConfig.ReportBlock config,
      Channel channel,
      Notifications out,
      ControlBlock block,
      DataSet dataSet,
      int unmet,
      @Nullable Bookmark last,
      Consumer<Bookmark> onBookmark) {
    this.vertx = vertx;
    this.config = config;
    this.channel = channel;
    this.out = out;
    this.block = block;
    this.dataSet = dataSet;
    this.unmet = unmet;
    this.last = last;
    this.onBookmark = onBookmark;
    this.topics = new ReportTopics(vertx, dataSet, channel, out.topics);
  }

  ControlBlock block() {
    return block;
  }

  /** Completes at the entry that was the newest, or once the device has been quiet for long. */
  Future<Void> drained() {
    long deadline = System.nanoTime() + LONGEST_REPLAY.toNanos();
    Futures.repeat(
            () -> {
              long before = reports;
              return vertx
                  .timer(2 * QUIET.toMillis())
                  .map(
                      waited ->
                          reports > before
                              && !drained.future().isComplete()
                              && deadline - System.nanoTime() > 0);
            })
        .onComplete(quiet -> drained.tryComplete());
    return drained.future();
  }

  /** In place of a general interrogation that the block does not offer. */
  void readMembers() {
    if (config.values()) {
      topics.refresh();
    }
  }

  /** The segments of an entry that is cut off come again, or are covered by the gap of the loss. */
  void close() {
    closed = true;
    drained.tryFail(
        new MmsException(
            MmsException.Kind.FAILED,
            "association-lost",
            "the association ended while the buffer was being read"));
    topics.close();
  }

  void take(Report report, LongSupplier size, Instant received) {
    if (segments.passes(report)) {
      takeWhole(report, size, received);
      return;
    }
    for (Segments.Joined joined : segments.add(report, size)) {
      if (!joined.whole()) {
        out.gap(
            "unreadable-notification",
            "segments of a report of " + config.spelling() + " are missing");
      }
      takeWhole(joined.report(), joined::octets, received);
    }
  }

  private void takeWhole(Report report, LongSupplier size, Instant received) {
    long now = System.nanoTime();
    boolean first = reports++ == 0;
    firstAt = first ? now : firstAt;
    replaying &=
        first || (now - lastAt < QUIET.toNanos() && now - firstAt < LONGEST_REPLAY.toNanos());
    lastAt = now;
    Bookmark bookmark =
        new Bookmark(
            block.name(),
            block.isBuffered() ? report.entryId() : null,
            requireNonNullElse(report.confRev(), block.confRev()),
            unmet);
    boolean moved = !bookmark.equals(last);
    // Some devices resume at the entry that they are given, not after it.
    if (first
        && !moved
        && bookmark.entryId() != null
        && report.members().stream()
            .noneMatch(member -> member.reasons().contains(Trigger.GENERAL_INTERROGATION))) {
      return;
    }
    last = bookmark;
    onBookmark.accept(bookmark);
    if (!drained.future().isComplete() && block.endsWith(bookmark.entryId())) {
      drained.complete();
    }
    if (report.bufferOverflow()) {
      out.gap(
          "buffer-overflow", "the buffer of " + config.spelling() + " overflowed in the device");
    }
    boolean replayed = replaying;
    out.offer(
        size,
        () ->
            (fits(report) ? succeededFuture() : readDataSetAgain(report))
                .transform(known -> publish(report, received, moved ? bookmark : null, replayed)));
  }

  private boolean fits(Report report) {
    return report.dataSetSize() == dataSet.members.size()
        && (report.confRev() == null || report.confRev() == block.confRev());
  }

  private Future<?> readDataSetAgain(Report report) {
    String misfit = report.confRev() + " " + report.dataSetSize();
    if (misfit.equals(checked) || closed) {
      return succeededFuture();
    }
    checked = misfit;
    return block
        .readAgain()
        .compose(
            now ->
                DataSet.read(
                        channel.pool::requestOnPrimary,
                        requireNonNullElse(now.dataSet(), requireNonNull(block.dataSet())))
                    .onSuccess(
                        members -> {
                          if (now.confRev() != block.confRev()) {
                            out.send(
                                Message.gap(
                                    out.device,
                                    "configuration-changed",
                                    "the ConfRev of "
                                        + config.spelling()
                                        + " went from "
                                        + block.confRev()
                                        + " to "
                                        + now.confRev()
                                        + "; its data set may be another"));
                            channel.forgetAll();
                          }
                          block = now;
                          dataSet = members;
                          topics.close();
                          topics = new ReportTopics(vertx, members, channel, out.topics);
                        }));
  }

  private Future<Void> publish(
      Report report, Instant received, @Nullable Bookmark bookmark, boolean replayed) {
    boolean named = fits(report);
    List<Member> members =
        report.members().stream()
            .map(member -> named ? dataSet.members.get(member.index()) : stranger(member))
            .toList();
    return out.samples
        .of(members, report.members().stream().map(Report.Member::value).toList(), received)
        .map(
            read -> {
              Map<Integer, Sample> samples = new LinkedHashMap<>();
              for (int i = 0; i < read.size(); i++) {
                samples.put(report.members().get(i).index(), read.get(i));
              }
              Map<Integer, Sample> stamped = named ? dataSet.stamp(samples) : samples;
              ArrayNode values =
                  Json.array(
                      report.members(),
                      member -> {
                        ObjectNode json = requireNonNull(stamped.get(member.index())).toJson();
                        return member.reasons().isEmpty()
                            ? json
                            : json.set("reasons", Json.strings(member.reasons()));
                      });
              boolean mayBeOld = block.isBuffered() && topics.mayBeOld(stamped, replayed);
              ObjectNode body =
                  Json.object()
                      .put("block", Reference.dotted(block.name()))
                      .setAll(report.header());
              Message message =
                  out.report(
                      config.spelling(),
                      (mayBeOld ? body.put("mayBeOld", true) : body).set("values", values),
                      received);
              out.send(bookmark == null ? message : message.at(bookmark.toString()));
              if (named && config.values()) {
                topics.onReport(stamped, mayBeOld);
              }
              return null;
            });
  }

  /**
   * A member of another revision of the data set goes by what the report itself says, or by
   * position.
   */
  private Member stranger(Report.Member member) {
    Member placed = Member.at(requireNonNullElse(block.dataSet(), block.name()), member.index());
    try {
      return member.reference() == null
          ? placed
          : Member.of(
              VariablePath.parse(member.reference().replace('(', '[').replace(')', ']'))
                  .toListed());
    } catch (IllegalArgumentException e) {
      return placed;
    }
  }
}
