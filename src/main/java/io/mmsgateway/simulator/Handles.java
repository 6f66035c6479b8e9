package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.MmsException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The state machines of one kind that clients have open, each known only to its own association.
 */
final class Handles<T> {
  private static final int MOST_FOR_A_PEER = 32;

  private final Map<Peer, Map<Integer, T>> open = new HashMap<>();
  private int last;

  Handles(Vmd vmd) {
    vmd.onFarewell(open::remove);
  }

  /** Handles are negative, as on some real devices. */
  int open(Peer peer, T machine) {
    Map<Integer, T> own = open.computeIfAbsent(peer, unused -> new HashMap<>());
    if (own.size() == MOST_FOR_A_PEER) {
      throw Refusals.full();
    }
    own.put(--last, machine);
    return last;
  }

  T get(Peer peer, int handle) {
    T machine = open.getOrDefault(peer, Map.of()).get(handle);
    if (machine == null) {
      throw MmsException.of("vmdState", "state-machine-id-invalid");
    }
    return machine;
  }

  void close(Peer peer, int handle) {
    get(peer, handle);
    requireNonNull(open.get(peer)).remove(handle);
  }

  long count(Predicate<T> which) {
    return open.values().stream().flatMap(own -> own.values().stream()).filter(which).count();
  }
}
