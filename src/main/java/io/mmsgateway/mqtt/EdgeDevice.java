package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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

  private enum Life {
    DEAD,
    BORN,
    BORN_FOR_HISTORY
  }

  private record Declared(String variable, DataType type) {}

  /** {@code live} if it was the current value when it came. */
  private record Waiting(Reading reading, boolean live) {}

  private final String id;
  private final Layouts layouts;
  private final EdgeWriter out;
  private final Map<String, Reading> current = new LinkedHashMap<>();
  private final Map<String, Layout> declaredLayouts = new HashMap<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private volatile Map<String, Declared> declared = Map.of();
  private Life life = Life.DEAD;
  private boolean up;
  private long statusId;
  private long oldestWaitingId = Long.MAX_VALUE;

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
    Declared known = declared.get(metric);
    return known == null ? null : known.type();
  }

  int waiting() {
    return waiting.size();
  }

  long oldestWaitingId() {
    return oldestWaitingId;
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
      if (declaredLayouts.remove(variable) != null && up) {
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
    Layout layout = declaredLayouts.get(reading.variable());
    if (life == Life.BORN && reading.fits(layout)) {
      boolean hostHasIt = before != null && before.fits(layout);
      send(reading, false, part -> !hostHasIt || !reading.repeats(requireNonNull(before), part));
    } else if (reading.parts() != null && !reading.stale()) {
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
    if (life != Life.DEAD && declaredLayouts.containsKey(reading.variable())) {
      sendHistory(reading);
    } else if (current.containsKey(reading.variable())
        ? reading.parts() != null
        : life != Life.BORN) {
      hold(reading, false);
    }
  }

  /** Says whether the types of all its values are known. */
  boolean prepare(Runnable wake) {
    return layouts.resolve(current, true, wake);
  }

  /** After the node's birth. One that is not ready has its own later. */
  void onNodeBirth(Set<String> polled, Runnable wake) throws IOException {
    boolean wasBorn = life == Life.BORN;
    life = Life.DEAD;
    if (up && (wasBorn || (prepare(wake) && isComplete(polled)))) {
      birth();
    }
  }

  /**
   * Gives it the birth or the death that is due.
   *
   * @param hurry whether the node is about to end
   */
  void settle(Set<String> polled, boolean replaying, boolean hurry, Runnable wake)
      throws IOException {
    if (dueSince != null && !up && waiting.isEmpty()) {
      dueSince = null;
    }
    if (dueSince != null) {
      boolean forced = hurry || waiting.size() >= MOST_WAITING;
      long waited = System.nanoTime() - dueSince;
      boolean ready =
          up
              ? waited > LONGEST_WAIT.toNanos()
                  || (System.nanoTime() - stirredAt > QUIET.toNanos() && isComplete(polled))
              : waited > LONGEST_ABSENCE.toNanos();
      if ((up || ready || forced) && layouts.resolve(current, !forced, wake) && (ready || forced)) {
        birth();
      }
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

  private boolean isComplete(Set<String> polled) {
    return polled.stream()
        .map(current::get)
        .allMatch(reading -> reading != null && !reading.stale());
  }

  private void birth() throws IOException {
    Map<String, Declared> names = new HashMap<>();
    List<Reading> readings = new ArrayList<>();
    declaredLayouts.clear();
    for (Reading reading : current.values()) {
      Layout layout = layouts.of(reading.variable());
      if (layout != null && reading.fits(layout)) {
        declaredLayouts.put(reading.variable(), layout);
        // Two variables can have a part in common; the first speaks for it.
        layout
            .types()
            .forEach(
                (part, type) ->
                    names.putIfAbsent(
                        Layout.name(reading.variable(), part),
                        new Declared(reading.variable(), type)));
        readings.add(up ? reading : reading.staled());
      }
    }
    declared = names;
    out.deviceBirth(
        id,
        readings.stream()
            .flatMap(reading -> metrics(reading, part -> true).stream())
            .map(Metric.Builder::build)
            .toList());
    life = up ? Life.BORN : Life.BORN_FOR_HISTORY;
    dueSince = null;
    oldestWaitingId = Long.MAX_VALUE;
    List<Waiting> held = List.copyOf(waiting);
    waiting.clear();
    for (Waiting one : held) {
      Reading reading = one.reading();
      if (!declaredLayouts.containsKey(reading.variable())
          || !reading.fits(declaredLayouts.get(reading.variable()))) {
        // A rebirth can come while its type is still being asked for.
        if (one.live() && reading.equals(current.get(reading.variable()))) {
          hold(reading, true);
        }
      } else if (!(one.live() && up && reading.equals(current.get(reading.variable())))) {
        sendHistory(reading);
      }
    }
  }

  private void hold(Reading reading, boolean live) {
    waiting.add(new Waiting(reading, live));
    oldestWaitingId = Math.min(oldestWaitingId, reading.id());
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
    if (reading.fits(declaredLayouts.get(reading.variable()))) {
      send(reading, true, part -> true);
    }
  }

  private void send(Reading reading, boolean historical, Predicate<String> parts)
      throws IOException {
    for (Metric.Builder metric : metrics(reading, parts)) {
      out.data(id, (historical ? metric.setIsHistorical(true) : metric).build());
    }
  }

  private List<Metric.Builder> metrics(Reading reading, Predicate<String> parts) {
    List<Metric.Builder> metrics = new ArrayList<>();
    requireNonNull(declaredLayouts.get(reading.variable()))
        .types()
        .forEach(
            (part, type) -> {
              String name = Layout.name(reading.variable(), part);
              if (parts.test(part)
                  && requireNonNull(declared.get(name)).variable().equals(reading.variable())) {
                metrics.add(reading.toMetric(name, part, type));
              }
            });
    return metrics;
  }
}
