package io.mmsgateway.promise;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Judges the promise from what a subscriber received, in its order. The device numbered its
 * notifications from 1 to {@code last}. It uses nothing of the gateway.
 */
final class Checker {
  final List<String> violations = new ArrayList<>();
  final BitSet delivered = new BitSet();
  int repeats;
  int gaps;

  Checker(List<JsonNode> received, int last) {
    Map<Long, JsonNode> bySeq = new HashMap<>();
    long seq = 0;
    int number = 0;
    boolean excused = false;
    for (JsonNode message : received) {
      JsonNode before = bySeq.putIfAbsent(message.get("seq").asLong(), message);
      if (before != null) {
        repeats++;
        require(before.equals(message), "seq " + message.get("seq") + " was used twice");
        continue;
      }
      require(
          message.get("seq").asLong() == seq + 1,
          "seq " + message.get("seq") + " came after " + seq);
      seq = message.get("seq").asLong();
      if (message.get("kind").asText().equals("gap")) {
        gaps++;
        excused = true;
        continue;
      }
      int next = numberOf(message);
      require(next > number, "number " + next + " came after " + number);
      require(next <= number + 1 || excused, "no gap covers number " + (number + 1));
      delivered.set(next);
      number = next;
      excused = false;
    }
    require(number == last || excused, "no gap covers number " + (number + 1));
  }

  /** 0 for a gap. */
  static int numberOf(JsonNode message) {
    return message
        .at(message.has("values") ? "/values/0/value" : "/timeSequenceIdentifier")
        .asInt();
  }

  private void require(boolean held, String violation) {
    if (!held) {
      violations.add(violation);
    }
  }
}
