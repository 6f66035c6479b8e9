package io.mmsgateway.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The type checker and the linter, on the console's JavaScript. */
class ConsoleSourceTest {
  private static final Path TOOLS = Path.of("src", "test", "console");

  @ParameterizedTest
  @CsvSource({"types, tsc", "lint, biome"})
  void passes(String script, String tool) {
    String npm = Outside.program("npm");
    Outside.require(
        tool + " (npm install in " + TOOLS + ")",
        Files.exists(TOOLS.resolve("node_modules/.bin").resolve(tool)));
    try (Child check = new Child(TOOLS, List.of(npm, "run", script))) {
      int status = check.exit();
      assertThat(status).as(check.out() + check.err()).isZero();
    }
  }
}
