package io.mmsgateway.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.config.Scalars;
import io.mmsgateway.device.Devices;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Stored;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The recent history, from the outbox. */
@Singleton
@Path(Api.ROOT + "/devices")
@Tag(name = "Notifications")
class NotificationRoutes {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 10_000;

  private final Devices devices;
  private final Outbox outbox;

  NotificationRoutes(Devices devices, Outbox outbox) {
    this.devices = devices;
    this.outbox = outbox;
  }

  @GET
  @Blocking
  @Path("{device}/notifications")
  @Operation(
      operationId = "listNotifications",
      summary = "List recent reports, events, journal entries and gaps, oldest first")
  @APIResponse(responseCode = "200", ref = "Notifications")
  public Response list(
      @RestPath String device,
      @RestQuery @Parameter(schema = @Schema(enumeration = {"report", "event", "journal", "gap"}))
          @Nullable String kind,
      @RestQuery
          @Parameter(
              description = "Only those after this seq. Left out: the latest",
              schema = @Schema(implementation = Long.class))
          @Nullable String after,
      @RestQuery
          @Parameter(
              description = "From 1 to 10000; 100 if left out",
              schema = @Schema(implementation = Integer.class))
          @Nullable String limit) {
    List<Stored> found =
        outbox
            .reader()
            .history(
                devices.get(device).id(),
                kind == null ? null : Api.parameter("kind", kind, NotificationRoutes::kind),
                after == null ? null : Api.parameter("after", after, NotificationRoutes::position),
                limit == null
                    ? DEFAULT_LIMIT
                    : Api.parameter("limit", limit, text -> Scalars.integer(text, 1, MAX_LIMIT)));
    String body =
        found.stream()
            .map(stored -> stored.message().payload())
            .collect(joining(",", "{\"notifications\":[", "]}"));
    return Response.ok(body.getBytes(UTF_8), MediaType.APPLICATION_JSON_TYPE).build();
  }

  static long position(String text) {
    if (!text.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException("expected a whole number from 0");
    }
    return Long.parseLong(text);
  }

  private static MessageKind kind(String text) {
    return Arrays.stream(MessageKind.values())
        .filter(kind -> kind.isSequenced() && kind.toString().equals(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("expected report, event, journal or gap"));
  }
}
