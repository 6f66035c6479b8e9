package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One device in one Sparkplug session: what it has declared, and what waits for its birth. For the
 * node's thread.
 */
final class EdgeDevice {
  static final int MOST_WAITING = 10_000;

  /**
   * A birth waits for new variables to stop coming, and this long at most for those that it lacks.
   */
  private static final Duration QUIET = Duration.ofMillis(200);

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

  /** A device that is away gets a birth just for its history, unless it is back by then. */
  private static final Duration LONGEST_ABSENCE = Duration.ofSeconds(5);

  /** A relay sends its buffer before the current values, without which nothing is declared. */
  private static final Duration LONGEST_EARLY = Duration.ofSeconds(30);

  private enum Life {
    DEAD,
    BORN,
    BORN_FOR_HISTORY
  }

  /** {@code live} if it was the current value when it came. */
  private record Waiting(Reading reading, boolean live) {}

  /** History of a variable that has no current value yet. */
  private record Early(Reading reading, long since) {}

  private final String id;
  private final Layouts layouts;
  private final EdgeWriter out;
  private final Map<String, Reading> current = new LinkedHashMap<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private final Deque<Early> early = new ArrayDeque<>();
  private final long createdAt = System.nanoTime();
  private volatile Declaration declared = Declaration.NOTHING;
  private long lost;
  private Life life = Life.DEAD;
  private boolean up;
  private long statusId;

  /** Since when it has needed a birth, and when that last got another reason. */
  private @Nullable Long dueSince;

  private long stirredAt;

  EdgeDevice(String id, Layouts layouts, EdgeWriter out) {
    this.id = id;
    this.layouts = layouts;
    this.out = out;
  }

  /** Any thread may ask. */
  @Nullable DataType typeOf(String metric) {
    return declared.typeOf(metric);
  }

  /**
   * How much more history would add to. What is early may never have a metric, and counts only at
   * first.
   */
  int waiting() {
    return backlog()
        + (System.nanoTime() - createdAt < LONGEST_ABSENCE.toNanos() ? early.size() : 0);
  }

  /** How many readings it has had to give up since it was last asked. */
  long takeLost() {
    long count = lost;
    lost = 0;
    return count;
  }

