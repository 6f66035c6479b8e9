package io.mmsgateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.testing.Certificates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's configurations are valid, and its links lead somewhere. {@code ReadmeIT} runs its
 * commands.
 */
class DocsTest {
  private static final Pattern YAML = Pattern.compile("(?s)```yaml\n(?!config:)(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");

  @TempDir static Path directory;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
          Stream.of(Path.of("README.md")), docs.filter(file -> file.toString().endsWith(".md")))
          .toList()
          .stream();
    }
  }

  @Test
  void everyConfigurationPassesCheck() throws IOException {
    Certificates files = new Certificates(directory).authority("any");
    Path secret = Files.writeString(directory.resolve("secret"), "from-a-file");
    List<String> examples = new ArrayList<>();
    for (Path page : pages().toList()) {
      YAML.matcher(Files.readString(page)).results().forEach(block -> examples.add(block.group(1)));
    }
    assertThat(examples)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            example -> {
              // The reader brings the files and the environment.
              String yaml =
                  example
                      .replaceAll("(?<=file:)[\\w.]+|\\w+/[\\w-]+\\.bin", secret.toString())
                      .replaceAll("[\\w-]+\\.key", files.key("any").toString())
                      .replaceAll("[\\w-]+\\.(pem|crt)", files.certificate("any").toString());
              GatewayConfig.parse(
                  yaml,
                  example,
                  Map.of(
                      "MES_KEY",
                      "key",
                      "MQTT_PASSWORD",
                      "word",
                      "POD_NAME",
                      "pod",
                      "POD_IP",
                      "127.0.0.1"));
            });
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(DocsTest::anchor))
            .as(link.group())
            .contains(link.group(2));
      }
    }
    assertThat(Files.readString(Path.of("README.md")) + "(README.md)")
        .as("the README's table")
        .contains("(" + page + ")");
  }

  private static String anchor(String heading) {
    return heading
        .replaceFirst("^#+ ", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\w -]", "")
        .replace(' ', '-');
  }
}
