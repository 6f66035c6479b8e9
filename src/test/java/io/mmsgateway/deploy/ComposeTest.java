package io.mmsgateway.deploy;

import static io.mmsgateway.deploy.Documents.texts;
import static io.mmsgateway.deploy.Documents.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComposeTest {
  private static final Path HOME = Path.of("deploy", "compose");

  @Test
  void theGatewaysFilePassesCheckAndNamesTheOtherServices() throws IOException {
    JsonNode services = services();
    Map<String, String> environment = new HashMap<>();
    services
        .at("/gateway/environment")
        .fieldNames()
        .forEachRemaining(name -> environment.put(name, "the-value-of-" + name));
    GatewayConfig config = GatewayConfig.read(HOME.resolve("gateway/gateway.yaml"), environment);

    assertThat(config.auth().apiKeys()).hasSize(1);
    assertThat(services.path(config.mqtt().url().getHost()).at("/ports/0").asText())
        .endsWith(":" + config.mqtt().url().getPort());
    DeviceConfig oven = config.devices().get(0);
    assertThat(texts(services.path(oven.dialer().host()).path("command")))
        .containsSequence("--port", Integer.toString(oven.dialer().port()));
    assertThat(texts(services.at("/gateway/volumes"))).contains("gateway:" + config.dataDir());
    assertThat(Documents.read(HOME + "/prometheus/prometheus.yml").findValue("targets"))
        .isEqualTo(yaml("['gateway:" + config.http().port() + "']"));
  }

  @Test
  void portsStayOnLoopbackAndSecretsHaveNoDefault() throws IOException {
    assertThat(services().findValues("ports").stream().flatMap(ports -> texts(ports).stream()))
        .hasSize(4)
        .allMatch(port -> port.startsWith("127.0.0.1:"));
    assertThat(services().findValues("environment").stream().flatMap(JsonNode::propertyStream))
        .filteredOn(variable -> variable.getKey().matches(".*(KEY|PASSWORD)"))
        .hasSize(2)
        .allMatch(variable -> variable.getValue().asText().matches("\\$\\{\\w+:\\?.*}"));
  }

  @Test
  void whatIsMountedExists() throws IOException {
    assertThat(services().findValues("volumes").stream().flatMap(list -> texts(list).stream()))
        .filteredOn(volume -> volume.startsWith("."))
        .isNotEmpty()
        .allSatisfy(volume -> assertThat(HOME.resolve(volume.split(":", -1)[0])).exists());
  }

  private static JsonNode services() throws IOException {
    return Documents.read(HOME + "/compose.yaml").get("services");
  }
}
