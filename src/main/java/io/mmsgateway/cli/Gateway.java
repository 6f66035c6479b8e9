package io.mmsgateway.cli;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.access.AuditLog;
import io.mmsgateway.cluster.Cluster;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.OwnCertificate;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.outbox.Daemons;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.rest.Policy;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * A gateway's parts. What can fail on a user's mistake is opened before Quarkus starts, to fail
 * plainly.
 */
final class Gateway {
  private static final Logger LOG = Logger.getLogger(Gateway.class.getName());

  /** Quarkus makes its beans itself, so they find the gateway here. */
  private static volatile @Nullable Gateway current;

  final Outbox outbox;
  final AuditLog audit;
  final Broker broker;
  final Policy policy;
  final @Nullable Cluster cluster;
  final @Nullable OwnCertificate certificate;
  private final @Nullable Reloader reloader;
  private volatile GatewayConfig config;
  private volatile double certificateExpiry;
  private Consumer<String> onReady = url -> {};
  private Runnable onStopped = () -> {};
  private volatile @Nullable Devices started;
  private boolean closed;

  private Gateway(GatewayConfig config, Outbox outbox, @Nullable Reloader reloader) {
    this.config = config;
    this.outbox = outbox;
    this.reloader = reloader;
    try {
      audit = new AuditLog(config.audit());
    } catch (IOException e) {
      throw new Failure(Main.FAILED, "Cannot open the audit log: " + e.getMessage());
    }
    policy = new Policy(config);
    cluster = config.cluster() == null ? null : new Cluster(config.cluster(), outbox);
    certificate = config.http().tls() == null ? null : new OwnCertificate(config.http().tls());
    broker = new Broker(config, outbox, audit, cluster);
  }

  /**
   * Loads the store's library and derives the message model on another core, while this one reads
   * the configuration.
   */
  static void loadAhead() {
    Daemons.named("load-ahead")
        .newThread(
            () -> {
              Outbox.loadLibrary();
              PduCodec.prepare();
            })
        .start();
  }

  static Gateway open(GatewayConfig config, @Nullable Reloader reloader) {
    Outbox outbox =
        Outbox.open(
            config.dataDir(),
            config.outboxMaxSize(),
            config.devices().stream().map(DeviceConfig::id).toList(),
            config.cluster() != null);
    if (outbox.isReplacement() && config.cluster() == null) {
      config
          .devices()
          .forEach(
              device ->
                  device
                      .polled()
                      .forEach(variable -> outbox.add(Message.clearing(device.id(), variable))));
    }
    try {
      Gateway gateway = new Gateway(config, outbox, reloader);
      Ports.requireFree(config.http().host(), config.http().port(), "http.port");
      return gateway;
    } catch (Failure e) {
      outbox.close();
      throw e;
    }
  }

  static Gateway current() {
    return requireNonNull(current, "the gateway starts by its commands");
  }

  GatewayConfig config() {
    return config;
  }

  /** In seconds since 1970; infinite without a certificate. */
  double certificateExpiry() {
    return certificateExpiry;
  }

  /** Why the configuration file as it stands is not in force, or null. */
  @Nullable String configRefusal() {
    return reloader == null ? null : reloader.refusal();
  }

  boolean isRunning() {
    return outbox.isRunning() && broker.isRunning() && (cluster == null || cluster.isRunning());
  }

  /** Serves until the process is told to stop. {@code ready} gets the base URL. */
  int serve(Consumer<String> ready, Runnable stopped) {
    onReady = ready;
    onStopped = stopped;
    current = this;
    System.setProperty("quarkus.http.host", config.http().host());
    System.setProperty("quarkus.http.port", Integer.toString(config.http().port()));
    if (config.jsonLog()) {
      System.setProperty("quarkus.log.console.json.enabled", "true");
    } else {
      System.setProperty("quarkus.log.console.filter", "one-line");
    }
    // One core is left to the outbox and the broker's client. On two, a read then never changes
    // threads.
    System.getProperties()
        .putIfAbsent(
            "quarkus.vertx.event-loops-pool-size",
            System.getenv()
                .getOrDefault(
                    "QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE",
                    Integer.toString(Math.max(1, Runtime.getRuntime().availableProcessors() - 1))));
    // Browsers send the brackets of Zones[2] as they are, which Quarkus would refuse.
    System.setProperty("vertx.disableURIValidation", "true");
    AtomicInteger status = new AtomicInteger();
    Quarkus.run(Serving.class, (code, failure) -> status.set(code));
    return status.get();
  }

  /** Returns once every device is connected, or after {@code patience}. */
  void awaitDevices(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    for (Device device : requireNonNull(started).all()) {
      while (!device.describe().join().path("state").asText().equals("connected")
          && deadline - System.nanoTime() > 0) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
      }
    }
  }

  synchronized void start(Devices devices) {
    started = devices;
    review();
    if (cluster != null) {
      cluster.attach(devices);
    }
    broker.start(config, devices);
    if (reloader != null) {
      reloader.start(next -> apply(next, devices));
    }
  }

  /** Concludes every association; with other replicas, hands the devices over. */
  void stopDevices() {
    if (cluster != null) {
      cluster.close();
    }
    if (started != null) {
      started.close();
    }
  }

  synchronized void close() {
    closed = true;
    if (reloader != null) {
      reloader.close();
    }
    // First, so that their last messages go out.
    stopDevices();
    broker.close();
    audit.close();
    outbox.close();
    onStopped.run();
  }

  /** Throws {@link Failure}, with nothing changed. */
  private synchronized void apply(GatewayConfig next, Devices devices) {
    if (closed) {
      return;
    }
    Map<String, Object> before = fixed(config);
    fixed(next)
        .forEach(
            (key, value) -> {
              if (!value.equals(before.get(key))) {
                throw new Failure(Main.FAILED, "a change of " + key + " needs a restart");
              }
            });
    broker.change(config.mqtt(), next, devices);
    config = next;
    policy.apply(next);
    if (certificate != null) {
      certificate.renew(requireNonNull(next.http().tls()));
    }
    outbox.resize(next.outboxMaxSize());
    // First, so that an edge node knows a new device when its status comes.
    broker.onDevices(next.devices());
    devices.apply(next.devices());
    review();
  }

  private static Map<String, Object> fixed(GatewayConfig config) {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("http.host or http.port", config.http().host() + " " + config.http().port());
    parts.put("whether there is http.tls", config.http().tls() != null);
    parts.put("cluster", Optional.ofNullable(config.cluster()));
    parts.put("data-dir", config.dataDir());
    parts.put("instance", config.instance());
    parts.put("audit", config.audit());
    parts.put("log", config.jsonLog());
    return parts;
  }

  private void review() {
    config.warnings().forEach(warning -> LOG.warning(StringUtils.capitalize(warning)));
    certificateExpiry =
        config.ownCertificates().values().stream()
            .mapToDouble(Instant::getEpochSecond)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  private void onListening(int port) {
    if (cluster != null) {
      cluster.start(
          URI.create(config.http().url(cluster.config().address(), port)),
          certificate,
          requireNonNull(started),
          broker);
    }
    onReady.accept(config.http().url(config.http().host(), port));
  }

  /** Runs once the HTTP port is open. */
  public static class Serving implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
      current()
          .onListening(ConfigProvider.getConfig().getValue("quarkus.http.port", Integer.class));
      Quarkus.waitForExit();
      return 0;
    }
  }
}
