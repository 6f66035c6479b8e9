package io.mmsgateway.config;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * From a file to YAML nodes. Scalars stay text, so a selector typed as 0001 is not the number 1.
 */
final class ConfigText {
  private static final int MAX_OCTETS = 32 << 20;
  private static final int MAX_ALIASES = 100_000;

  private static final int NO_BREAK_SPACE = 0xa0;

  private ConfigText() {}

  static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] octets = in.readNBytes(MAX_OCTETS + 1);
      if (octets.length > MAX_OCTETS) {
        throw new ConfigException(List.of(file + ": is larger than 32 MB"));
      }
      return decode(octets);
    } catch (NoSuchFileException e) {
      throw new ConfigException(List.of(file + ": no such file"));
    } catch (IOException e) {
      throw new ConfigException(
          List.of(
              file
                  + ": cannot be read: "
                  + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage())));
    }
  }

  /** The root node. Broken YAML ends the reading, since nothing after it is certain. */
  static @Nullable Node compose(String text, Faults faults) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MAX_OCTETS);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      if (root != null) {
        return root;
      }
      // More likely a failed copy than a wish for a gateway without devices.
      faults.add(1, "the file is empty; for no devices, write devices: {}");
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      String context =
          e.getContextMark() == null || e.getContext() == null
              ? ""
              : " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
      String hint =
          text.lines()
                  .skip(line - 1L)
                  .findFirst()
                  .orElse("")
                  .matches(".*\\[.*[\\[*].*|.*[ \\[,][@*].*")
              ? "; put quotes around a name that has [, * or @ in it"
              : "";
      String invisible =
          text.indexOf(NO_BREAK_SPACE) < 0
              ? ""
              : "; line "
                  + lineOf(text, NO_BREAK_SPACE)
                  + " has a no-break space, which YAML does not take for a space";
      faults.add(line, "not valid YAML: " + e.getProblem() + context + hint + invisible);
    } catch (ReaderException e) {
      faults.add(
          lineOf(text, e.getCodePoint()),
          "not valid YAML: it holds the control character U+%04X".formatted(e.getCodePoint()));
    } catch (YAMLException e) {
      faults.add(1, "not valid YAML: " + e.getMessage());
    }
    faults.throwIfAny();
    return null;
  }

  private static int lineOf(String text, int character) {
    return (int)
            text.substring(0, Math.max(0, text.indexOf(character)))
                .chars()
                .filter(c -> c == '\n')
                .count()
        + 1;
  }

  /** Windows saves UTF-16, with or without a mark, or its own code page. */
  static String decode(byte[] octets) {
    Charset charset = UTF_8;
    if (octets.length >= 2 && (octets[0] == (byte) 0xfe || octets[0] == 0)) {
      charset = UTF_16BE;
    } else if (octets.length >= 2 && (octets[0] == (byte) 0xff || octets[1] == 0)) {
      charset = UTF_16LE;
    }
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(octets)).toString();
    } catch (CharacterCodingException e) {
      text = new String(octets, charset.equals(UTF_8) ? Charset.forName("windows-1252") : charset);
    }
    // Old editors end a file with Ctrl-Z, and YAML takes no tab at the end of a line.
    return text.replaceFirst("^\ufeff+", "")
        .replaceFirst("\\x1a\\s*\\z", "")
        .replaceAll("(?m)(?<![ \t])[ \t]++$", "");
  }
}
