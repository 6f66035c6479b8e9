package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The console's files and its libraries, read from the jar when they are first asked for. */
final class ConsoleFiles {
  record File(String type, String text, String tag) {}

  private static final String RESOURCES = "/META-INF/resources";

  /** The versions are those of pom.xml. */
  private static final Map<String, String> PLACES =
      Map.of(
          "/", "/console/index.html",
          "/console/lib/preact.js", "/webjars/preact/10.27.2/dist/preact.module.js",
          "/console/lib/hooks.js", "/webjars/preact/10.27.2/hooks/dist/hooks.module.js",
          "/console/lib/htm.js", "/_static/htm/3.1.1/dist/htm.module.js",
          "/console/lib/uplot.js", "/webjars/uplot/1.6.30/dist/uPlot.esm.js",
          "/console/lib/uplot.css", "/webjars/uplot/1.6.30/dist/uPlot.min.css");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** Holds only files that exist. */
  private final Map<String, File> read = new ConcurrentHashMap<>();

  /** Blocks. */
  @Nullable File find(String path) {
    return PLACES.containsKey(path) || path.matches("/console/([a-z]+/)?[a-z-]+\\.(js|css|svg)")
        ? read.computeIfAbsent(PLACES.getOrDefault(path, path), ConsoleFiles::load)
        : null;
  }

  private static @Nullable File load(String place) {
    try (InputStream in = ConsoleFiles.class.getResourceAsStream(RESOURCES + place)) {
      if (in == null) {
        return null;
      }
      // A bare module name would need an import map, which is an inline script.
      String text =
          new String(in.readAllBytes(), UTF_8)
              .replace("from\"preact\"", "from\"./preact.js\"")
              .replaceFirst("//# sourceMappingURL=.*", "");
      return new File(
          TYPES.get(place.substring(place.lastIndexOf('.') + 1)) + "; charset=utf-8",
          text,
          "\"" + UUID.nameUUIDFromBytes(text.getBytes(UTF_8)) + "\"");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
