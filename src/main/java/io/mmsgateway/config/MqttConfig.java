package io.mmsgateway.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where messages go.
 *
 * @param url null runs the embedded broker on {@code embeddedPort}
 */
public record MqttConfig(
    @Nullable URI url,
    int embeddedPort,
    String topicPrefix,
    boolean version5,
    boolean commands,
    @Nullable String clientId,
    @Nullable String user,
    @Nullable String password,
    @Nullable TlsConfig tls,
    @Nullable SparkplugConfig sparkplug) {
  public static final int DEFAULT_PORT = 1883;

  public MqttConfig(
      @Nullable URI url,
      int embeddedPort,
      String topicPrefix,
      boolean version5,
      boolean commands,
      @Nullable String clientId,
      @Nullable String user,
      @Nullable String password,
      @Nullable TlsConfig tls) {
    this(url, embeddedPort, topicPrefix, version5, commands, clientId, user, password, tls, null);
  }

  static MqttConfig of(Section mqtt) {

    Setting address = mqtt.get("url");
    URI url = address.parsed(MqttConfig::url).orElse(null);
    Setting embeddedPort = mqtt.get("embedded-port");
    if (address.isPresent() && embeddedPort.isPresent()) {
      embeddedPort.fault("the embedded broker runs only when there is no url");
    }
    Setting version = mqtt.get("version");
    boolean version5 = version.oneOf("3.1.1", "5", "5.0").startsWith("5");
    if (version5 && !address.isPresent()) {
      version.fault("the embedded broker speaks only 3.1.1; name another in url");
    }
    Setting user = mqtt.get("user");
    Setting password = mqtt.get("password");
    if (password.isPresent() && !user.isPresent()) {
      password.fault("needs a user");
    }
    if (user.isPresent() && !address.isPresent()) {
      user.fault("the embedded broker has no users; name another in url");
    }
    Setting tls = mqtt.get("tls");
    if (tls.isPresent() && (url == null || !List.of("ssl", "wss").contains(url.getScheme()))) {
      tls.fault("needs an ssl or wss url");
    }
    return new MqttConfig(
        url,
        embeddedPort.integer(1, 65_535, DEFAULT_PORT),
        mqtt.get("topic-prefix").parsed(MqttConfig::prefix).orElse("mms"),
        version5,
        mqtt.get("commands").bool(false),
        mqtt.get("client-id").parsed(Scalars::topicLevel).orElse(null),
        user.parsed(name -> name).orElse(null),
        password.secret(text -> text).orElse(null),
        tls.isPresent() ? tls.section(TlsConfig::of) : null,
        SparkplugConfig.of(mqtt.get("sparkplug")));
  }

  /** Without the password. */
  @Override
  public String toString() {
    return "MQTT at " + url;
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
    if (text.chars().anyMatch(unit -> unit >= Character.MIN_SURROGATE)) {
      throw new IllegalArgumentException("a topic prefix has no characters from U+D800 up");
    }
    Arrays.stream(text.split("/", -1)).forEach(Scalars::topicLevel);
    return text;
  }
}
