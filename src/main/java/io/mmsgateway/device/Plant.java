package io.mmsgateway.device;

import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.outbox.Destination;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What all devices share.
 *
 * @param polls counts them, to spread them out
 */
record Plant(
    Vertx vertx,
    NetClient client,
    String instance,
    MeterRegistry meters,
    Destination outbox,
    AtomicLong polls) {}
