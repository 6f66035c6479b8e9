package io.mmsgateway.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Which shard to take or to give up, so that no replica has two more than another. For the
 * elector's thread.
 */
final class Balance {
  private static final Logger LOG = Logger.getLogger(Balance.class.getName());

  /**
   * For replicas that start together to see each other, and for the one whose turn it is to take a
   * shard.
   */
  private static final int PATIENCE_ROUNDS = 2;

  /** After another has not taken its turn, so that a faulty one does not keep a shard moving. */
  private static final int CALM_ROUNDS = 60;

  private final List<Shard> shards;
  private final Sightings sightings;
  private final String process;
  private final Duration round;
  private final Map<Shard, Long> freeSince = new HashMap<>();
  private @Nullable Long begunAt;
  private long calmUntil = System.nanoTime();
  private boolean warned;

  Balance(List<Shard> shards, Sightings sightings, String process, Duration round) {
    this.shards = shards;
    this.sightings = sightings;
    this.process = process;
    this.round = round;
  }

  /** Under two counts, one device would be in two shards. */
  boolean isCountedOtherwise() {
    boolean otherwise =
        sightings.all().stream()
            .anyMatch(
                seen ->
                    Shard.isOne(seen.lease())
                        && sightings.isHeld(seen)
                        && Shard.countOf(seen.lease()) != shards.size());
    if (otherwise && !warned) {
      LOG.warning(
          "Another replica has another cluster.shards; this one takes no shard until it has gone");
    }
    warned = otherwise;
    return otherwise;
  }

  @Nullable Shard toTake() {
    long now = System.nanoTime();
    begunAt = requireNonNullElse(begunAt, now);
    freeSince.keySet().removeIf(shard -> !isFree(shard));
    if (now - begunAt < PATIENCE_ROUNDS * round.toNanos() || isCountedOtherwise()) {
      return null;
    }
    // Each replica begins elsewhere, so that two seldom reach for the same one.
    List<Shard> free = new ArrayList<>(shards.stream().filter(this::isFree).toList());
    Collections.rotate(free, process.hashCode());
    free.forEach(shard -> freeSince.putIfAbsent(shard, now));
    if (!free.isEmpty() && countOf(process) <= fewestOfOthers()) {
      return free.get(0);
    }
    for (Shard shard : free) {
      if (now - requireNonNull(freeSince.get(shard)) >= PATIENCE_ROUNDS * round.toNanos()) {
        calmUntil = now + CALM_ROUNDS * round.toNanos();
        return shard;
      }
    }
    return null;
  }

  /** One at a time, and only while all are settled. */
  @Nullable Shard toGive() {
    boolean settled =
        System.nanoTime() - calmUntil > 0
            && shards.stream()
                .allMatch(
                    shard ->
                        shard.state() == Shard.State.RUNNING
                            || (shard.state() == Shard.State.ELSEWHERE && !isFree(shard)));
    return settled && countOf(process) - 2 >= fewestOfOthers()
        ? shards.stream()
            .filter(shard -> shard.state() == Shard.State.RUNNING)
            .reduce((first, last) -> last)
            .orElse(null)
        : null;
  }

  /** One in our own name was won by a write whose answer was lost. */
  private boolean isFree(Shard shard) {
    Sightings.Sighting seen = sightings.of(shard.leaseName);
    return shard.state() == Shard.State.ELSEWHERE
        && (seen == null || !sightings.isHeld(seen) || process.equals(seen.lease().holder()));
  }

  /** Of those that were heard from just now, and would take one. */
  private long fewestOfOthers() {
    return sightings.all().stream()
        .filter(
            seen ->
                !Shard.isOne(seen.lease())
                    && Shard.countOf(seen.lease()) == shards.size()
                    && seen.renewed()
                    && seen.age().compareTo(round.multipliedBy(3)) < 0)
        .map(seen -> seen.lease().holder())
        .filter(holder -> holder != null && !holder.equals(process))
        .mapToLong(this::countOf)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  private long countOf(@Nullable String holder) {
    return sightings.all().stream()
        .filter(
            seen ->
                Shard.isOne(seen.lease())
                    && sightings.isHeld(seen)
                    && Objects.equals(holder, seen.lease().holder()))
        .count();
  }
}
