package io.mmsgateway.profile.process;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.program.ProgramState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A process-control block as users see it, from the parameters of ISA-S72.02, annex D. */
public final class ControlBlockView {
  private static final String PREFIX = "C_";

  /** Where each parameter goes. Analog, digital, integer and symbolic ones share a place. */
  private static final Map<String, String> PLACES =
      places(
          "DESC description",
          "EDESC extendedDescription",
          "APV processValue",
          "DPV processValue",
          "IPV processValue",
          "SPV processValue",
          "ASP setpoint",
          "DSP setpoint",
          "ISP setpoint",
          "SSP setpoint",
          "TARGET target",
          "AOUTPUT output",
          "DOUTPUT output",
          "SOUTPUT output",
          "UNITS units",
          "PROCTIM time",
          "MODE mode",
          "RANGLO range.low",
          "RANGHI range.high",
          "SPLOLM limits.setpointLow",
          "SPHILM limits.setpointHigh",
          "SPRTLM limits.setpointRate",
          "OPLOLM limits.outputLow",
          "OPHILM limits.outputHigh",
          "PVLLAP alarmLimits.lowLow",
          "PVLOAP alarmLimits.low",
          "PVHIAP alarmLimits.high",
          "PVHHAP alarmLimits.highHigh",
          "DEVLOAP alarmLimits.deviationLow",
          "DEVHIAP alarmLimits.deviationHigh",
          "PVRCNAP alarmLimits.rateFalling",
          "PVRCPAP alarmLimits.rateRising",
          "ALMDB alarmLimits.deadband",
          "CGAIN tuning.gain",
          "CRESET tuning.reset",
          "CRATE tuning.rate",
          "RATEG tuning.rateGain",
          "RATIO tuning.ratio",
          "BIAS tuning.bias",
          "OBIAS tuning.outputBias",
          "ACTION tuning.action",
          "PERIOD scan.period",
          "AGELIM scan.ageLimit",
          "RPDELTA scan.reportingDelta",
          "TMAX scan.maxTimeUnreported",
          "FBCLASS class",
          "ALMST alarms",
          "LMSTAT limited",
          "QUAL qualityFlags");

  /** The names of a parameter's bits or values, from 0. */
  private static final Map<String, List<String>> NAMES =
      Map.of(
          "C_FBCLASS",
              List.of(
                  "analog-measurement",
                  "digital-measurement",
                  "symbolic-measurement",
                  "analog-output",
                  "digital-output",
                  "symbolic-output",
                  "regulatory",
                  "alarm",
                  "limit"),
          "C_ALMST",
              List.of(
                  "deviation-high",
                  "deviation-low",
                  "high",
                  "low",
                  "high-high",
                  "low-low",
                  "rate-rising",
                  "rate-falling"),
          "C_LMSTAT",
              List.of(
                  "setpoint-high", "setpoint-low", "output-high", "output-low", "setpoint-rate"),
          "C_QUAL",
              List.of(
                  "out-of-range",
                  "default-value",
                  "uncalibrated",
                  "manually-entered",
                  "test-mode",
                  "no-data",
                  "hardware-error",
                  "undefined-error",
                  "not-executing",
                  "age-exceeded"));

  private ControlBlockView() {}

  public static boolean isParameter(String identifier) {
    return PLACES.containsKey(identifier);
  }

  /** Null where the program's state does not tell (6.3.1). */
  public static @Nullable Boolean isInService(ProgramState state) {
    return switch (state) {
      case RUNNING -> true;
      case IDLE, STOPPED, UNRUNNABLE -> false;
      default -> null;
    };
  }

  /** From the values of the block's variables, by identifier. What the block lacks is left out. */
  public static ObjectNode decode(Map<String, JsonNode> values) {
    ObjectNode block = Json.object();
    PLACES.forEach(
        (parameter, place) -> {
          JsonNode value = values.get(parameter);
          String[] path = place.split("\\.", -1);
          if (value != null) {
            (path.length == 1 ? block : block.withObjectProperty(path[0]))
                .putIfAbsent(path[path.length - 1], shown(value, NAMES.get(parameter)));
          }
        });
    return block;
  }

  private static JsonNode shown(JsonNode value, @Nullable List<String> names) {
    if (names == null) {
      // Strings have a fixed size, and are filled up with blanks.
      return value.isTextual() ? TextNode.valueOf(value.asText().stripTrailing()) : value;
    }
    if (value.isTextual() && value.asText().matches("[01]*")) {
      String bits = value.asText();
      return Json.strings(
          IntStream.range(0, bits.length())
              .filter(bit -> bits.charAt(bit) == '1')
              .mapToObj(bit -> bit < names.size() ? names.get(bit) : "bit-" + bit)
              .toList());
    }
    return value.canConvertToInt() && value.asInt() >= 0 && value.asInt() < names.size()
        ? TextNode.valueOf(names.get(value.asInt()))
        : value;
  }

  private static Map<String, String> places(String... pairs) {
    Map<String, String> places = new LinkedHashMap<>();
    for (String pair : pairs) {
      places.put(
          PREFIX + pair.substring(0, pair.indexOf(' ')), pair.substring(pair.indexOf(' ') + 1));
    }
    return places;
  }
}
