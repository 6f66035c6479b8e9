package io.mmsgateway.config;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A map of known keys. They are known by being asked for, so they are listed nowhere else. */
final class Section {
  private final Setting whole;
  private final Map<String, Setting> entries;
  private final Set<String> known = new LinkedHashSet<>();

  Section(Setting whole, Map<String, Setting> entries) {
    this.whole = whole;
    this.entries = entries;
  }

  Setting get(String key) {
    known.add(key);
    return entries.containsKey(key) ? entries.get(key) : whole.absent(key);
  }

  Setting require(String key) {
    Setting setting = get(key);
    if (!setting.isPresent()) {
      setting.fault("is required");
    }
    return setting;
  }

  void noteUnknownKeys() {
    entries.forEach(
        (key, setting) -> {
          if (!known.contains(key)) {
            String nearest =
                Collections.min(
                    known,
                    Comparator.comparing(
                        candidate ->
                            LevenshteinDistance.getDefaultInstance()
                                .apply(candidate, key.toLowerCase(Locale.ROOT))));
            setting.fault("unknown key; did you mean " + nearest + "?");
          }
        });
  }

  /** Whether the key is there, even with no value. */
  boolean has(String key) {
    return entries.containsKey(key);
  }
}
