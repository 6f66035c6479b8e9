package io.mmsgateway.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.testing.Child;
import io.mmsgateway.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A release's container as the kubelet would set it up, under a directory. A file that the
 * configuration names is there only if a volume brings it.
 */
final class Pod {
  private static final Map<String, String> FIELDS =
      Map.of("metadata.name", "mms-gateway-0", "status.podIP", "192.0.2.1");

  /** The Secrets and ConfigMaps that the examples take to exist, with their keys. */
  private static final Map<String, List<String>> EXISTING =
      Map.of(
          "Secret/api-keys", List.of("mes", "historian"),
          "Secret/mms-gateway-api-keys", List.of("admin"),
          "Secret/broker.example", List.of("password"),
          "Secret/devices", List.of("oven-1"),
          "Secret/gateway-tls", List.of("tls.crt", "tls.key"),
          "Secret/client-tls", List.of("tls.crt", "tls.key"),
          "Secret/relay-tls", List.of("ca.crt", "client.crt", "client.key"),
          "ConfigMap/plant-ca", List.of("ca.crt"));

  private final Release release;
  private final Path root;

  Pod(Release release, Path root) throws IOException {
    this.release = release;
    this.root = root;
    for (JsonNode mount : release.container().get("volumeMounts")) {
      Path directory = Files.createDirectories(Path.of(root + mount.get("mountPath").asText()));
      for (JsonNode volume : release.pod().get("volumes")) {
        if (volume.get("name").equals(mount.get("name"))) {
          fill(directory, volume);
        }
      }
    }
  }

  List<String> arguments() {
    return Documents.texts(release.container().get("args")).stream().map(this::moved).toList();
  }

  Path configFile() {
    return Path.of(arguments().get(arguments().indexOf("--config") + 1));
  }

  /** Reads the file as {@code check} does. */
  GatewayConfig check() {
    Map<String, String> environment = new HashMap<>();
    for (JsonNode variable : release.container().get("env")) {
      environment.put(
          variable.get("name").asText(),
          variable.has("value")
              ? variable.get("value").asText()
              : FIELDS.get(variable.at("/valueFrom/fieldRef/fieldPath").asText()));
    }
    return GatewayConfig.read(configFile(), environment);
  }

  private void fill(Path directory, JsonNode volume) throws IOException {
    if (volume.has("secret")) {
      fill(directory, "Secret", volume.at("/secret/secretName").asText());
    } else if (volume.has("configMap")) {
      fill(directory, "ConfigMap", volume.at("/configMap/name").asText());
    }
  }

  private void fill(Path directory, String kind, String name) throws IOException {
    for (JsonNode object : release.all(kind)) {
      if (object.at("/metadata/name").asText().equals(name)) {
        for (Map.Entry<String, JsonNode> entry : object.get("data").properties()) {
          String text = entry.getValue().asText();
          Files.writeString(
              directory.resolve(entry.getKey()),
              kind.equals("Secret")
                  ? new String(Base64.getDecoder().decode(text), UTF_8)
                  : moved(text));
        }
        return;
      }
    }
    assertThat(EXISTING).containsKey(kind + "/" + name);
    for (String key : EXISTING.get(kind + "/" + name)) {
      Files.writeString(
          directory.resolve(key),
          key.contains(".")
              ? pem(key.substring(key.indexOf('.')))
              : "the-secret-value-of-" + key + "\n");
    }
  }

  private String pem(String extension) throws IOException {
    Path file = root.resolve("pem" + extension);
    if (!Files.exists(file)) {
      String command =
          Outside.program("openssl")
              + " req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
              + " -subj /CN=gateway.example -keyout pem.key -out pem.crt";
      try (Child openssl = new Child(root, List.of(command.split(" ", -1)))) {
        assertThat(openssl.exit()).as(openssl.err()).isZero();
      }
    }
    return Files.readString(file);
  }

  private String moved(String text) {
    return text.replace("/etc/mms-gateway", root + "/etc/mms-gateway")
        .replace("/var/lib/mms-gateway", root + "/var/lib/mms-gateway");
  }
}