  long oldestWaitingId() {
    return Stream.concat(waiting.stream().map(Waiting::reading), early.stream().map(Early::reading))
        .mapToLong(Reading::id)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  void onStatus(long messageId, boolean connected) throws IOException {
    if (messageId > statusId && connected != up) {
      up = connected;
      if (up) {
        layouts.onConnected();
        stir();
      } else {
        die();
      }
    }
    statusId = Math.max(statusId, messageId);
  }

  /** The latest of a variable, before the node's birth. */
  void restore(Reading reading) {
    current.put(reading.variable(), reading);
    layouts.check(reading);
  }

  void onCleared(long messageId, String variable) {
    Reading last = current.get(variable);
    if (last != null && last.id() < messageId) {
      current.remove(variable);
      if (declared.has(variable) && up) {
        stir();
      }
    }
  }

  void onValue(Reading reading) throws IOException {
    Reading before = current.get(reading.variable());
    if (before != null && before.id() >= reading.id()) {
      if (before.id() > reading.id()) {
        onHistory(reading);
      }
      return;
    }
    restore(reading);
    if (life == Life.BORN && declared.takes(reading)) {
      for (Metric.Builder metric :
          declared.data(
              reading, before != null && declared.takes(before) ? before : null, current::get)) {
        out.data(id, metric.build());
      }
    } else if (hasMetrics(reading) && !reading.stale()) {
      hold(reading, true);
    }
  }

  /**
   * A stale mark has the time of the value that it marks, and would replace that in a historian.
   */
  void onHistory(Reading reading) throws IOException {
    if (reading.stale()) {
      return;
    }
    Reading latest = current.get(reading.variable());
    if (life != Life.DEAD && declared.has(reading.variable())) {
      sendHistory(reading);
    } else if (latest != null && hasMetrics(latest)) {
      hold(reading, false);
    } else if (hasMetrics(reading)) {
      early.add(new Early(reading, System.nanoTime()));
    }
  }

  /** Says whether the types of all its values are known. */
  boolean prepare() {
    return layouts.resolve(current, true);
  }

  /** After the node's birth. One that is not ready has its own later. */
  void onNodeBirth(Set<String> polled) throws IOException {
    boolean wasBorn = life == Life.BORN;
    life = Life.DEAD;
    if (up && (wasBorn || (prepare() && isComplete(polled)))) {
      birth();
    }
  }

  /**
   * Gives it the birth or the death that is due.
   *
   * @param hurry whether the node is about to end
   */
  void settle(Set<String> polled, boolean replaying, boolean hurry) throws IOException {
    if (life == Life.BORN && layouts.review(current)) {
      stir();
    }
    if (dueSince != null && !up && waiting.isEmpty()) {
      dueSince = null;
    }
    if (dueSince != null) {
      boolean forced = hurry || backlog() >= MOST_WAITING;
      long waited = System.nanoTime() - dueSince;
      boolean ready =
          up
              ? waited > LONGEST_WAIT.toNanos()
                  || (System.nanoTime() - stirredAt > QUIET.toNanos() && isComplete(polled))
              : waited > LONGEST_ABSENCE.toNanos();
      if ((up || ready || forced) && layouts.resolve(current, !forced) && (ready || forced)) {
        birth();
      }
    }
    while (!early.isEmpty()
        && (early.size() > MOST_WAITING
            || System.nanoTime() - early.getFirst().since() > LONGEST_EARLY.toNanos())) {
      early.removeFirst();
      lost++;
    }
    if (life == Life.BORN_FOR_HISTORY && !up && !replaying) {
      die();
    }
  }

  void die() throws IOException {
    if (life != Life.DEAD) {
      life = Life.DEAD;
      out.deviceDeath(id);
    }
  }

  /** A failed read has them only if its variable has had a value. */
  private boolean hasMetrics(Reading reading) {
    return reading.parts() != null || layouts.of(reading.variable()) != null;
  }

  private boolean isComplete(Set<String> polled) {
    return polled.stream()
        .map(current::get)
        .allMatch(reading -> reading != null && !reading.stale());
  }

  /** The first value of each variable is the birth's own, and no backlog. */
  private int backlog() {
    return Math.max(0, waiting.size() - current.size());
  }

  private void birth() throws IOException {
    declared = new Declaration(current.values(), layouts::of);
    out.deviceBirth(
        id,
        declared.birth(
            variable -> {
              Reading reading = requireNonNull(current.get(variable));
              return up ? reading : reading.staled();
            }));
    life = up ? Life.BORN : Life.BORN_FOR_HISTORY;
    dueSince = null;
    for (Early one : early) {
      if (declared.has(one.reading().variable())) {
        sendHistory(one.reading());
      }
    }
    early.removeIf(one -> declared.has(one.reading().variable()));
    List<Waiting> held = List.copyOf(waiting);
    waiting.clear();
    for (Waiting one : held) {
      Reading reading = one.reading();
      Reading latest = current.get(reading.variable());
      if (latest != null && latest.parts() != null && !declared.has(reading.variable())) {
        // A rebirth can come while its type is still being asked for.
        hold(reading, one.live());
      } else if (!(one.live() && up && reading.equals(latest))) {
        sendHistory(reading);
      }
    }
  }

  private void hold(Reading reading, boolean live) {
    waiting.add(new Waiting(reading, live));
    if (dueSince == null || (live && layouts.of(reading.variable()) == null)) {
      stir();
    }
  }

  private void stir() {
    stirredAt = System.nanoTime();
    dueSince = requireNonNullElse(dueSince, stirredAt);
  }

  /** One from before its variable's type changed has no metric to go to. */
  private void sendHistory(Reading reading) throws IOException {
    if (!declared.takes(reading)) {
      lost++;
      return;
    }
    for (Metric.Builder metric : declared.history(reading)) {
      out.data(id, metric.setIsHistorical(true).build());
    }
  }
}
