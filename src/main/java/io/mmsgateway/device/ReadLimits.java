package io.mmsgateway.device;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.variable.Step;
import io.mmsgateway.mms.variable.VariablePath;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** What has been learnt of the Reads that a device can answer, so that one failure is enough. */
final class ReadLimits {
  /** Stacks refuse more than this in one request. */
  static final int MAX_VARIABLES = 100;

  /** The envelope around a list of variables or results. */
  static final int ENVELOPE_OCTETS = 28;

  private static final int USUAL_ANSWER_OCTETS = 7;
  private static final int SUCCESSES_TO_GROW = 100;

  private final Map<VariablePath, Integer> answerSizes = new Lru<>(100_000);
  private final Set<VariablePath> spoilers = Collections.newSetFromMap(new Lru<>(1000));
  private int variables = MAX_VARIABLES;
  private int fullSuccesses;

  int variables() {
    return variables;
  }

  int answerSize(VariablePath path) {
    return answerSizes.isEmpty()
        ? USUAL_ANSWER_OCTETS
        : answerSizes.getOrDefault(path, USUAL_ANSWER_OCTETS);
  }

  /** At least what it takes in a request, unless its name is not ASCII. */
  static int requestSize(VariablePath path) {
    int size =
        path.name().item().length()
            + (path.name() instanceof ObjectName.DomainSpecific name
                ? name.domain().length() + 10
                : 6);
    for (Step step : path.steps()) {
      size += step instanceof Step.Component component ? component.name().length() + 10 : 22;
    }
    return size < 128 ? size : size + 10;
  }

  /** Whether this variable has failed a whole Read by itself. */
  boolean spoils(VariablePath path) {
    return !spoilers.isEmpty() && spoilers.contains(path);
  }

  void failedAlone(VariablePath path) {
    spoilers.add(path);
  }

  void answeredApart(VariablePath path, AccessResult result) {
    spoilers.remove(path);
    if (result instanceof AccessResult.Success success) {
      answerSizes.put(path, success.value().encodedSize());
    }
  }

  /**
   * A Read failed, and then its halves have been tried. If no variable and no size explains it,
   * their number does.
   */
  void failedTogether(Collection<VariablePath> paths, int pduSize) {
    if (paths.stream().noneMatch(this::spoils)
        && paths.stream().mapToLong(this::answerSize).sum() + ENVELOPE_OCTETS <= pduSize) {
      variables = Math.min(variables, (paths.size() + 1) / 2);
    }
  }

  /** The failure may have been a passing one, so the limit creeps back up. */
  void answered(int count) {
    if (count == variables && variables < MAX_VARIABLES && ++fullSuccesses == SUCCESSES_TO_GROW) {
      fullSuccesses = 0;
      variables++;
    }
  }
}
