package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.vertx.core.Future;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a free instance of a report control block, sets it up and switches it on. */
public final class ReportEnabler {
  private static final Data TRUE = new Data.Bool(true);
  private static final Data OLDEST_ENTRY = new Data.OctetString(Octets.of(new byte[8]));

  /** Whoever will take the reports. */
  public interface Receiver {
    /** Whether another block's reports already come under this ID. */
    boolean isTaken(String rptId);

    /** Called before the block is enabled, since reports can overtake the answer to that. */
    Future<Void> expect(ControlBlock block, int unmet);

    /** The block is not enabled after all. */
    void forget();

    /** Whether this block is still expected, because the answer to enabling it never came. */
    boolean expects(ObjectName instance);

    /** Completes when the device has sent what it had in the buffer. */
    Future<Void> drained();

    @Nullable Bookmark bookmark();

    void gap(String reason, String detail);
  }

  /**
   * A block that is on.
   *
   * @param refused the attributes that are not as they were wanted
   */
  public record Enabled(ControlBlock block, Set<String> refused, boolean interrogated) {}

  private final Client client;
  private final List<ObjectName> names;
  private final ReportSettings wanted;
  private final Receiver receiver;

  /** {@code names} are in order of preference. */
  public ReportEnabler(
      Client client, List<ObjectName> names, ReportSettings wanted, Receiver receiver) {
    this.client = client;
    this.names = names;
    this.wanted = wanted;
    this.receiver = receiver;
  }

  /**
   * Only the instance used last can resume its buffer, so it comes first.
   *
   * @param patient whether to fail rather than leave that instance while it is held, perhaps by our
   *     own last association
   */
  public Future<Enabled> enable(@Nullable ObjectName last, boolean patient) {
    // An unbuffered block that stood in for a buffered one is given up as soon as it can be.
    if (last == null
        || names.stream().noneMatch(name -> Reference.isInstance(last, name))
        || (!ControlBlock.isBuffered(last)
            && ControlBlock.isBuffered(names.get(0))
            && !receiver.expects(last))) {
      return search();
    }
    return ControlBlock.read(client, last)
        .compose(
            block ->
                block.isEnabled() && receiver.expects(last)
                    ? block.disable().compose(off -> block.readAgain())
                    : succeededFuture(block))
        .compose(this::take)
        .recover(
            failure -> {
              MmsException refusal = MmsException.from(failure);
              boolean gone =
                  refusal.kind() == MmsException.Kind.NOT_FOUND
                      || refusal.code().equals("no-data-set");
              return refusal.isUnanswered() || (patient && !gone)
                  ? failedFuture(failure)
                  : search();
            });
  }

  private Future<Enabled> search() {
    return Instances.of(client, names)
        .compose(
            found ->
                takeFirst(found.stream().sorted(Comparator.comparingInt(this::rank)).toList()));
  }

  /**
   * A block that an engineer has given to a client, or given another data set, comes after the
   * others.
   */
  private int rank(ControlBlock block) {
    int assigned = block.number("ResvTms") < 0 ? 3 : 0;
    if (!wanted.choosesDataSet()
        || Objects.equals(DataSets.nameFor(block.name(), wanted), block.dataSet())) {
      return assigned;
    }
    return assigned + (block.dataSet() == null ? 1 : 2);
  }

  private Future<Enabled> takeFirst(List<ControlBlock> blocks) {
    return take(blocks.get(0))
        .recover(
            refusal ->
                blocks.size() == 1 || MmsException.from(refusal).isUnanswered()
                    ? failedFuture(refusal)
                    : takeFirst(blocks.subList(1, blocks.size()))
                        .recover(
                            later ->
                                failedFuture(
                                    MmsException.from(later).code().equals("no-data-set")
                                        ? refusal
                                        : later)));
  }

  private Future<Enabled> take(ControlBlock block) {
    ObjectName dataSet = DataSets.nameFor(block.name(), wanted);
    if (block.isEnabled()) {
      return failedFuture(conflict("control-block-in-use", block, "is enabled by another client"));
    }
    if (dataSet == null && block.dataSet() == null) {
      return failedFuture(
          conflict("no-data-set", block, "has no data set; give it data-set or variables"));
    }
    // A refused reservation decides nothing: older devices have none. RptEna has the last word.
    return reserve(block, true)
        .compose(
            reserved ->
                (dataSet == null
                        ? Future.<Void>succeededFuture()
                        : DataSets.ensure(client, dataSet, wanted.variables()))
                    .compose(exists -> setUp(changes(block)))
                    .compose(
                        enabled ->
                            Objects.equals(block.dataSet(), enabled.block().dataSet())
                                ? succeededFuture(enabled)
                                : DataSets.discard(client, block.dataSet())
                                    .otherwiseEmpty()
                                    .map(enabled))
                    .recover(
                        failure -> {
                          if (MmsException.from(failure).isOutcomeUnknown()) {
                            return failedFuture(failure);
                          }
                          receiver.forget();
                          return (reserved && resumable(block) == null
                                  ? reserve(block, false)
                                  : succeededFuture())
                              .transform(released -> failedFuture(failure));
                        }));
  }

  private Future<Boolean> reserve(ControlBlock block, boolean keep) {
    return block.isBuffered()
        ? block.offer("ResvTms", Fields.signed(keep ? wanted.reservation().toSeconds() : 0))
        : block.offer("Resv", new Data.Bool(keep));
  }

