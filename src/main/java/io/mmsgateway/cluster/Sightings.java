package io.mmsgateway.cluster;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When each Lease was last seen to change. Only this process's own clock is asked, so the clocks of
 * the nodes need not agree. For one thread.
 */
final class Sightings {
  /**
   * @param renewed false while it is as it was first found
   */
  record Sighting(Leases.Entry lease, long at, boolean renewed) {
    Duration age() {
      return Duration.ofNanos(System.nanoTime() - at);
    }
  }

  private final Map<String, Sighting> byName = new HashMap<>();
  private long askedAt;

  /**
   * {@code asked} is when the list was asked for: an answer that was held up proves nothing about
   * later.
   */
  void take(List<Leases.Entry> listed, long asked) {
    askedAt = asked;
    Set<String> gone = new HashSet<>(byName.keySet());
    for (Leases.Entry lease : listed) {
      gone.remove(lease.name());
      take(lease);
    }
    for (String name : gone) {
      Sighting last = requireNonNull(byName.get(name));
      Leases.Entry lease = last.lease();
      if (isHeld(last) && Shard.isOne(lease)) {
        // Its holder does not know yet that someone has deleted it, and may have renewed it just
        // before.
        byName.put(
            name,
            new Sighting(
                new Leases.Entry(name, null, lease.holder(), lease.duration(), lease.notes()),
                lease.version() == null ? last.at() : System.nanoTime(),
                false));
      } else {
        byName.remove(name);
      }
    }
  }

  void take(Leases.Entry lease) {
    Sighting last = byName.get(lease.name());
    if (last == null || !Objects.equals(last.lease().version(), lease.version())) {
      byName.put(lease.name(), new Sighting(lease, System.nanoTime(), last != null));
    }
  }

  @Nullable Sighting of(String name) {
    return byName.get(name);
  }

  @Nullable String versionOf(String name) {
    Sighting sighting = byName.get(name);
    return sighting == null ? null : sighting.lease().version();
  }

  List<Sighting> all() {
    return List.copyOf(byName.values());
  }

  /** Whether it has a holder whose time had not run out at the last list. */
  boolean isHeld(Sighting sighting) {
    return sighting.lease().holder() != null
        && askedAt - sighting.at() < sighting.lease().duration().toNanos();
  }
}
