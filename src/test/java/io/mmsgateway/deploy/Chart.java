package io.mmsgateway.deploy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The chart in Helm's own hands. Nothing here reaches a cluster. */
record Chart(Path directory) {
  static final Chart SOURCE = new Chart(Path.of("helm", "mms-gateway"));
  static final String NAME = "mms-gateway";

  /** The names of the sets of values in ci/. */
  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(SOURCE.directory.resolve("ci"))) {
      return files
          .map(file -> file.getFileName().toString().replace("-values.yaml", ""))
          .sorted()
          .toList();
    }
  }

  static String example(String name) throws IOException {
    return Files.readString(SOURCE.directory.resolve("ci/" + name + "-values.yaml"));
  }

  Release render(String values) throws IOException {
    return render(NAME, values);
  }

  Release render(String release, String values) throws IOException {
    Path file = Files.writeString(Files.createTempFile("values", ".yaml"), values);
    try {
      return new Release(
          new Helm(directory)
              .template()
              .withName(release)
              .withNamespace(NAME)
              .withValuesFile(file)
              .call());
    } finally {
      Files.delete(file);
    }
  }

  LintResult lint() {
    return new Helm(directory).lint().strict().call();
  }

  Chart copyTo(Path parent) throws IOException {
    Path copy = parent.resolve(NAME);
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(directory.relativize(file).toString()));
      }
    }
    return new Chart(copy);
  }

  String read(String file) throws IOException {
    return Files.readString(directory.resolve(file));
  }

  Chart write(String file, String text) throws IOException {
    Files.writeString(directory.resolve(file), text);
    return this;
  }
}
