package io.mmsgateway.cli;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.access.AuditLog;
import io.mmsgateway.cluster.Cluster;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mqtt.EmbeddedBroker;
import io.mmsgateway.mqtt.Publisher;
import io.mmsgateway.mqtt.Sparkplug;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.OutboxException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The connections to the broker, and the embedded one if there is no other. */
final class Broker implements Cluster.Listener, AutoCloseable {
  private final Outbox outbox;
  private final AuditLog audit;
  private final @Nullable Cluster cluster;
  private volatile @Nullable Sparkplug sparkplug;
  private @Nullable EmbeddedBroker embedded;
  private volatile @Nullable Publisher publisher;

  /** Throws {@link Failure}. */
  Broker(GatewayConfig config, Outbox outbox, AuditLog audit, @Nullable Cluster cluster) {
    this.cluster = cluster;
    this.outbox = outbox;
    this.audit = audit;
    this.embedded = prepare(config, false);
  }

  synchronized void start(GatewayConfig config, Devices devices) {
    URI url = embedded != null ? embedded.url() : requireNonNull(config.mqtt().url());
    publisher = Publisher.start(url, config, outbox, devices::find, audit);
    sparkplug =
        config.mqtt().sparkplug() == null
            ? null
            : new Sparkplug(url, config, outbox, devices::find, audit, cluster);
    if (sparkplug == null) {
      outbox.keepAfter(() -> Long.MAX_VALUE);
    }
  }

  /** Throws {@link Failure}, with nothing changed. */
  synchronized void change(MqttConfig before, GatewayConfig next, Devices devices) {
    if (next.mqtt().equals(before)) {
      return;
    }
    boolean sameBroker =
        embedded != null
            && next.mqtt().url() == null
            && next.mqtt().embeddedPort() == before.embeddedPort();
    EmbeddedBroker nextBroker = prepare(next, sameBroker);
    if (sparkplug != null) {
      sparkplug.close();
    }
    if (Objects.equals(next.mqtt().url(), before.url())
        && next.mqtt().topicPrefix().equals(before.topicPrefix())) {
      publisher().close();
    } else {
      publisher().moveOut();
    }
    if (embedded != null && !sameBroker) {
      embedded.close();
    }
    embedded = nextBroker;
    start(next, devices);
  }

  synchronized void onDevices(List<DeviceConfig> devices) {
    publisher().onDevices(devices);
    if (sparkplug != null) {
      sparkplug.onDevices(devices);
    }
  }

  @Override
  public synchronized void onTaken(int shard) {
    if (sparkplug != null) {
      sparkplug.onTaken(shard);
    }
  }

  @Override
  public synchronized void onLeft(List<Integer> shards, boolean lost) {
    if (sparkplug != null) {
      sparkplug.onLeft(shards);
    }
    if (lost) {
      publisher().hangUp();
    }
  }

  long edgeNodesBorn() {
    Sparkplug now = sparkplug;
    return now == null ? 0 : now.born();
  }

  /** Why it is not connected, or null. Any thread may ask. */
  @Nullable String failure() {
    Publisher now = publisher;
    return now == null ? "it is still connecting" : now.failure();
  }

  boolean isRunning() {
    Publisher now = publisher;
    Sparkplug nodes = sparkplug;
    return (now == null || now.isRunning()) && (nodes == null || nodes.isRunning());
  }

  @Override
  public synchronized void close() {
    if (publisher != null) {
      publisher.close();
    }
    if (sparkplug != null) {
      sparkplug.close();
    }
    if (embedded != null) {
      embedded.close();
    }
  }

  private Publisher publisher() {
    return requireNonNull(publisher);
  }

  /** Does all that can fail, and gives the embedded broker that the configuration needs. */
  private @Nullable EmbeddedBroker prepare(GatewayConfig config, boolean sameBroker) {
    try {
      if (config.mqtt().sparkplug() != null) {
        outbox.edgeStore();
      }
    } catch (OutboxException e) {
      throw new Failure(Main.FAILED, String.valueOf(e.getMessage()));
    }
    return sameBroker ? embedded : embed(config);
  }

  private static @Nullable EmbeddedBroker embed(GatewayConfig config) {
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
}
