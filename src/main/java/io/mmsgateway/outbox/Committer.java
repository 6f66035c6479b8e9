package io.mmsgateway.outbox;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The outbox's thread: commits whatever has gathered since the last commit, and outlasts a full
 * disk.
 */
final class Committer implements Runnable {
  private static final Logger LOG = Logger.getLogger(Committer.class.getName());

  /** How often progress in publishing is stored when nothing else is. */
  private static final Duration TICK = Duration.ofMillis(100);

  /** Under load, fewer and larger commits leave the processor to the messages. */
  private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(2);

  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration DISK_CHECK = Duration.ofSeconds(10);

  /** One transaction takes no more, so that it fits into the reserve. */
  private static final long SLICE_WEIGHT = 512 << 10;

  final Set<Runnable> listeners = new CopyOnWriteArraySet<>();

  /** Messages that were added, and are neither stored nor dropped yet. */
  final AtomicLong unsettled = new AtomicLong();

  /** Messages that were added, and have been stored or dropped. */
  final AtomicLong settled = new AtomicLong();

  volatile @Nullable Checkpoints checkpoints;
  final AtomicLong dropped = new AtomicLong();
  final AtomicLong publishedId = new AtomicLong();
  volatile LogWriter.Marks marks;
  volatile @Nullable String failure;
  volatile LongConsumer onStored = nanos -> {};

  private final Database database;
  private final LogWriter writer;
  private final Intake intake;
  private final Reserve reserve;
  private boolean rolledBack = true;
  private long startedAt = System.nanoTime();
  private long diskCheckedAt = System.nanoTime();

  Committer(Database database, LogWriter writer, Intake intake, Reserve reserve) {
    this.database = database;
    this.writer = writer;
    this.intake = intake;
    this.reserve = reserve;
    this.marks = writer.marks();
    publishedId.set(marks.publishedId());
  }

  /** Ends when the intake is closed, or the store turns out to be damaged. */
  @Override
  public void run() {
    try {
      boolean last = false;
      while (!last) {
        last = intake.isClosed();
        LockSupport.parkNanos(startedAt + SHORTEST_INTERVAL.toNanos() - System.nanoTime());
        store(intake.take(writer.retention.isShedding() ? Duration.ZERO : TICK));
        checkDisk();
      }
      database.execute("UPDATE log SET clean = 1");
    } catch (SQLException e) {
      failure = String.valueOf(e.getMessage());
      LOG.severe(
          StoreFile.isDamage(e)
              ? "The outbox is damaged; a restart sets it aside: " + e.getMessage()
              : "The last messages could not be stored; the next start announces a gap: "
                  + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void store(Intake.Batch batch) throws SQLException, InterruptedException {
    startedAt = System.nanoTime();
    List<Message> messages = batch.messages();
    long refused = batch.dropped().values().stream().mapToLong(Long::longValue).sum();
    long taken = messages.size() + refused;
    dropped.addAndGet(refused);
    batch
        .dropped()
        .forEach(
            (device, count) ->
                messages.add(
                    Message.gap(
                        device, Drops.body(count, "they came faster than the disk took them"))));
    int from = 0;
    do {
      int to = from;
      long weight = 0;
      while (to < messages.size() && weight < SLICE_WEIGHT) {
        weight += messages.get(to++).weight();
      }
      persist(messages.subList(from, to), weight);
      from = to;
    } while (from < messages.size());
    settled.addAndGet(taken);
    unsettled.addAndGet(-taken);
    if (taken > 0) {
      onStored.accept(System.nanoTime() - batch.since());
    }
  }

  private void persist(List<Message> messages, long weight)
      throws SQLException, InterruptedException {
    if (messages.isEmpty()
        && publishedId.get() == marks.publishedId()
        && !writer.retention.isShedding()) {
      return;
    }
    boolean full = false;
    for (int attempt = 1; ; attempt++) {
      try {
        if (!rolledBack) {
          writer.recover();
          rolledBack = true;
        }
        if (full) {
          makeRoom(weight);
        }
        commit(messages);
        failure = null;
        return;
      } catch (SQLException e) {
        rolledBack = false;
        full = StoreFile.isFull(e);
        if (StoreFile.isDamage(e) || (attempt > 1 && intake.isClosed())) {
          throw e;
        }
        if (attempt > 1) {
          if (failure == null) {
            LOG.severe("Cannot write the outbox, and will keep trying: " + e.getMessage());
          }
          failure = String.valueOf(e.getMessage());
          Thread.sleep(RETRY.toMillis());
        }
      }
    }
  }

  private void makeRoom(long weight) throws SQLException {
    if (!writer.retention.isDiskFull()) {
      LOG.warning("The disk is full; the outbox stops growing, and drops its oldest messages");
    }
    reserve.release();
    database.execute("PRAGMA wal_checkpoint(PASSIVE)");
    // A value is stored twice, and each message has its index entries.
    writer.retention.onFullDisk(3 * weight);
    diskCheckedAt = System.nanoTime();
    while (writer.retention.isShedding()) {
      commit(List.of());
    }
  }

  private void commit(List<Message> messages) throws SQLException {
    dropped.addAndGet(writer.commit(messages, publishedId.get()));
    LogWriter.Marks before = marks;
    marks = writer.marks();
    Checkpoints shared = checkpoints;
    if (shared != null) {
      shared.onStored(messages, marks.lastId());
    }
    if (before.lastId() != marks.lastId() || before.overtakenId() != marks.overtakenId()) {
      listeners.forEach(Runnable::run);
    }
  }

  private void checkDisk() {
    if (writer.retention.isDiskFull() && System.nanoTime() - diskCheckedAt > DISK_CHECK.toNanos()) {
      diskCheckedAt = System.nanoTime();
      if (reserve.adjust()) {
        LOG.info("The disk has room again");
        writer.retention.onDiskFreed();
      }
    }
  }
}
