package io.mmsgateway.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** A configuration that is being put together from another kind of file. */
public final class Draft {
  private static final int MAX_ID_LENGTH = 120;

  private final Map<String, Map<String, Object>> devices = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** What the user should know of it. */
  public List<String> warnings() {
    return warnings;
  }

  public int size() {
    return devices.size();
  }

  public String toYaml() {
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setIndentWithIndicator(true);
    options.setIndicatorIndent(2);
    options.setSplitLines(false);
    options.setDereferenceAliases(true);
    // A name must not be taken for a reference to the environment.
    return new Yaml(options).dump(Map.of("devices", devices)).replace("${", "$${");
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Adds a device under the nearest name that one can have, and gives its keys. Without an address
   * it is disabled.
   */
  Map<String, Object> add(String name, DeviceConfig.@Nullable Address address) {
    String plain =
        StringUtils.left(
            StringUtils.stripAccents(name)
                .replaceAll("[^A-Za-z0-9_-]+", "-")
                .replaceAll("^[_-]+|-+$", ""),
            MAX_ID_LENGTH);
    String base = plain.isEmpty() ? "device" : plain;
    String id = base;
    for (int copy = 2; devices.containsKey(id); copy++) {
      id = base + "-" + copy;
    }
    if (!id.equals(name)) {
      warn("the device " + name.replaceAll("\\p{Cc}", "?") + " is named " + id);
    }
    Map<String, Object> device = new LinkedHashMap<>();
    if (address == null) {
      device.put("enabled", false);
      warn(
          id
              + " has no usable address, and is disabled; give it a host and enable it, or use --host");
    } else {
      device.put("host", address.host());
      device.put("port", address.port());
    }
    devices.put(id, device);
    return device;
  }
}
