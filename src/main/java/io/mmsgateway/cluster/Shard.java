package io.mmsgateway.cluster;

import io.mmsgateway.config.ClusterConfig;
import io.mmsgateway.outbox.Outbox;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * This replica's hold on one shard. The elector and the keeper both move it on, and any thread asks
 * it.
 */
final class Shard {
  static final String COUNT = "shards";
  private static final String INDEX = "shard";
  private static final String POSITIONS = "positions";
  private static final String CHANGES = "changes";
  private static final Logger LOG = Logger.getLogger(Shard.class.getName());

  /** In this order, round and round. Any state with a Lease can skip to LEAVING. */
  enum State {
    ELSEWHERE,
    /** Its Lease is ours, but another replica may be counting the shards differently. */
    CLAIMED,
    WON,
    RUNNING,
    /** Its devices are being stopped. */
    LEAVING,
    /** Its Lease is to be released. */
    LEFT
  }

  /** What is to be written, and who waits for that. */
  record Renewal(Map<String, String> notes, CompletableFuture<Void> written) {}

  final int index;
  final String leaseName;
  private final ClusterConfig config;
  private final Outbox outbox;
  private final Checkpoint checkpoint = new Checkpoint();
  private final BegunChanges changes = new BegunChanges();
  private final Map<String, String> memos = new HashMap<>();
  private CompletableFuture<Void> nextWrite = new CompletableFuture<>();
  private boolean awaited;

  private volatile State state = State.ELSEWHERE;

  /** When the last write that was answered had been sent. Nobody can have seen it before that. */
  private volatile long renewedAt;

  private volatile long firstOwnId;
  private volatile boolean abandoned;
  private volatile boolean lost;

  Shard(int index, ClusterConfig config, Outbox outbox) {
    this.index = index;
    this.leaseName = config.name() + "-shard-" + index;
    this.config = config;
    this.outbox = outbox;
  }

  static boolean isOne(Leases.Entry lease) {
    return indexOf(lease) >= 0 && countOf(lease) > 0;
  }

  static int indexOf(Leases.Entry lease) {
    return NumberUtils.toInt(lease.note(INDEX), -1);
  }

  static int countOf(Leases.Entry lease) {
    return NumberUtils.toInt(lease.note(COUNT), 0);
  }

  State state() {
    return state;
  }

  boolean contains(String device) {
    return ClusterConfig.shardOf(device, config.shards()) == index;
  }

  /** A twentieth of the time is left for clocks that run at different rates. */
  boolean isHeld() {
    return (state == State.RUNNING || state == State.LEAVING)
        && sinceRenewal() < config.leaseDuration().toNanos() / 20 * 19;
  }

  /** A third of the time is left for letting the devices go. */
  boolean isOverdue() {
    return sinceRenewal() > config.leaseDuration().toNanos() / 3 * 2;
  }

  long sinceRenewal() {
    return System.nanoTime() - renewedAt;
  }

  boolean wasAbandoned() {
    return abandoned;
  }

  boolean wasLost() {
    return lost;
  }

  /**
   * What was stored before this tenure may be older than what another owner has published since.
   */
  boolean isCurrent(long messageId) {
    return isHeld() && messageId >= firstOwnId;
  }

  /** The notes that take a Lease over, which keep what its last owner left. */
  Map<String, String> claim(Leases.@Nullable Entry found) {
    Map<String, String> notes =
        new HashMap<>(
            Map.of(INDEX, Integer.toString(index), COUNT, Integer.toString(config.shards())));
    if (found != null && countOf(found) == config.shards()) {
      notes.putAll(found.notes());
    }
    return notes;
  }

  synchronized void onClaimed(Leases.Entry lease, long sentAt, boolean fromHolder) {
    memos.clear();
    memos.putAll(lease.notes());
    try {
      changes.load(lease.note(CHANGES));
      outbox.checkpoints().adopt(Checkpoint.decode(lease.note(POSITIONS)));
    } catch (IllegalArgumentException e) {
      LOG.warning(
          "Cannot read what the last owner left in "
              + leaseName
              + ", so reports may come again: "
              + e.getMessage());
    }
    renewedAt = sentAt;
    abandoned = fromHolder;
    lost = false;
    state = State.CLAIMED;
  }

  /** Says whether it was in the first state. */
  synchronized boolean move(State from, State to) {
    if (state != from) {
      return false;
    }
    if (to == State.RUNNING) {
      firstOwnId = outbox.lastId() + 1;
    }
    state = to;
    return true;
  }

  /** Says whether it had not begun to leave yet. */
  synchronized boolean leave() {
    return move(State.RUNNING, State.LEAVING)
        || move(State.CLAIMED, State.LEFT)
        || move(State.WON, State.LEFT);
  }

  /** Leaves against its will. If the Lease is {@code taken}, nothing more may be sent. */
  synchronized void lose(boolean taken) {
    if (taken) {
      renewedAt = System.nanoTime() - config.leaseDuration().toNanos();
    }
    lost = true;
    if (leave()) {
      LOG.warning(
          "Letting go of shard "
              + index
              + ": "
              + (taken ? "its Lease has another holder" : "its Lease could not be renewed"));
    }
  }

  synchronized boolean isAwaited() {
    return awaited;
  }

  synchronized Renewal renewal() {
    Map<String, String> notes = new HashMap<>(memos);
    notes.put(POSITIONS, checkpoint.encode(outbox.checkpoints().of(this::contains)));
    notes.put(CHANGES, changes.encode());
    Renewal renewal = new Renewal(notes, nextWrite);
    nextWrite = new CompletableFuture<>();
    awaited = false;
    return renewal;
  }

  synchronized String memo(String key) {
    return memos.getOrDefault(key, "");
  }

  synchronized CompletableFuture<Void> setMemo(String key, String value) {
    memos.put(key, value);
    awaited = true;
    return nextWrite.copy();
  }

  void onRenewed(long sentAt) {
    renewedAt = sentAt;
  }

  /** Completes with the next write of the Lease; null if the change has been begun before. */
  synchronized @Nullable CompletableFuture<Void> note(String key) {
    if (!changes.add(key)) {
      return null;
    }
    awaited = true;
    return nextWrite.copy();
  }

  synchronized void forget(String key) {
    changes.remove(key);
  }
}
