package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.Scalars;
import io.mmsgateway.device.JournalPage;
import io.mmsgateway.device.JournalQuery;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Journals. */
@Singleton
@Path(Api.ROOT + "/devices")
@Tag(name = "Journals")
class JournalRoutes {
  private final Targets targets;

  JournalRoutes(Targets targets) {
    this.targets = targets;
  }

  @GET
  @Path("{device}/journals")
  @Operation(
      operationId = "listJournals",
      summary = "List the journals of the VMD and of every domain")
  @APIResponse(responseCode = "200", ref = "Names")
  public CompletionStage<Response> list(
      @RestPath String device, @Context HttpServerRequest request) {
    return targets.of(device, request).list(ObjectClass.JOURNAL, null).thenApply(Api::ok);
  }

  @GET
  @Path("{device}/journals/{name:.+}")
  @Operation(operationId = "getJournal", summary = "Read a page of entries, oldest first")
  @APIResponse(responseCode = "200", ref = "Journal")
  public CompletionStage<Response> read(
      @RestPath String device,
      @RestPath String name,
      @RestQuery @Parameter(description = "RFC 3339; included") @Nullable String from,
      @RestQuery @Parameter(description = "RFC 3339; included") @Nullable String to,
      @RestQuery @Parameter(description = "The next of the page before") @Nullable String after,
      @RestQuery
          @Parameter(
              description = "From 1 to 10000; 1000 if left out",
              schema = @Schema(implementation = Integer.class))
          @Nullable String limit,
      @RestQuery @Parameter(description = "json or csv; left out, Accept decides")
          @Nullable String format,
      @Context HttpServerRequest request) {
    JournalQuery query =
        new JournalQuery(
            Api.parameter("name", name, Reference::object),
            from == null
                ? null
                : Api.parameter("from", from, text -> time(text, RoundingMode.CEILING)),
            to == null ? null : Api.parameter("to", to, text -> time(text, RoundingMode.FLOOR)),
            after == null ? null : Api.parameter("after", after, JournalQuery::position),
            limit == null
                ? 1000
                : Api.parameter("limit", limit, text -> Scalars.integer(text, 1, 10_000)));
    boolean csv =
        format == null
            ? requireNonNullElse(request.getHeader("Accept"), "").contains("text/csv")
            : Api.parameter("format", format, text -> Scalars.oneOf(text, "json", "csv"))
                .equals("csv");
    return targets
        .of(device, request)
        .catalogues()
        .journal(query)
        .thenApply(page -> respond(page, csv, request));
  }

  private static Response respond(JournalPage page, boolean csv, HttpServerRequest request) {
    ObjectNode json = Json.object("entries", Json.array().addAll(page.entries()));
    String next = page.next();
    Response.ResponseBuilder response =
        csv
            ? Api.csv(JournalCsv.of(page.entries()))
            : Response.fromResponse(Api.ok(next == null ? json : json.put("next", next)));
    if (next != null) {
      String same =
          Stream.of("from", "to", "limit", "format")
              .filter(request.params()::contains)
              .map(key -> key + "=" + ResponseSink.encoded(request.getParam(key)) + "&")
              .collect(joining());
      response.header("Link", "<?" + same + "after=" + next + ">; rel=\"next\"");
    }
    return response.build();
  }

  /**
   * The nearest time that a journal can have, on the inside of the range. A + in a query arrives as
   * a space.
   */
  private static TimeOfDay time(String text, RoundingMode inward) {
    Instant exact = Rfc3339.parse(text.replace(' ', '+'));
    Instant time =
        (inward == RoundingMode.CEILING ? exact.plusNanos(999_999) : exact)
            .truncatedTo(ChronoUnit.MILLIS);
    return time.isBefore(TimeOfDay.FIRST.toInstant())
        ? TimeOfDay.FIRST
        : time.isAfter(TimeOfDay.LAST.toInstant()) ? TimeOfDay.LAST : TimeOfDay.of(time);
  }
}
