package io.mmsgateway.cli;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.mmsgateway.device.Devices;
import io.mmsgateway.outbox.Outbox;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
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
    return new Devices(vertx, gateway.config(), meters, gateway.outbox);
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
    Gauge.builder("mms.mqtt.connected", gateway, parts -> parts.brokerFailure() == null ? 1 : 0)
        .description("1 while the broker is connected")
        .register(meters);
  }

  /** While HTTP is still up, so that a caller hears what became of a change under way. */
  void beginStop(@Observes ShutdownDelayInitiatedEvent event, Devices devices) {
    devices.close();
  }

  void stop(@Observes ShutdownEvent event, Devices devices) {
    devices.close();
    gateway.close();
  }
}