  private Future<Enabled> setUp(BlockChanges changes) {
    ControlBlock block = changes.block();
    Bookmark bookmark = receiver.bookmark();
    if (!changes.costEntries() || (wanted.purge() && bookmark == null)) {
      return changes.apply().compose(now -> enableAsSet(now, false));
    }
    if (bookmark != null && bookmark.unmet() == changes.fingerprint()) {
      // The device has cut these before, and would purge each time that it was asked.
      return enableAsSet(block, false);
    }
    // The entries of a data set that was never ours are of no use.
    boolean ours =
        !changes.values().containsKey("DatSet")
            || (bookmark != null && bookmark.instance().equals(block.name()));
    return (ours ? changes.harmless().apply().compose(this::drain) : succeededFuture(block))
        .compose(drained -> changes(drained).apply())
        .compose(
            now -> {
              boolean purged =
                  changes(now).costly().size() < changes.costly().size()
                      || !now.triggers().equals(block.triggers());
              if (purged) {
                receiver.gap(
                    "buffer-purged",
                    "a new setting has emptied the buffer of "
                        + Reference.dotted(block.name())
                        + "; what had not been read from it is missing");
              }
              return enableAsSet(now, purged);
            });
  }

  /** Takes what the buffer holds, as far as its reports can be told from others. */
  private Future<ControlBlock> drain(ControlBlock block) {
    return switchOn(block, 0, false)
        .compose(on -> receiver.drained())
        .compose(drained -> block.disable())
        .map(block)
        .recover(
            failure ->
                MmsException.from(failure).code().equals("report-id-collision")
                    ? succeededFuture(block)
                    : failedFuture(failure));
  }

  /** Some devices take settings only in the Write that enables. */
  private Future<Enabled> enableAsSet(ControlBlock block, boolean purged) {
    BlockChanges unmet = changes(block);
    if (unmet.values().containsKey("DatSet")) {
      return failedFuture(conflict("data-set-refused", block, "does not take the data set"));
    }
    return (wanted.purge() && receiver.bookmark() == null
            ? block.offer("PurgeBuf", TRUE)
            : succeededFuture())
        .compose(emptied -> switchOn(block, unmet.fingerprint(), purged))
        .map(block)
        .recover(
            failure -> {
              if (unmet.values().isEmpty()
                  || unmet.costEntries()
                  || MmsException.from(failure).isUnanswered()
                  || !receiver.expects(block.name())) {
                return failedFuture(failure);
              }
              Map<String, Data> all = new LinkedHashMap<>(unmet.values());
              all.put("RptEna", TRUE);
              return block
                  .offer(all)
                  .compose(taken -> taken ? block.readAgain() : failedFuture(failure))
                  .compose(now -> receiver.expect(now, 0).map(now));
            })
        .compose(this::interrogate);
  }

  /** {@code purged} says that a gap has told of an emptied buffer already. */
  private Future<Void> switchOn(ControlBlock block, int unmet, boolean purged) {
    Bookmark before = receiver.bookmark();
    Octets entry = resumable(block);
    return receiver
        .expect(block, unmet)
        .compose(
            expected ->
                entry == null
                    ? succeededFuture(false)
                    : block.offer("EntryID", new Data.OctetString(entry)))
        // Else some devices would go on from the last entry that they sent to anyone.
        .compose(
            resumed ->
                (resumed ? succeededFuture() : block.offer("EntryID", OLDEST_ENTRY)).map(resumed))
        .compose(
            resumed -> {
              if (!resumed && !purged && before != null) {
                announce(before, block);
              }
              return block.write("RptEna", TRUE);
            });
  }

  private void announce(Bookmark before, ControlBlock block) {
    String name = Reference.dotted(before.instance());
    if (before.instance().equals(block.name()) && before.confRev() != block.confRev()) {
      receiver.gap(
          "configuration-changed",
          "the ConfRev of "
              + name
              + " went from "
              + before.confRev()
              + " to "
              + block.confRev()
              + "; its data set may be another");
    } else if (ControlBlock.isBuffered(before.instance()) || block.isBuffered()) {
      receiver.gap(
          "resume-refused",
          "the device cannot resume "
              + name
              + " from the last entry received; entries may be missing or come again");
    }
  }

  /** After a new ConfRev the buffer is another, in which the same ID may mean a later entry. */
  private @Nullable Octets resumable(ControlBlock block) {
    Bookmark bookmark = receiver.bookmark();
    return bookmark != null
            && bookmark.instance().equals(block.name())
            && bookmark.confRev() == block.confRev()
        ? bookmark.entryId()
        : null;
  }

  private Future<Enabled> interrogate(ControlBlock block) {
    return (wanted.interrogate() && block.triggers().contains(Trigger.GENERAL_INTERROGATION)
            ? block.offer("GI", TRUE).otherwise(false)
            : succeededFuture(false))
        .map(asked -> new Enabled(block, changes(block).values().keySet(), asked));
  }

  private BlockChanges changes(ControlBlock block) {
    return BlockChanges.of(
        block, wanted, DataSets.nameFor(block.name(), wanted), receiver.isTaken(block.rptId()));
  }

  private static MmsException conflict(String code, ControlBlock block, String detail) {
    return new MmsException(
        MmsException.Kind.CONFLICT, code, Reference.dotted(block.name()) + " " + detail);
  }
}
