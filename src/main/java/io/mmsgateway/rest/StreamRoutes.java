package io.mmsgateway.rest;

import io.mmsgateway.device.Devices;
import io.mmsgateway.outbox.Outbox;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The MQTT messages as server-sent events. */
@Singleton
@Path(Api.ROOT + "/stream")
@Tag(name = "Notifications")
class StreamRoutes {
  private static final int MAX_STREAMS = 256;

  private final Devices devices;
  private final Outbox outbox;
  private final Set<EventStream> open = ConcurrentHashMap.newKeySet();
  private final Semaphore streams = new Semaphore(MAX_STREAMS);

  StreamRoutes(Devices devices, Outbox outbox) {
    this.devices = devices;
    this.outbox = outbox;
  }

  @GET
  @Operation(operationId = "stream", summary = "Follow the messages that go to MQTT")
  @APIResponse(responseCode = "200", ref = "Stream")
  public CompletionStage<Void> stream(
      @RestQuery @Parameter(description = "Only this device's") @Nullable String device,
      @RestHeader("Last-Event-ID") @Parameter(description = "Resumes after this event")
          @Nullable String lastEventId,
      @Context RoutingContext routing) {
    String only = device == null ? null : devices.get(device).id();
    long after =
        lastEventId == null || lastEventId.isEmpty()
            ? outbox.lastId()
            : Api.parameter("Last-Event-ID", lastEventId, NotificationRoutes::position);
    if (!streams.tryAcquire()) {
      throw new Refusal(429, "too-many-streams", "at most " + MAX_STREAMS + " streams can be open");
    }
    EventStream stream = new EventStream(routing, outbox, only, after);
    open.add(stream);
    return stream
        .start()
        .whenComplete(
            (ended, failure) -> {
              open.remove(stream);
              streams.release();
            });
  }

  /** After the devices have stopped. An open stream would hold up the stop. */
  void onStop(@Observes @Priority(Integer.MAX_VALUE) ShutdownDelayInitiatedEvent event) {
    open.forEach(EventStream::finish);
  }
}
