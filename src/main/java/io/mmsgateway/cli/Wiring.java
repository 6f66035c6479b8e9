package io.mmsgateway.cli;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.device.Devices;
import io.mmsgateway.outbox.Outbox;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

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
    return new Devices(vertx, gateway.config, meters, gateway.outbox::add);
  }

  /** Asking for the devices is what starts them. */
  void start(@Observes StartupEvent event, Devices devices, MeterRegistry meters) {
    Gauge.builder("mms.outbox.messages", gateway.outbox, Outbox::backlog)
        .description("Messages that wait for the broker")
        .register(meters);
    FunctionCounter.builder("mms.outbox.dropped", gateway.outbox, Outbox::dropped)
        .description("Messages dropped for want of room")
        .register(meters);
    Gauge.builder(
            "mms.mqtt.connected",
            gateway.publisher,
            publisher -> publisher.failure() == null ? 1 : 0)
        .description("1 while the broker is connected")
        .register(meters);
  }

  void stop(@Observes ShutdownEvent event, Devices devices) {
    devices.close();
    gateway.close();
  }
}
