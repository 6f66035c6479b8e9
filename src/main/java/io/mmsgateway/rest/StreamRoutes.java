package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.access.Caller;
import io.mmsgateway.device.Devices;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Outbox;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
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
  private static final int MAX_OF_ONE_CALLER = 64;
  private static final long CHECK_MILLIS = 250;

  private final Devices devices;
  private final Outbox outbox;
  private final Replicas replicas;
  private final Policy policy;
  private final Map<Feed, Visit> open = new ConcurrentHashMap<>();

  StreamRoutes(Devices devices, Outbox outbox, Replicas replicas, Policy policy) {
    this.replicas = replicas;
    this.policy = policy;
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
    Visit visit = Visit.of(routing);
    if (device != null && !visit.caller().reaches(device)) {
      throw Permission.outOfReach(visit.caller(), device);
    }
    Feed feed =
        feed(
            routing,
            device == null ? null : devices.known(device),
            requireNonNullElse(lastEventId, ""));
    admit(feed, visit);
    // A stream must not outlast its credential.
    long watch =
        routing
            .vertx()
            .setPeriodic(
                CHECK_MILLIS,
                unused -> {
                  if (!policy.callers().stillAdmits(visit.caller())) {
                    Connections.cut(routing.request());
                  }
                });
    return feed.start()
        .whenComplete(
            (ended, failure) -> {
              routing.vertx().cancelTimer(watch);
              open.remove(feed);
            });
  }

  private Feed feed(RoutingContext routing, @Nullable String device, String lastEventId) {
    Visit visit = Visit.of(routing);
    if (replicas.exist() && !visit.forwarded()) {
      if (replicas.cluster().roster().replicas().isEmpty()) {
        throw new MmsException(
            MmsException.Kind.NOT_CONNECTED, "no-owner", "this replica knows of no other just now");
      }
      return new MergedStream(
          routing,
          replicas,
          device,
          Api.parameter("Last-Event-ID", lastEventId, MergedStream::places));
    }
    return new EventStream(
        routing,
        outbox,
        device == null ? visit.caller()::reaches : device::equals,
        lastEventId.isEmpty()
            ? outbox.lastId()
            : Api.parameter("Last-Event-ID", lastEventId, NotificationRoutes::position));
  }

  /** Those that other replicas have opened are counted apart, since each is one reader's there. */
  private synchronized void admit(Feed feed, Visit visit) {
    List<Caller> readers =
        open.values().stream()
            .filter(other -> other.vouchedFor() == visit.vouchedFor())
            .map(Visit::caller)
            .toList();
    if (readers.size()
        >= MAX_STREAMS * (visit.vouchedFor() ? replicas.cluster().roster().replicas().size() : 1)) {
      throw new Refusal(429, "too-many-streams", "at most " + MAX_STREAMS + " streams can be open");
    }
    String name = visit.caller().toString();
    if (!visit.caller().isAnonymous()
        && !visit.vouchedFor()
        && readers.stream().map(Caller::toString).filter(name::equals).count()
            >= MAX_OF_ONE_CALLER) {
      throw new Refusal(
          429, "too-many-streams", "one caller can have " + MAX_OF_ONE_CALLER + " streams open");
    }
    open.put(feed, visit);
  }

  /** After the devices have stopped. An open stream would hold up the stop. */
  void onStop(@Observes @Priority(Integer.MAX_VALUE) ShutdownDelayInitiatedEvent event) {
    open.keySet().forEach(Feed::finish);
  }
}
