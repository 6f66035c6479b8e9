package io.mmsgateway.config;

import static java.util.Objects.requireNonNullElse;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The whole configuration.
 *
 * @param outboxMaxSize in bytes
 */
public record GatewayConfig(
    String instance,
    Path dataDir,
    Http http,
    MqttConfig mqtt,
    long outboxMaxSize,
    List<DeviceConfig> devices) {
  public static final int DEFAULT_HTTP_PORT = 8080;

  public record Http(String host, int port) {}

  /** Throws {@link ConfigException} with every fault. */
  public static GatewayConfig read(Path file, Map<String, String> environment) {
    return parse(ConfigText.read(file), file.toString(), environment);
  }

  /** Throws {@link ConfigException} with every fault, each under the name {@code source}. */
  public static GatewayConfig parse(String text, String source, Map<String, String> environment) {
    Faults faults = new Faults(source);
    Setting root = new Setting(ConfigText.compose(text, faults), "", 1, environment, faults);
    GatewayConfig config = root.section(GatewayConfig::of);
    faults.throwIfAny();
    return config;
  }

  private static GatewayConfig of(Section file) {
    Setting auth = file.get("auth");
    boolean open = auth.isText("none");
    if (auth.isPresent() && !open) {
      auth.fault("this release has no access control, so the only value is none");
    }
    Http http = file.get("http").section(section -> http(section, auth.isPresent()));
    return new GatewayConfig(
        file.get("instance").parsed(Scalars::topicLevel).orElseGet(GatewayConfig::hostName),
        file.get("data-dir").parsed(Path::of).orElse(Path.of("data")),
        http,
        file.get("mqtt").section(MqttConfig::of),
        file.get("outbox")
            .section(outbox -> outbox.get("max-size").parsed(Scalars::size).orElse(1L << 30)),
        devices(file.get("devices")));
  }

  private static Http http(Section http, boolean authChosen) {
    Setting host = http.get("host");
    String name = host.parsed(Scalars::host).orElse("127.0.0.1");
    if (!authChosen && !Scalars.isLoopback(name)) {
      host.fault("listening off loopback lets anyone on the network in; say so with auth: none");
    }
    return new Http(name, http.get("port").integer(0, 65_535, DEFAULT_HTTP_PORT));
  }

  private static List<DeviceConfig> devices(Setting devices) {
    List<DeviceConfig> all = new ArrayList<>();
    devices
        .entries()
        .forEach(
            (id, device) -> {
              if (!id.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,127}")) {
                device.fault(
                    "a device's name has up to 128 letters, digits, - and _, and starts with a letter or digit");
              }
              all.add(device.section(section -> DeviceConfig.of(id, section)));
            });
    return List.copyOf(all);
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return requireNonNullElse(System.getenv("HOSTNAME"), "localhost");
    }
  }
}
