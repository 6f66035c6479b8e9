package io.mmsgateway.mqtt;

import io.mmsgateway.device.Device;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.outbox.OutboxException;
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
 * The layouts of one device's variables. The device is asked once for each, and again when a value
 * does not fit. For the node's thread.
 */
final class Layouts {
  private static final Logger LOG = Logger.getLogger(Layouts.class.getName());

  private final String device;
  private final EdgeNode.Parts parts;
  private final Map<String, Layout> known = new HashMap<>();

  /** Those that were taken from their values because the device was away. */
  private final Set<String> guessed = new HashSet<>();

  private final Set<String> wanted = new LinkedHashSet<>();
  private List<String> asked = List.of();
  private CompletableFuture<Map<String, TypeDescription>> answer = new CompletableFuture<>();

  Layouts(String device, EdgeNode.Parts parts) {
    this.device = device;
    this.parts = parts;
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

  void onConnected() {
    wanted.addAll(guessed);
  }

  /**
   * Says whether every current value has one now.
   *
   * @param patient whether to wait for the device, or to go by the values
   */
  boolean resolve(Map<String, Reading> current, boolean patient, Runnable wake) {
    if (!asked.isEmpty() && (answer.isDone() || !patient)) {
      take(asked, answer.exceptionally(failure -> null).getNow(null), current);
      asked = List.of();
    }
    if (asked.isEmpty() && !wanted.isEmpty()) {
      List<String> variables = List.copyOf(wanted);
      wanted.clear();
      Optional<Device> source = patient ? parts.devices().apply(device) : Optional.empty();
      if (source.isEmpty()) {
        take(variables, null, current);
      } else {
        asked = variables;
        answer = source.get().types(variables);
        var unused = answer.whenComplete((types, failure) -> wake.run());
      }
    }
    return asked.isEmpty();
  }

  private void take(
      List<String> variables,
      @Nullable Map<String, TypeDescription> types,
      Map<String, Reading> current) {
    Map<Layout, Layout> alike = new HashMap<>();
    for (String variable : variables) {
      Reading reading = current.get(variable);
      if (reading != null && reading.parts() != null) {
        known.put(
            variable,
            alike.computeIfAbsent(
                Layout.of(reading.value(), types == null ? null : types.get(variable)),
                same -> same));
        wanted.remove(variable);
        if (types == null) {
          guessed.add(variable);
        } else {
          guessed.remove(variable);
        }
      }
    }
    known.keySet().retainAll(current.keySet());
    guessed.retainAll(current.keySet());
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
