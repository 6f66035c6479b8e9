package io.mmsgateway.mqtt;

import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.outbox.OutboxException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of one device's variables. A birth waits only for those that are new, or that a value
 * does not fit. The others are asked for again behind it, after each connect. For the node's
 * thread.
 */
final class Layouts {
  private static final Logger LOG = Logger.getLogger(Layouts.class.getName());

  private record Question(
      List<String> variables, CompletableFuture<Map<String, Optional<TypeDescription>>> answer) {
    /** What is left out has not been answered. */
    Map<String, Optional<TypeDescription>> told() {
      return answer.exceptionally(failure -> Map.of()).getNow(Map.of());
    }
  }

  private final String device;
  private final EdgeNode.Parts parts;
  private final Runnable wake;
  private final Map<String, Layout> known = new HashMap<>();

  /** Those that were taken from their values for want of an answer. They are not stored. */
  private final Set<String> guessed = new HashSet<>();

  private final Set<String> wanted = new LinkedHashSet<>();
  private final Set<String> doubted = new LinkedHashSet<>();
  private @Nullable Question urgent;
  private @Nullable Question behind;

  Layouts(String device, EdgeNode.Parts parts, Runnable wake) {
    this.device = device;
    this.parts = parts;
    this.wake = wake;
    Map<String, Layout> alike = new HashMap<>();
    parts
        .store()
        .layouts(device)
        .forEach(
            row -> known.put(row.getKey(), alike.computeIfAbsent(row.getValue(), Layout::parse)));
  }

  @Nullable Layout of(String variable) {
    return known.get(variable);
  }

  /** Notes a current value for which none is known. */
  void check(Reading reading) {
    if (reading.parts() != null && !reading.fits(known.get(reading.variable()))) {
      wanted.add(reading.variable());
    }
  }

  /** The device may have been given other types meanwhile, which its values need not show. */
  void onConnected() {
    wanted.addAll(guessed);
    doubted.addAll(known.keySet());
  }

  /**
   * Says whether every current value has one now.
   *
   * @param patient whether to wait for the device, or to go by the values
   */
  boolean resolve(Map<String, Reading> current, boolean patient) {
    if (urgent != null && urgent.answer().isDone()) {
      take(urgent.variables(), urgent.told(), current);
      urgent = null;
    }
    if (!patient && urgent != null) {
      wanted.addAll(urgent.variables());
      urgent = null;
    }
    if (!patient && !wanted.isEmpty()) {
      doubted.addAll(wanted);
      take(List.copyOf(wanted), Map.of(), current);
      wanted.clear();
    }
    if (urgent == null && !wanted.isEmpty()) {
      doubted.removeAll(wanted);
      urgent = ask(wanted);
    }
    return urgent == null;
  }

  /** Goes on asking about those in doubt, and says whether one has turned out to be another. */
  boolean review(Map<String, Reading> current) {
    boolean changed = false;
    if (behind != null && behind.answer().isDone()) {
      changed = take(behind.told().keySet(), behind.told(), current);
      behind = null;
    }
    if (behind == null && !doubted.isEmpty()) {
      behind = ask(doubted);
    }
    return changed;
  }

  /** Empties the set. */
  private Question ask(Set<String> about) {
    List<String> variables = List.copyOf(about);
    about.clear();
    Question question =
        new Question(
            variables,
            parts
                .devices()
                .apply(device)
                .map(source -> source.types(variables))
                .orElseGet(() -> CompletableFuture.completedFuture(Map.of())));
    var unused = question.answer().whenComplete((types, failure) -> wake.run());
    return question;
  }

  /** Says whether any has changed. */
  private boolean take(
      Collection<String> variables,
      Map<String, Optional<TypeDescription>> told,
      Map<String, Reading> current) {
    Map<Layout, Layout> alike = new HashMap<>();
    boolean changed = false;
    boolean confirmed = false;
    for (String variable : variables) {
      Reading reading = current.get(variable);
      if (reading != null && reading.parts() != null) {
        TypeDescription type = told.getOrDefault(variable, Optional.empty()).orElse(null);
        Layout before = known.get(variable);
        // A device that is starting may refuse what it has told before.
        Layout layout =
            type == null && before != null && reading.fits(before)
                ? before
                : Layout.of(reading.value(), type);
        changed |= !layout.equals(known.put(variable, alike.computeIfAbsent(layout, same -> same)));
        wanted.remove(variable);
        if (told.containsKey(variable)) {
          confirmed |= guessed.remove(variable);
        } else {
          guessed.add(variable);
        }
      }
    }
    guessed.retainAll(current.keySet());
    if (known.keySet().retainAll(current.keySet()) || changed || confirmed) {
      save();
    }
    return changed;
  }

  private void save() {
    try {
      parts
          .store()
          .setLayouts(
              device,
              known.entrySet().stream()
                  .filter(layout -> !guessed.contains(layout.getKey()))
                  .collect(
                      Collectors.toMap(Map.Entry::getKey, layout -> layout.getValue().toString())));
    } catch (OutboxException e) {
      LOG.warning(
          "The types of " + device + " will be asked for again after a restart: " + e.getMessage());
    }
  }
}
