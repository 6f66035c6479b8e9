package io.mmsgateway.cli;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mqtt.EmbeddedBroker;
import io.mmsgateway.mqtt.Publisher;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.Outbox;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * A gateway's parts. What can fail on a user's mistake is opened before Quarkus starts, to fail
 * plainly.
 */
final class Gateway {
  /** Quarkus makes its beans itself, so they find the gateway here. */
  private static volatile @Nullable Gateway current;

  final Outbox outbox;

  private final @Nullable Reloader reloader;
  private volatile GatewayConfig config;
  private volatile @Nullable Publisher publisher;
  private @Nullable EmbeddedBroker broker;
  private Consumer<String> onReady = url -> {};
  private Runnable onStopped = () -> {};
  private volatile @Nullable Devices started;
  private boolean closed;

  private Gateway(GatewayConfig config, Outbox outbox, @Nullable Reloader reloader) {
    this.config = config;
    this.outbox = outbox;
    this.reloader = reloader;
  }

  /**
   * Loads the store's library and derives the message model on another core, while this one reads
   * the configuration.
   */
  static void loadAhead() {
    Thread thread =
        new Thread(
            () -> {
              Outbox.loadLibrary();
              PduCodec.prepare();
            },
            "load-ahead");
    thread.setDaemon(true);
    thread.start();
  }

  static Gateway open(GatewayConfig config, @Nullable Reloader reloader) {
    Outbox outbox =
        Outbox.open(
            config.dataDir(),
            config.outboxMaxSize(),
            config.devices().stream().map(DeviceConfig::id).toList());
    if (outbox.isReplacement()) {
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
      gateway.broker = embeddedBroker(config);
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

  /** Why the broker is not connected, or null. */
  @Nullable String brokerFailure() {
    Publisher now = publisher;
    return now == null ? "it is still connecting" : now.failure();
  }

  /** Why the configuration file as it stands is not in force, or null. */
  @Nullable String configRefusal() {
    return reloader == null ? null : reloader.refusal();
  }

  boolean isRunning() {
    Publisher now = publisher;
    return outbox.isRunning() && (now == null || now.isRunning());
  }

  /** Serves until the process is told to stop. {@code ready} gets the base URL. */
  int serve(Consumer<String> ready, Runnable stopped) {
    onReady = ready;
    onStopped = stopped;
    current = this;
    System.setProperty("quarkus.http.host", config.http().host());
    System.setProperty("quarkus.http.port", Integer.toString(config.http().port()));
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
    publish(devices);
    if (reloader != null) {
      reloader.start(next -> apply(next, devices));
    }
  }

  /** For after the devices have stopped, so that their last messages go out. */
  synchronized void close() {
    closed = true;
    if (reloader != null) {
      reloader.close();
    }
    if (publisher != null) {
      publisher.close();
    }
    if (broker != null) {
      broker.close();
    }
    outbox.close();
    onStopped.run();
  }

  /** Throws {@link Failure}, with nothing changed. */
  private synchronized void apply(GatewayConfig next, Devices devices) {
    if (closed) {
      return;
    }
    if (!next.http().equals(config.http())
        || !next.dataDir().equals(config.dataDir())
        || !next.instance().equals(config.instance())) {
      throw new Failure(Main.FAILED, "a change of http, data-dir or instance needs a restart");
    }
    MqttConfig before = config.mqtt();
    boolean sameBroker =
        broker != null
            && next.mqtt().url() == null
            && next.mqtt().embeddedPort() == before.embeddedPort();
    EmbeddedBroker nextBroker = sameBroker ? broker : embeddedBroker(next);
    config = next;
    outbox.resize(next.outboxMaxSize());
    if (!next.mqtt().equals(before)) {
      boolean samePlace =
          Objects.equals(next.mqtt().url(), before.url())
              && next.mqtt().topicPrefix().equals(before.topicPrefix());
      if (samePlace) {
        requireNonNull(publisher).close();
      } else {
        requireNonNull(publisher).moveOut();
      }
      if (broker != null && !sameBroker) {
        broker.close();
      }
      broker = nextBroker;
      publish(devices);
    }
    devices.apply(next.devices());
    requireNonNull(publisher).onDevices(next.devices());
  }

  private void publish(Devices devices) {
    publisher =
        Publisher.start(
            broker != null ? broker.url() : requireNonNull(config.mqtt().url()),
            config,
            outbox,
            devices::find);
  }

  private static @Nullable EmbeddedBroker embeddedBroker(GatewayConfig config) {
    if (config.mqtt().url() != null) {
      return null;
    }
    Ports.requireFree(
        "127.0.0.1",
        config.mqtt().embeddedPort(),
        "mqtt.embedded-port, or name a broker in mqtt.url");
    try {
      return new EmbeddedBroker(config.mqtt().embeddedPort(), config.dataDir());
    } catch (IOException e) {
      throw new Failure(Main.FAILED, "Cannot start the embedded broker: " + e.getMessage());
    }
  }

  /** Runs once the HTTP port is open. */
  public static class Serving implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
      String host = current().config.http().host();
      current()
          .onReady
          .accept(
              "http://"
                  + (host.contains(":") ? "[" + host + "]" : host)
                  + ":"
                  + ConfigProvider.getConfig().getValue("quarkus.http.port", String.class));
      Quarkus.waitForExit();
      return 0;
    }
  }
}
