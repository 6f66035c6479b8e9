package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.profile.iec61850.Report.Option;
import io.vertx.core.Future;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a free instance of a report control block and switches it on. */
public final class ReportEnabler {
  private static final int MAX_INSTANCE = 99;
  private static final int RESERVATION_SECONDS = 60;

  /** Data change, quality change and general interrogation. */
  private static final BitString TRIGGERS = BitString.parse("011001");

  private static final Data TRUE = new Data.Bool(true);
  private static final Set<Option> WANTED =
      EnumSet.of(
          Option.SEQUENCE_NUMBER,
          Option.TIME_STAMP,
          Option.REASON,
          Option.DATA_SET,
          Option.CONF_REVISION);

  /** A place in one instance's buffer. The ID is opaque. */
  public record Position(ObjectName instance, Octets entryId) {}

  /** Whoever will take the reports. */
  public interface Receiver {
    /** Whether another block's reports already come under this ID. */
    boolean isTaken(String rptId);

    /** Called before the block is enabled, since reports can overtake the answer to that. */
    Future<Void> expect(ControlBlock block, ObjectName dataSet);

    /** The block could not be enabled after all. */
    void forget();

    /** The instance used last, or null. */
    @Nullable ObjectName lastInstance();

    /** Whether that instance is still expected, because the answer to enabling it never came. */
    boolean isExpected();

    /** The last entry received, or null. */
    @Nullable Position position();

    /** The buffer cannot be taken up where it was left. */
    void onResumeRefused();
  }

  private final Client client;
  private final ObjectName configured;
  private final Receiver receiver;

  public ReportEnabler(Client client, ObjectName configured, Receiver receiver) {
    this.client = client;
    this.configured = configured;
    this.receiver = receiver;
  }

  public Future<Void> enable() {
    ObjectName last = receiver.lastInstance();
    // Only the instance used last can resume its buffer, and it may still be reserved for us.
    return last == null
        ? search()
        : ControlBlock.read(client, last)
            .<Void>compose(
                block ->
                    block.isEnabled() && receiver.isExpected() ? succeededFuture() : take(block))
            .recover(
                failure ->
                    MmsException.from(failure).isUnanswered() ? failedFuture(failure) : search());
  }

  private Future<Void> search() {
    return ControlBlock.read(client, configured)
        .transform(
            read ->
                read.succeeded()
                    ? take(read.result())
                    : isMissing(read.cause())
                        ? searchIndexed(1, read.cause())
                        : failedFuture(read.cause()));
  }

  private Future<Void> searchIndexed(int index, Throwable lastRefusal) {
    if (index > MAX_INSTANCE) {
      return failedFuture(lastRefusal);
    }
    return ControlBlock.read(
            client, configured.withItem(configured.item() + (index < 10 ? "0" : "") + index))
        .transform(
            read -> {
              if (read.failed()) {
                return failedFuture(isMissing(read.cause()) ? lastRefusal : read.cause());
              }
              return take(read.result())
                  .recover(
                      refusal ->
                          MmsException.from(refusal).isUnanswered()
                              ? failedFuture(refusal)
                              : searchIndexed(index + 1, refusal));
            });
  }

  private Future<Void> take(ControlBlock block) {
    if (block.isEnabled()) {
      return failedFuture(
          new MmsException(
              Kind.CONFLICT,
              "control-block-in-use",
              block.name() + " is enabled by another client"));
    }
    ObjectName dataSet;
    try {
      dataSet = ObjectName.parse(block.dataSet().replace('.', '$'));
    } catch (IllegalArgumentException e) {
      return failedFuture(
          new MmsException(Kind.CONFLICT, "no-data-set", block.name() + " has no data set"));
    }
    // A refused reservation decides nothing: older devices have none. RptEna has the last word.
    return (block.isBuffered()
            ? block.offer("ResvTms", new Data.Signed(BigInteger.valueOf(RESERVATION_SECONDS)))
            : block.offer("Resv", TRUE))
        .compose(reserved -> configure(block))
        .compose(configured -> receiver.expect(block, dataSet))
        .compose(expected -> resume(block))
        .compose(
            resumed ->
                block
                    .write("RptEna", TRUE)
                    .onSuccess(
                        enabled -> {
                          if (!resumed) {
                            receiver.onResumeRefused();
                          }
                        }))
        .onFailure(
            failure -> {
              if (!MmsException.from(failure).isOutcomeUnknown()) {
                receiver.forget();
              }
            })
        .compose(enabled -> block.offer("GI", TRUE))
        .mapEmpty();
  }

  private Future<Boolean> configure(ControlBlock block) {
    Set<Option> options = EnumSet.copyOf(WANTED);
    if (block.isBuffered()) {
      options.addAll(List.of(Option.BUFFER_OVERFLOW, Option.ENTRY_ID));
    }
    BitString fields =
        BitString.of(Option.values().length, bit -> options.contains(Option.values()[bit]));
    BitString had = block.bits("TrgOps");
    BitString triggers = BitString.of(TRIGGERS.length(), bit -> had.get(bit) || TRIGGERS.get(bit));
    // Changing the triggers purges a buffer, so a buffered block keeps any that it has.
    boolean triggered =
        triggers.equals(had) || (block.isBuffered() && IntStream.range(1, 5).anyMatch(had::get));
    return (fields.equals(block.bits("OptFlds"))
            ? succeededFuture(true)
            : block.offer("OptFlds", new Data.BitField(fields)))
        .compose(
            done ->
                triggered
                    ? succeededFuture(true)
                    : block.offer("TrgOps", new Data.BitField(triggers)))
        .compose(
            done ->
                receiver.isTaken(block.rptId())
                    ? block.offer("RptID", new Data.VisibleString(block.name().toString()))
                    : succeededFuture(true));
  }

  /** Says whether nothing can have been missed by starting here. */
  private Future<Boolean> resume(ControlBlock block) {
    Position position = receiver.position();
    if (position == null || !block.isBuffered()) {
      return succeededFuture(true);
    }
    return block.name().equals(position.instance())
        ? block.offer("EntryID", new Data.OctetString(position.entryId()))
        : succeededFuture(false);
  }

  private static boolean isMissing(Throwable failure) {
    return MmsException.from(failure).kind() == Kind.NOT_FOUND;
  }
}
