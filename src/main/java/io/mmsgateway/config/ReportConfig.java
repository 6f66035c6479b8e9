package io.mmsgateway.config;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Spelling;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.ReportSettings;
import io.mmsgateway.profile.iec61850.Trigger;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an entry of {@code reports}. */
final class ReportConfig {
  private static final String AUTO = "auto";
  private static final Duration LONGEST_PERIOD = Duration.ofDays(30);

  private ReportConfig() {}

  static Optional<DeviceConfig.ReportBlock> of(Setting entry) {
    return entry.isMap()
        ? entry.section(ReportConfig::of)
        : block(entry, List.of(), ReportSettings.USUAL, true);
  }

  private static Optional<DeviceConfig.ReportBlock> of(Section options) {
    Setting name = options.require("name");
    if (name.isText(AUTO)) {
      Stream.of("fallback", "report-id", "data-set", "variables")
          .map(options::get)
          .filter(Setting::isPresent)
          .forEach(setting -> setting.fault("is for one block, not for auto"));
    }
    Setting triggers = options.get("triggers");
    Setting fields = options.get("fields");
    Setting variables = options.get("variables");
    Stream.of(triggers, variables)
        .filter(list -> list.isPresent() && list.items().isEmpty())
        .forEach(list -> list.fault("needs at least one item"));
    ReportSettings settings =
        new ReportSettings(
            triggers.isPresent()
                ? words(triggers, EnumSet.range(Trigger.DATA_CHANGE, Trigger.GENERAL_INTERROGATION))
                : null,
            options.get("integrity").parsed(ReportConfig::period).orElse(null),
            options.get("buffer-time").parsed(ReportConfig::period).orElse(null),
            fields.isPresent()
                ? words(fields, Report.Option.CHOSEN)
                : ReportSettings.USUAL.fields(),
            options.get("report-id").parsed(ReportConfig::reportId).orElse(null),
            options.get("data-set").parsed(Reference::object).orElse(null),
            variables.distinct(
                variable -> variable.parsed(text -> Reference.flatten(Variable.parse(text).path())),
                path -> path),
            options.get("interrogate").bool(true),
            options.get("purge").bool(false),
            options
                .get("reservation")
                .parsed(ReportConfig::reservation)
                .orElse(ReportSettings.USUAL.reservation()));
    return block(
        name,
        options
            .get("fallback")
            .distinct(other -> other.parsed(Reference::controlBlock), other -> other),
        settings,
        options.get("values").bool(true));
  }

  private static Optional<DeviceConfig.ReportBlock> block(
      Setting name, List<ObjectName> fallback, ReportSettings settings, boolean values) {
    return name.parsed(
        text ->
            text.equalsIgnoreCase(AUTO)
                ? new DeviceConfig.ReportBlock(AUTO, List.of(), settings, values)
                : new DeviceConfig.ReportBlock(
                    text,
                    Stream.concat(Stream.of(Reference.controlBlock(text)), fallback.stream())
                        .toList(),
                    settings,
                    values));
  }

  private static <T extends Enum<T>> Set<T> words(Setting list, Set<T> known) {
    return Set.copyOf(
        list.distinct(
            item -> item.parsed(text -> Scalars.oneOf(text, known)), word -> Spelling.of(word)));
  }

  private static Duration period(String text) {
    Duration period = text.matches("0+(ms|s)?") ? Duration.ZERO : Scalars.duration(text);
    if (period.compareTo(LONGEST_PERIOD) > 0) {
      throw new IllegalArgumentException("expected at most 30d");
    }
    return period;
  }

  /** ResvTms is a 16-bit count of seconds. */
  private static Duration reservation(String text) {
    Duration time = Scalars.duration(text);
    if (time.toSeconds() < 1 || time.toSeconds() > Short.MAX_VALUE) {
      throw new IllegalArgumentException("expected from 1s to 9h");
    }
    return time;
  }

  private static String reportId(String text) {
    if (!text.matches("[ -~]{1,65}")) {
      throw new IllegalArgumentException("expected 1 to 65 printable ASCII characters");
    }
    return text;
  }
}
