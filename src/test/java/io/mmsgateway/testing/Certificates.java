package io.mmsgateway.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;

/** Makes certificates with openssl: NAME.pem and NAME.key in a directory. */
public record Certificates(Path directory) {
  private static final String NEW_KEY = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes";

  public Certificates authority(String name) {
    return run(
        "req -x509 %s -days 30 -subj /CN=%2$s -keyout %2$s.key -out %2$s.pem"
            .formatted(NEW_KEY, name));
  }

  /** For 127.0.0.1, and good for two days. */
  public Certificates issue(String name, String authority) {
    return issue(name, authority, "IP:127.0.0.1", 2);
  }

  /** With -1 days it has expired. */
  public Certificates issue(String name, String authority, String alternativeName, int days) {
    run(
        "req -new %s -subj /CN=%2$s -addext subjectAltName=%3$s -keyout %2$s.key -out %2$s.csr"
            .formatted(NEW_KEY, name, alternativeName));
    return run(
        "x509 -req -in %1$s.csr -copy_extensions copy -CA %2$s.pem -CAkey %2$s.key -days %3$d -out %1$s.pem"
            .formatted(name, authority, days));
  }

  public Path certificate(String name) {
    return directory.resolve(name + ".pem");
  }

  public Path key(String name) {
    return directory.resolve(name + ".key");
  }

  /** As the keys of a tls section. */
  public String yaml(String name) {
    return "certificate: " + certificate(name) + ", key: " + key(name);
  }

  /** Puts one pair in the place of another, as a renewal does. */
  public void copy(String from, String to) throws IOException {
    Files.copy(certificate(from), certificate(to), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(key(from), key(to), StandardCopyOption.REPLACE_EXISTING);
  }

  private Certificates run(String arguments) {
    try (Child openssl =
        new Child(
            directory,
            Stream.concat(
                    Stream.of(Outside.program("openssl")), Arrays.stream(arguments.split(" ")))
                .toList())) {
      assertThat(openssl.exit()).as(openssl.err()).isZero();
    }
    return this;
  }
}
