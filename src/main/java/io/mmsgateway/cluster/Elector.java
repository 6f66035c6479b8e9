package io.mmsgateway.cluster;

import io.mmsgateway.config.ClusterConfig;
import io.mmsgateway.mms.MmsException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes, renews and releases Leases, on a thread of its own. It never waits for a device. */
final class Elector implements Runnable {
  private static final Logger LOG = Logger.getLogger(Elector.class.getName());

  /** A Lease lasts this many rounds. */
  private static final int ROUNDS = 15;

  private static final int RENEW_ROUNDS = 2;

  volatile Roster roster = Roster.EMPTY;
  volatile @Nullable String failure = "it has not been asked yet";

  private final ClusterConfig config;
  private final List<Shard> shards;
  private final Supplier<Replica> self;
  private final Sightings sightings = new Sightings();
  private final Semaphore news = new Semaphore(0);
  private final Duration round;
  private final Balance balance;
  private @Nullable Leases leases;
  private volatile boolean stopping;

  Elector(ClusterConfig config, List<Shard> shards, Supplier<Replica> self) {
    this.config = config;
    this.shards = shards;
    this.self = self;
    this.round = config.leaseDuration().dividedBy(ROUNDS);
    this.balance = new Balance(shards, sightings, self.get().process(), round);
  }

  /** Something waits to be written. */
  void wake() {
    if (news.availablePermits() == 0) {
      news.release();
    }
  }

  /** The thread ends once every Lease is released, or that has failed. */
  void stop() {
    stopping = true;
    wake();
  }

  @Override
  public void run() {
    long dueAt = System.nanoTime();
    boolean going = true;
    try {
      while (going) {
        boolean due =
            !news.tryAcquire(dueAt - System.nanoTime(), TimeUnit.NANOSECONDS)
                || System.nanoTime() - dueAt > 0;
        dueAt = due ? System.nanoTime() + round.toNanos() : dueAt;
        going = step(due);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (leases != null) {
        leases.close();
      }
    }
  }

  private boolean step(boolean whole) {
    if (stopping) {
      shards.forEach(Shard::leave);
    }
    try {
      leases = leases == null ? new Leases(config) : leases;
      if (whole) {
        survey(leases);
      }
      for (Shard shard : shards) {
        renew(leases, shard);
      }
      if (stopping && shards.stream().allMatch(shard -> shard.state() == Shard.State.ELSEWHERE)) {
        leases.delete(ownLease());
        return false;
      }
      if (whole) {
        compete(leases);
        if (failure != null) {
          LOG.info("The Kubernetes API answers; this is the replica " + config.replica());
        }
        failure = null;
      }
      roster = whole ? Roster.of(sightings, config.leaseDuration()) : roster;
      return true;
    } catch (IOException | RuntimeException e) {
      String reason =
          e instanceof IOException
              ? String.valueOf(e.getMessage())
              : MmsException.from(e).getMessage();
      if (!reason.equals(failure)) {
        LOG.warning("Cannot keep the Leases, and will keep trying: " + reason);
      }
      failure = reason;
      return !stopping;
    }
  }

  private void survey(Leases api) throws IOException {
    long asked = System.nanoTime();
    sightings.take(api.list(), asked);
    String process = self.get().process();
    for (Shard shard : shards) {
      Sightings.Sighting seen = sightings.of(shard.leaseName);
      if (shard.state() != Shard.State.ELSEWHERE
          && (seen == null || !process.equals(seen.lease().holder()))) {
        shard.lose(true);
        shard.move(Shard.State.LEFT, Shard.State.ELSEWHERE);
      }
      // Each of two such replicas has written before it looked, so at least one sees the other.
      shard.move(
          Shard.State.CLAIMED, balance.isCountedOtherwise() ? Shard.State.LEFT : Shard.State.WON);
    }
  }

  private void renew(Leases api, Shard shard) throws IOException {
    Shard.State state = shard.state();
    Sightings.Sighting seen = sightings.of(shard.leaseName);
    boolean left = state == Shard.State.LEFT;
    if (state == Shard.State.ELSEWHERE
        || seen == null
        || !self.get().process().equals(seen.lease().holder())
        || !(left
            || shard.isAwaited()
            || shard.sinceRenewal() > round.toNanos() * RENEW_ROUNDS - round.toNanos() / 2)) {
      return;
    }
    Shard.Renewal renewal = shard.renewal();
    long sentAt = System.nanoTime();
    try {
      if (write(api, shard.leaseName, left ? null : self.get().process(), renewal.notes())
          != null) {
        shard.onRenewed(sentAt);
        renewal.written().complete(null);
        if (left && shard.move(state, Shard.State.ELSEWHERE)) {
          LOG.info("Released shard " + shard.index);
        }
      }
    } finally {
      renewal.written().completeExceptionally(new IOException("the Lease was not written"));
    }
  }

  private void compete(Leases api) throws IOException {
    Replica replica = self.get();
    write(api, ownLease(), replica.process(), replica.toNotes(stopping ? 0 : config.shards()));
    boolean claimed = false;
    for (Shard shard = stopping ? null : balance.toTake();
        shard != null;
        shard = balance.toTake()) {
      Sightings.Sighting seen = sightings.of(shard.leaseName);
      long sentAt = System.nanoTime();
      Leases.Entry lease =
          write(
              api,
              shard.leaseName,
              replica.process(),
              shard.claim(seen == null ? null : seen.lease()));
      if (lease == null) {
        break;
      }
      shard.onClaimed(lease, sentAt, seen != null && seen.lease().holder() != null);
      claimed = true;
    }
    if (claimed) {
      survey(api);
    }
    Shard surplus = balance.toGive();
    if (surplus != null && surplus.leave()) {
      LOG.info("Handing shard " + surplus.index + " to a replica that has fewer");
    }
    for (Sightings.Sighting seen : sightings.all()) {
      if (!Shard.isOne(seen.lease())
          && seen.age().compareTo(seen.lease().duration().multipliedBy(4)) > 0) {
        api.delete(seen.lease().name());
      }
    }
  }

  private Leases.@Nullable Entry write(
      Leases api, String name, @Nullable String holder, Map<String, String> notes)
      throws IOException {
    Leases.Entry lease = api.write(name, sightings.versionOf(name), holder, notes);
    if (lease != null) {
      sightings.take(lease);
    }
    return lease;
  }

  private String ownLease() {
    return config.name() + "-replica-" + self.get().store();
  }
}
