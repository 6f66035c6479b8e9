package io.mmsgateway.config;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The gateway as a Sparkplug edge node.
 *
 * @param node null is the instance
 * @param primaryHost null waits for none
 * @param rewind how long the primary host may have been gone before the broker says so
 */
public record SparkplugConfig(
    String group, @Nullable String node, @Nullable String primaryHost, Duration rewind) {
  /** Null if it is off. */
  static @Nullable SparkplugConfig of(Setting sparkplug) {
    if (!sparkplug.isPresent()
        || (!sparkplug.isMap() && Boolean.FALSE.equals(sparkplug.asBoolean()))) {
      return null;
    }
    return sparkplug.section(
        section -> {
          Setting rewind = section.get("rewind");
          return new SparkplugConfig(
              section.require("group").parsed(Scalars::topicLevel).orElse(""),
              section.get("node").parsed(Scalars::topicLevel).orElse(null),
              section.get("primary-host").parsed(Scalars::topicLevel).orElse(null),
              rewind.parsed(SparkplugConfig::rewind).orElse(Duration.ofSeconds(45)));
        });
  }

  private static Duration rewind(String text) {
    Duration time = text.matches("0+(ms|s)?") ? Duration.ZERO : Scalars.duration(text);
    if (time.compareTo(Duration.ofHours(1)) > 0) {
      throw new IllegalArgumentException("expected at most 1h");
    }
    return time;
  }
}
