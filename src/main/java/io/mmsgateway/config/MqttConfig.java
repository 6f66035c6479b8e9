package io.mmsgateway.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where messages go.
 *
 * @param url null runs the embedded broker on {@code embeddedPort}
 */
public record MqttConfig(@Nullable URI url, int embeddedPort, String topicPrefix) {
  public static final int DEFAULT_PORT = 1883;

  static MqttConfig of(Section mqtt) {
    Setting version = mqtt.get("version");
    if (version.isPresent() && !version.isText("3.1.1")) {
      version.fault("this release speaks only 3.1.1");
    }
    Setting commands = mqtt.get("commands");
    if (commands.bool(false)) {
      commands.fault("this release takes no commands over MQTT");
    }
    mqtt.refuse("sparkplug", "Sparkplug");
    Setting url = mqtt.get("url");
    Setting embeddedPort = mqtt.get("embedded-port");
    if (url.isPresent() && embeddedPort.isPresent()) {
      embeddedPort.fault("the embedded broker runs only when there is no url");
    }
    return new MqttConfig(
        url.parsed(MqttConfig::url).orElse(null),
        embeddedPort.integer(1, 65_535, DEFAULT_PORT),
        mqtt.get("topic-prefix").parsed(MqttConfig::prefix).orElse("mms"));
  }

  private static URI url(String text) {
    try {
      URI url = new URI(text.replaceFirst("^mqtt:", "tcp:").replaceFirst("^mqtts:", "ssl:"));
      boolean socket = "tcp".equals(url.getScheme()) || "ssl".equals(url.getScheme());
      if (url.getHost() != null
          && url.getUserInfo() == null
          && url.getPort() <= 65_535
          && (socket
              ? url.getPath().length() <= 1
              : "ws".equals(url.getScheme()) || "wss".equals(url.getScheme()))) {
        return socket
            ? new URI(url.getScheme(), null, url.getHost(), url.getPort(), null, null, null)
            : url;
      }
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          "expected a URL like tcp://127.0.0.1:1883: " + e.getReason());
    }
    throw new IllegalArgumentException(
        "expected a tcp, ssl, ws or wss URL with no user in it, like tcp://127.0.0.1:1883");
  }

  private static String prefix(String text) {
    if (text.startsWith("$") || text.length() > 256) {
      throw new IllegalArgumentException(
          "a topic prefix has up to 256 characters and does not start with $");
    }
    Arrays.stream(text.split("/", -1)).forEach(Scalars::topicLevel);
    return text;
  }
}
