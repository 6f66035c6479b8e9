package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.journal.ReadJournal;
import io.mmsgateway.mms.journal.ReportJournalStatus;
import io.mmsgateway.outbox.Destination;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Publishes a journal's entries as they come, from the position stored with the last of them. */
final class JournalFollower implements Subscription {
  private static final Logger LOG = Logger.getLogger(JournalFollower.class.getName());
  private static final int PAGE = 500;
  private static final int LONGEST_PAGE = 10_000;

  private final String device;
  private final DeviceConfig.Journal config;
  private final Channel channel;
  private final Destination outbox;
  private final Alarm next;

  /** Counts the stops, so that a read which outlives one is dropped. */
  private int run;

  private boolean failing;

  /** The most entries that the journal can have without one that was not seen. */
  private long accounted = Long.MAX_VALUE;

  JournalFollower(Plant plant, String device, DeviceConfig.Journal config, Channel channel) {
    this.device = device;
    this.config = config;
    this.channel = channel;
    this.outbox = plant.outbox();
    this.next = new Alarm(plant.vertx());
  }

  @Override
  public String kind() {
    return "journal";
  }

  @Override
  public String name() {
    return config.spelling();
  }

  @Override
  public boolean missesWhileDown() {
    return false;
  }

  @Override
  public Future<Void> start() {
    return read(null, null, 1).onSuccess(readable -> next.set(0, this::follow)).mapEmpty();
  }

  @Override
  public Future<Void> stop() {
    onAssociationLost();
    return succeededFuture();
  }

  @Override
  public void onAssociationLost() {
    run++;
    next.cancel();
  }

  private void follow() {
    int thisRun = run;
    String stored = outbox.position(device, MessageKind.JOURNAL, name());
    ReadJournal.Position position = stored == null ? null : JournalQuery.position(stored);
    count()
        .compose(counted -> pageAfter(position).onSuccess(page -> reconcile(counted, page)))
        .compose(
            page ->
                (position == null || page.entries().isEmpty()
                        ? succeededFuture(false)
                        : isGone(position))
                    .map(gone -> run == thisRun && publish(page, gone)))
        .onComplete(
            more -> {
              if (run != thisRun) {
                return;
              }
              if (more.failed() && !failing) {
                LOG.warning(
                    device
                        + ": cannot read the journal "
                        + name()
                        + ", and will keep trying: "
                        + MmsException.from(more.cause()).getMessage());
              }
              failing = more.failed();
              next.set(
                  more.succeeded() && more.result() ? 0 : config.every().toMillis(), this::follow);
            });
  }

  /** Negative where the device does not tell. */
  private Future<Long> count() {
    return channel
        .pool
        .requestOnPrimary(new ReportJournalStatus.Request(config.name()))
        .map(ReportJournalStatus.Response::currentEntries)
        .otherwise(-1L);
  }

  /**
   * An entry with an earlier time than the last, as after a clock was set back, shows only in the
   * count.
   */
  private void reconcile(long counted, JournalPage page) {
    int read = page.entries().size();
    if (counted >= 0 && page.next() == null && counted - read > accounted) {
      outbox.add(
          Message.gap(
              device,
              "journal-out-of-order",
              "the journal "
                  + name()
                  + " has new entries with times before the last one published"));
    }
    // Those just read may have come after they were counted.
    accounted = counted < 0 ? Long.MAX_VALUE : counted + read;
  }

  /** A device may refuse to go on from an entry, above all from one that it no longer has. */
  private Future<JournalPage> pageAfter(ReadJournal.@Nullable Position position) {
    return read(null, position, PAGE)
        .recover(
            failure ->
                position == null || MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : read(position.timeSpecification(), null, LONGEST_PAGE)
                        .map(page -> page.after(position)));
  }

  /** If the last entry that was published has left the journal, later ones may have too. */
  private Future<Boolean> isGone(ReadJournal.Position position) {
    return read(null, null, 1)
        .map(
            oldest ->
                oldest.positions().stream()
                    .anyMatch(
                        first ->
                            JournalPage.compare(
                                    first.timeSpecification(), position.timeSpecification())
                                > 0));
  }

  /** Says whether more are waiting. */
  private boolean publish(JournalPage page, boolean gone) {
    if (gone) {
      outbox.add(
          Message.gap(
              device,
              "journal-overrun",
              "the journal " + name() + " no longer has the last entry that was published"));
    }
    Instant received = Rfc3339.now();
    for (int i = 0; i < page.entries().size(); i++) {
      ObjectNode body = Json.object().put("journal", name()).setAll(page.entries().get(i));
      outbox.add(
          Message.of(device, MessageKind.JOURNAL, name(), received, body)
              .at(JournalQuery.token(page.positions().get(i))));
    }
    return page.next() != null && !page.entries().isEmpty();
  }

  private Future<JournalPage> read(
      @Nullable TimeOfDay from, ReadJournal.@Nullable Position after, int limit) {
    return Futures.attempt(
        () -> JournalPage.read(channel, new JournalQuery(config.name(), from, null, after, limit)));
  }
}
