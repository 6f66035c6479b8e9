package io.mmsgateway.rest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A client that OpenAPI Generator makes from the committed document, against the demo. */
class GeneratedClientIT {
  @TempDir Path directory;

  @Test
  void itReadsAndWrites() throws IOException {
    String port = "" + Outside.freePort();
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(jar -> jar.matches(".*(jackson|jakarta\\.annotation)[^/]*"))
            .collect(joining(File.pathSeparator));
    try (Child demo =
            Child.gateway(
                directory, "demo", "--port", port, "--mqtt-port", "" + Outside.freePort());
        InputStream program = GeneratedClientIT.class.getResourceAsStream("Mes.java.txt")) {
      assertThat(
              run(
                  "java",
                  "-XX:TieredStopAtLevel=1",
                  "-jar",
                  Path.of("target/dependency/openapi-generator-cli.jar")
                      .toAbsolutePath()
                      .toString(),
                  "generate",
                  "-i",
                  Path.of("openapi/openapi.yaml").toAbsolutePath().toString(),
                  "-g",
                  "java",
                  "--library",
                  "native",
                  "-p",
                  "openApiNullable=false,useJakartaEe=true,containerDefaultToNull=true",
                  "--global-property",
                  "apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false"))
          .doesNotContain(" ERROR ");
      Files.copy(program, directory.resolve("Mes.java"));
      run(
          "javac",
          "-J-XX:TieredStopAtLevel=1",
          "-proc:none",
          "-cp",
          libraries,
          "-sourcepath",
          "src/main/java",
          "-d",
          "classes",
          "Mes.java");
      Wait.until(() -> assertThat(demo.out()).as(demo.err()).contains("Try:"));
      assertThat(
              run(
                      "java",
                      "-XX:TieredStopAtLevel=1",
                      "-cp",
                      "classes" + File.pathSeparator + libraries,
                      "Mes",
                      "http://127.0.0.1:" + port)
                  .lines())
          .containsExactly(
              "[oven-1 connected, relay-1 connected]",
              "201.5",
              "written",
              "Rye object-non-existent",
              "good true",
              "422",
              "201.5");
      demo.stop();
    }
  }

  private String run(String tool, String... arguments) {
    try (Child child =
        new Child(
            directory,
            Stream.concat(
                    Stream.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()),
                    Stream.of(arguments))
                .toList())) {
      assertThat(child.exit()).as(child.err()).isZero();
      return child.out();
    }
  }
}
