package io.mmsgateway.cluster;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.config.ClusterConfig;
import io.mmsgateway.config.OwnCertificate;
import io.mmsgateway.device.Devices;
import io.mmsgateway.device.Ownership;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Daemons;
import io.mmsgateway.outbox.Digests;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Witness;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** This replica among the others. Any thread may call it. */
public final class Cluster implements Ownership, Witness, AutoCloseable {
  private static final Duration CHECK = Duration.ofMillis(50);
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(8);

  /** Called on the keeper's thread. */
  public interface Listener {
    /** Their devices have stopped. {@code lost} if that was not by choice. */
    void onLeft(List<Integer> shards, boolean lost);

    /** Its devices have been started. */
    default void onTaken(int shard) {}
  }

  private final ClusterConfig config;
  private final Outbox outbox;
  private final List<Shard> shards;
  private final String process;

  /** Only its digest is in the Lease, so reading Leases does not let anyone pass for a replica. */
  private final String token = UUID.randomUUID().toString();

  private final ScheduledExecutorService keeper =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("shards"));
  private volatile @Nullable Thread electing;
  private volatile @Nullable ScheduledFuture<?> keeping;
  private volatile boolean closing;
  private volatile @Nullable Elector elector;

  public Cluster(ClusterConfig config, Outbox outbox) {
    this.config = config;
    this.outbox = outbox;
    this.shards =
        IntStream.range(0, config.shards())
            .mapToObj(index -> new Shard(index, config, outbox))
            .toList();
    this.process = config.replica() + "_" + UUID.randomUUID();
  }

  /**
   * Before anything is published: from here on the outbox speaks only for the devices of this
   * replica.
   */
  public void attach(Devices devices) {
    outbox.ledger().witness(this);
    // Of a device that is gone from the configuration, only the clearing is still to come.
    outbox.retainOnly(
        stored ->
            shardOf(stored.message().device()).isCurrent(stored.id())
                || (stored.message().clears()
                    && !devices.configured().contains(stored.message().device())));
  }

  /** Once the others can call it at {@code url}. */
  public synchronized void start(
      URI url, @Nullable OwnCertificate certificate, Devices devices, Listener listener) {
    if (keeper.isShutdown()) {
      return;
    }
    String store = outbox.stream().substring(0, 12);
    String digest = Digests.of(token);
    Elector started =
        new Elector(
            config,
            shards,
            () -> new Replica(process, config.replica(), store, url, digest, digests(certificate)));
    elector = started;
    electing = Daemons.named("leases").newThread(started);
    electing.start();
    keeping =
        keeper.scheduleWithFixedDelay(
            new Keeper(shards, devices, outbox, listener, started::wake),
            0,
            CHECK.toMillis(),
            TimeUnit.MILLISECONDS);
  }

  /** Whether a replica says that it shows this certificate. */
  public boolean isOfReplica(X509Certificate certificate) {
    return roster().replicas().stream()
        .anyMatch(replica -> replica.certificates().contains(digest(certificate)));
  }

  public ClusterConfig config() {
    return config;
  }

  public String token() {
    return token;
  }

  public boolean isSelf(Replica replica) {
    return replica.process().equals(process);
  }

  /** Empty once the API has been out of reach for as long as a Lease lasts. */
  public Roster roster() {
    Elector now = elector;
    return now == null || System.nanoTime() - now.roster.validUntil() > 0
        ? Roster.EMPTY
        : now.roster;
  }

  /** Why the API's last answer was none, or null. */
  public @Nullable String failure() {
    Elector now = elector;
    return now == null ? "it has not been asked yet" : now.failure;
  }

  /** False once only a restart can help. */
  public boolean isRunning() {
    ScheduledFuture<?> now = keeping;
    return now == null || closing || (!now.isDone() && requireNonNull(electing).isAlive());
  }

  public List<Integer> owned() {
    return shards.stream()
        .filter(shard -> shard.state() == Shard.State.RUNNING)
        .map(shard -> shard.index)
        .toList();
  }

  /** What an owner of the shard has noted; empty if none has. */
  public String memo(int shard, String key) {
    return shards.get(shard).memo(key);
  }

  /** Completes once it is in the shard's Lease, or fails within a third of its duration. */
  public CompletableFuture<Void> setMemo(int shard, String key, String value) {
    CompletableFuture<Void> written = shards.get(shard).setMemo(key, value);
    requireNonNull(elector).wake();
    return written.orTimeout(config.leaseDuration().toMillis() / 3, TimeUnit.MILLISECONDS);
  }

  @Override
  public boolean wants(String device) {
    return shardOf(device).state() == Shard.State.RUNNING;
  }

  @Override
  public boolean holds(String device) {
    return shardOf(device).isHeld();
  }

  @Override
  public boolean wasAbandoned(String device) {
    return shardOf(device).wasAbandoned();
  }

  @Override
  public CompletableFuture<Void> note(String device, String key) {
    if (!wants(device)) {
      return CompletableFuture.failedFuture(Devices.unowned(device));
    }
    CompletableFuture<Void> written = shardOf(device).note(key);
    if (written == null) {
      return CompletableFuture.failedFuture(
          new MmsException(
                  MmsException.Kind.CONFLICT,
                  "answer-not-kept",
                  "the first request with this key went to an earlier owner of " + device)
              .withUnknownOutcome());
    }
    requireNonNull(elector).wake();
    return written
        .orTimeout(config.leaseDuration().toMillis() / 3, TimeUnit.MILLISECONDS)
        .exceptionally(
            failure -> {
              forget(device, key);
              throw new MmsException(
                  MmsException.Kind.NOT_CONNECTED,
                  "store-unavailable",
                  "the key cannot be stored in the Lease of " + device);
            });
  }

  @Override
  public void forget(String device, String key) {
    shardOf(device).forget(key);
  }

  /** Hands every shard over. It blocks. */
  @Override
  public synchronized void close() {
    closing = true;
    try {
      if (electing != null) {
        requireNonNull(elector).stop();
        electing.join(keeper.isShutdown() ? 1 : STOP_TIMEOUT.toMillis());
        electing.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    keeper.shutdown();
  }

  private Shard shardOf(String device) {
    return shards.get(ClusterConfig.shardOf(device, shards.size()));
  }

  private static List<String> digests(@Nullable OwnCertificate certificate) {
    return certificate == null
        ? List.of()
        : certificate.recent().stream().map(Cluster::digest).toList();
  }

  private static String digest(X509Certificate certificate) {
    return Digests.of(certificate.getPublicKey().getEncoded());
  }
}
