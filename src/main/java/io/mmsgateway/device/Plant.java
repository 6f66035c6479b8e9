package io.mmsgateway.device;

import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.outbox.Message;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import java.util.function.Consumer;

/** What all devices share. */
record Plant(
    Vertx vertx,
    NetClient client,
    String instance,
    MeterRegistry meters,
    Consumer<Message> outbox) {}
