package io.mmsgateway.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The only local files that a device can reach, each by the name that the device uses for it.
 *
 * @param served those it may read
 * @param accepted those it may have a domain stored in
 */
public record LocalFiles(Map<String, Path> served, Map<String, Path> accepted) {
  static LocalFiles of(Section files) {
    return new LocalFiles(
        paths(files.get("serve"), Files::isRegularFile, "no such file"),
        paths(
            files.get("accept"),
            path ->
                !Files.isDirectory(path)
                    && Files.isDirectory(path.toAbsolutePath().resolveSibling(".")),
            "expected a file's name, in a directory that exists"));
  }

  private static Map<String, Path> paths(Setting map, Predicate<Path> usable, String fault) {
    Map<String, Path> paths = new HashMap<>();
    map.entries()
        .forEach(
            (name, setting) -> {
              Path path = setting.parsed(Path::of).orElse(null);
              if (path != null && usable.test(path)) {
                paths.put(name, path);
              } else {
                setting.fault(fault);
              }
            });
    return Map.copyOf(paths);
  }
}
