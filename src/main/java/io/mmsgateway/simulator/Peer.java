package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.association.Association;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A client, as the simulated device sees it. */
final class Peer {
  private @Nullable Association association;

  void attach(Association established) {
    association = established;
  }

  Association association() {
    return requireNonNull(association);
  }

  /** As many of the items as one answer holds, and at least one. */
  <T> List<T> page(List<T> items, int most, ToIntFunction<T> size) {
    int room = association().negotiated().pduSize() - 32;
    int count = 0;
    while (count < Math.min(items.size(), most)) {
      room -= size.applyAsInt(items.get(count));
      if (room < 0 && count > 0) {
        break;
      }
      count++;
    }
    return List.copyOf(items.subList(0, count));
  }
}
