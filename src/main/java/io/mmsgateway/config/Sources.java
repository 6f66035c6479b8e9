package io.mmsgateway.config;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What a configuration reads beside its own text: the environment, and files. */
record Sources(Map<String, String> environment, Consumer<Path> beforeReading) {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\$\\{|\\$\\{([^}]*)}");
  private static final String FILE = "file:";
  private static final int MAX_OCTETS = 1 << 20;

  /** Fills in the references, and tells {@code faults} of each that it cannot. */
  String expand(String text, Consumer<String> faults) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null ? "${" : resolve(match.group(1), faults)));
  }

  /** Throws {@link IllegalArgumentException}. */
  String read(String file) {
    Path path = Path.of(file);
    beforeReading.accept(path);
    try (InputStream in = Files.newInputStream(path)) {
      byte[] octets = in.readNBytes(MAX_OCTETS + 1);
      if (octets.length > MAX_OCTETS) {
        throw new IllegalArgumentException("the file is larger than 1 MB");
      }
      return ConfigText.decode(octets);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          e instanceof NoSuchFileException
              ? "no such file"
              : e instanceof AccessDeniedException
                  ? "the file cannot be read: permission denied"
                  : "the file cannot be read");
    }
  }

  private String resolve(String name, Consumer<String> faults) {
    if (name.startsWith(FILE)) {
      String file = name.substring(FILE.length()).strip();
      try {
        // Editors and echo end a file with a line break.
        return StringUtils.stripEnd(read(file), "\r\n");
      } catch (IllegalArgumentException e) {
        faults.accept(file + ": " + e.getMessage());
        return "";
      }
    }
    String value = environment.get(name);
    if (value == null) {
      faults.accept("the environment variable " + name + " is not set");
    }
    return requireNonNullElse(value, "");
  }
}
