package io.mmsgateway.cli;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.mmsgateway.access.AuditLog;
import io.mmsgateway.cluster.Cluster;
import io.mmsgateway.device.Devices;
import io.mmsgateway.device.Ownership;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.rest.GatewayState;
import io.mmsgateway.rest.Policy;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** Hands the gateway's parts to Quarkus, and follows its start and stop. */
@Singleton
class Wiring {
  private final Gateway gateway = Gateway.current();

  @Produces
  @Singleton
  Outbox outbox() {
    return gateway.outbox;
  }

  @Produces
  @Singleton
  Devices devices(Vertx vertx, MeterRegistry meters) {
    return new Devices(
        vertx,
        gateway.config(),
        meters,
        gateway.outbox,
        requireNonNullElse(gateway.cluster, Ownership.ALL));
  }

  @Produces
  @Singleton
  Optional<Cluster> cluster() {
    return Optional.ofNullable(gateway.cluster);
  }

  @Produces
  @Singleton
  Policy policy() {
    return gateway.policy;
  }

  @Produces
  @Singleton
  GatewayState state() {
    return new GatewayState(
        gateway.config().instance(),
        Main.version(),
        gateway.broker::failure,
        () -> gateway.configRefusal() != null);
  }

  @Produces
  @Singleton
  AuditLog audit() {
    return gateway.audit;
  }

  /** Asking for the devices is what starts them. */
  void start(@Observes StartupEvent event, Devices devices, MeterRegistry meters) {
    gateway.start(devices);
    Timer stored =
        Timer.builder("mms.outbox.commit")
            .description("Time from the oldest message of a commit coming to its being durable")
            .serviceLevelObjectives(
                LongStream.of(5, 10, 25, 50, 100, 1000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(meters);
    gateway.outbox.timeWith(nanos -> stored.record(nanos, TimeUnit.NANOSECONDS));
    Gauge.builder("mms.config.refused", gateway, parts -> parts.configRefusal() == null ? 0 : 1)
        .description("1 while the configuration file is not the one in force")
        .register(meters);
    Gauge.builder("mms.outbox.messages", gateway.outbox, Outbox::backlog)
        .description("Messages that wait for the broker")
        .register(meters);
    FunctionCounter.builder("mms.outbox.dropped", gateway.outbox, Outbox::dropped)
        .description("Messages dropped for want of room, or refused by the broker")
        .register(meters);
    Gauge.builder("mms.mqtt.connected", gateway, parts -> parts.broker.failure() == null ? 1 : 0)
        .description("1 while the broker is connected")
        .register(meters);
    Gauge.builder(
            "mms.sparkplug.nodes.born", gateway, parts -> (double) parts.broker.edgeNodesBorn())
        .description("Edge nodes that are publishing")
        .register(meters);
    FunctionCounter.builder("mms.audit.failures", gateway.audit, AuditLog::failures)
        .description("Lines that the audit log's file did not take")
        .register(meters);
    Gauge.builder("mms.certificate.expiry.timestamp.seconds", gateway, Gateway::certificateExpiry)
        .description("When the first of the gateway's own certificates runs out")
        .register(meters);
    Gauge.builder(
            "mms.cluster.shards",
            gateway,
            parts -> parts.cluster == null ? 0 : parts.cluster.config().shards())
        .description("Shards that the devices are divided into")
        .register(meters);
    Gauge.builder(
            "mms.cluster.shards.owned",
            gateway,
            parts -> parts.cluster == null ? 0 : parts.cluster.owned().size())
        .description("Shards that this replica runs")
        .register(meters);
  }

  /** While HTTP is still up, so that a caller hears what became of a change under way. */
  void beginStop(@Observes ShutdownDelayInitiatedEvent event) {
    gateway.stopDevices();
  }

  void stop(@Observes ShutdownEvent event) {
    gateway.close();
  }
}
