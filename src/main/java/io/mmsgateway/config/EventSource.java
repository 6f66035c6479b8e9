package io.mmsgateway.config;

import io.mmsgateway.mms.ObjectName;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Event conditions to enroll for.
 *
 * @param name a condition, a pattern of them, or an event condition list
 * @param action the event action that the device is to run for each notification, or null
 */
public record EventSource(Glob name, boolean isList, @Nullable ObjectName action) {
  static Optional<EventSource> of(Setting entry) {
    return entry.isMap()
        ? entry.section(EventSource::of)
        : entry.parsed(EventSource::pattern).map(name -> new EventSource(name, false, null));
  }

  private static Optional<EventSource> of(Section options) {
    Setting name = options.get("name");
    Setting list = options.get("list");
    ObjectName action = options.get("action").parsed(ObjectName::parse).orElse(null);
    if (name.isPresent() == list.isPresent()) {
      name.fault("give either a name or a list");
    }
    return list.isPresent()
        ? list.parsed(
            text ->
                new EventSource(new Glob(List.of(ObjectName.parse(text).toString())), true, action))
        : name.parsed(text -> new EventSource(pattern(text), false, action));
  }

  private static Glob pattern(String text) {
    return Glob.of(ObjectName.parse(text).toString());
  }
}
