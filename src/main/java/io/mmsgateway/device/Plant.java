package io.mmsgateway.device;

import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.outbox.Destination;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;

/** What all devices share. */
record Plant(
    Vertx vertx,
    NetClient client,
    String instance,
    MeterRegistry meters,
    Destination outbox,
    PollPacing pacing,
    Ownership ownership) {}
