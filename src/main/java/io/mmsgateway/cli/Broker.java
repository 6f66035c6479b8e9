package io.mmsgateway.cli;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.access.AuditLog;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mqtt.EmbeddedBroker;
import io.mmsgateway.mqtt.Publisher;
import io.mmsgateway.outbox.Outbox;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The connection to the broker, and the embedded one if there is no other. Its owner calls it from
 * one thread at a time.
 */
final class Broker implements AutoCloseable {
  private final Outbox outbox;
  private final AuditLog audit;
  private @Nullable EmbeddedBroker embedded;
  private volatile @Nullable Publisher publisher;

  /** Throws {@link Failure}. */
  Broker(GatewayConfig config, Outbox outbox, AuditLog audit) {
    this.outbox = outbox;
    this.audit = audit;
    this.embedded = embed(config);
  }

  void start(GatewayConfig config, Devices devices) {
    publisher =
        Publisher.start(
            embedded != null ? embedded.url() : requireNonNull(config.mqtt().url()),
            config,
            outbox,
            devices::find,
            audit);
  }

  /** Throws {@link Failure}, with nothing changed. */
  void change(MqttConfig before, GatewayConfig next, Devices devices) {
    if (next.mqtt().equals(before)) {
      return;
    }
    boolean sameBroker =
        embedded != null
            && next.mqtt().url() == null
            && next.mqtt().embeddedPort() == before.embeddedPort();
    EmbeddedBroker nextBroker = sameBroker ? embedded : embed(next);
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

  Publisher publisher() {
    return requireNonNull(publisher);
  }

  /** Why it is not connected, or null. Any thread may ask. */
  @Nullable String failure() {
    Publisher now = publisher;
    return now == null ? "it is still connecting" : now.failure();
  }

  boolean isRunning() {
    Publisher now = publisher;
    return now == null || now.isRunning();
  }

  @Override
  public void close() {
    if (publisher != null) {
      publisher.close();
    }
    if (embedded != null) {
      embedded.close();
    }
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
