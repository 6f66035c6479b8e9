package io.mmsgateway.config;

import static java.util.Objects.requireNonNullElse;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The whole configuration.
 *
 * @param outboxMaxSize in bytes
 * @param auth null lets anyone call
 * @param cluster null for a single replica
 */
public record GatewayConfig(
    String instance,
    Path dataDir,
    Http http,
    MqttConfig mqtt,
    long outboxMaxSize,
    List<DeviceConfig> devices,
    @Nullable AuthConfig auth,
    AuditConfig audit,
    boolean jsonLog,
    @Nullable ClusterConfig cluster) {
  public static final int DEFAULT_HTTP_PORT = 8080;
  private static final int RATE_LIMIT_WITH_AUTH = 5000;

  public GatewayConfig(
      String instance,
      Path dataDir,
      Http http,
      MqttConfig mqtt,
      long outboxMaxSize,
      List<DeviceConfig> devices) {
    this(
        instance,
        dataDir,
        http,
        mqtt,
        outboxMaxSize,
        devices,
        null,
        AuditConfig.in(dataDir),
        false,
        null);
  }

  /**
   * Where the gateway listens.
   *
   * @param allowedHosts the further names that it may be called by without auth
   * @param rateLimit requests a second for each caller; 0 for any number
   */
  public record Http(
      String host, int port, @Nullable TlsConfig tls, List<String> allowedHosts, int rateLimit) {
    public Http(String host, int port) {
      this(host, port, null, List.of(), 0);
    }

    /** The base URL, for a host that leads here. */
    public String url(String at, int actualPort) {
      return (tls == null ? "http://" : "https://")
          + (at.contains(":") ? "[" + at + "]" : at)
          + ":"
          + actualPort;
    }
  }

  /** Throws {@link ConfigException} with every fault. */
  public static GatewayConfig read(Path file, Map<String, String> environment) {
    return read(file, environment, path -> {});
  }

  /** The same, and names each file just before it is read: this one, secrets and certificates. */
  public static GatewayConfig read(
      Path file, Map<String, String> environment, Consumer<Path> beforeReading) {
    beforeReading.accept(file);
    return parse(ConfigText.read(file), file.toString(), new Sources(environment, beforeReading));
  }

  /** Throws {@link ConfigException} with every fault, each under the name {@code source}. */
  public static GatewayConfig parse(String text, String source, Map<String, String> environment) {
    return parse(text, source, new Sources(environment, path -> {}));
  }

  private static GatewayConfig parse(String text, String source, Sources sources) {
    Faults faults = new Faults(source);
    Setting root = new Setting(ConfigText.compose(text, faults), "", 1, sources, faults);
    GatewayConfig config = root.section(GatewayConfig::of);
    faults.throwIfAny();
    return config;
  }

  /** What is allowed, but unwise. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(auth == null ? List.of() : auth.warnings());
    ownCertificates()
        .forEach(
            (owner, end) -> {
              if (end.isBefore(Instant.now())) {
                warnings.add("the certificate of " + owner + " expired on " + end);
              }
            });
    devices.stream()
        .filter(device -> device.tls() != null && device.tls().verify() == DeviceTls.Verify.NONE)
        .forEach(device -> warnings.add("the certificate of " + device.id() + " is not verified"));
    return warnings;
  }

  /** When each certificate that the gateway shows runs out, by the first key that names it. */
  public Map<String, Instant> ownCertificates() {
    Map<TlsConfig, String> all = new LinkedHashMap<>();
    all.put(http.tls(), "http.tls");
    all.putIfAbsent(mqtt.tls(), "mqtt.tls");
    devices.forEach(
        device ->
            all.putIfAbsent(
                device.tls() == null ? null : device.tls().files(),
                "devices." + device.id() + ".tls"));
    Map<String, Instant> ends = new LinkedHashMap<>();
    all.forEach(
        (tls, key) -> ends.compute(key, (same, none) -> tls == null ? null : tls.expires()));
    return ends;
  }

  private static GatewayConfig of(Section file) {
    Setting auth = file.get("auth");
    AuthConfig callers = AuthConfig.of(auth);
    Setting replicas = file.get("cluster");
    ClusterConfig cluster = replicas.isPresent() ? replicas.section(ClusterConfig::of) : null;
    Path dataDir = file.get("data-dir").parsed(Path::of).orElse(Path.of("data"));
    Http http =
        file.get("http")
            .section(
                section ->
                    http(section, auth.isPresent(), callers == null ? 0 : RATE_LIMIT_WITH_AUTH));
    if (cluster != null
        && !cluster.address().isEmpty()
        && Scalars.isLoopback(http.host())
        && !Scalars.isLoopback(cluster.address())) {
      replicas.fault("the other replicas cannot reach this one while http.host is loopback");
    }
    return new GatewayConfig(
        file.get("instance")
            .parsed(Scalars::topicLevel)
            .orElseGet(() -> cluster == null ? hostName() : cluster.name()),
        dataDir,
        http,
        file.get("mqtt").section(MqttConfig::of),
        file.get("outbox")
            .section(outbox -> outbox.get("max-size").parsed(Scalars::size).orElse(1L << 30)),
        devices(file.get("devices")),
        callers,
        file.get("audit").section(audit -> AuditConfig.of(audit, dataDir)),
        file.get("log").section(log -> log.get("format").oneOf("text", "json").equals("json")),
        cluster);
  }

  private static Http http(Section http, boolean authChosen, int usualRate) {
    Setting host = http.get("host");
    String name = host.parsed(Scalars::host).orElse("127.0.0.1");
    if (!authChosen && !Scalars.isLoopback(name)) {
      host.fault(
          "listening off loopback needs auth; to let anyone on the network in, say so with auth: none");
    }
    Setting tls = http.get("tls");
    Setting rate = http.get("rate-limit");
    return new Http(
        name,
        http.get("port").integer(0, 65_535, DEFAULT_HTTP_PORT),
        tls.isPresent() ? tls.section(TlsConfig::ofServer) : null,
        http.get("allowed-hosts")
            .distinct(
                item -> item.parsed(text -> Scalars.host(text).toLowerCase(Locale.ROOT)),
                text -> text),
        rate.isText("none") ? 0 : rate.integer(1, 1_000_000, usualRate));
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

  public static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return requireNonNullElse(System.getenv("HOSTNAME"), "localhost");
    }
  }
}
