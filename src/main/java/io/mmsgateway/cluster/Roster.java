package io.mmsgateway.cluster;

import io.mmsgateway.config.ClusterConfig;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Who is there and who owns what, as last seen.
 *
 * @param validUntil by {@link System#nanoTime}
 */
public record Roster(List<Replica> replicas, List<Owned> shards, long validUntil) {
  static final Roster EMPTY = new Roster(List.of(), List.of(), System.nanoTime());

  /** While the count of shards is being changed, the owner's count is the one in force. */
  public record Owned(int index, int count, Replica owner) {}

  static Roster of(Sightings sightings, Duration lifetime) {
    List<Leases.Entry> held =
        sightings.all().stream()
            .filter(sightings::isHeld)
            .map(Sightings.Sighting::lease)
            .sorted(Comparator.comparing(Leases.Entry::name))
            .toList();
    List<Replica> replicas = held.stream().map(Replica::of).filter(Objects::nonNull).toList();
    List<Owned> shards =
        held.stream()
            .filter(Shard::isOne)
            .flatMap(
                lease ->
                    replicas.stream()
                        .filter(replica -> replica.process().equals(lease.holder()))
                        .map(owner -> new Owned(Shard.indexOf(lease), Shard.countOf(lease), owner)))
            .toList();
    return new Roster(replicas, shards, System.nanoTime() + lifetime.toNanos());
  }

  public @Nullable Replica ownerOf(String device) {
    for (Owned shard : shards) {
      if (ClusterConfig.shardOf(device, shard.count()) == shard.index()) {
        return shard.owner();
      }
    }
    return null;
  }
}
