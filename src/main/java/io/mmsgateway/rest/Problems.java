package io.mmsgateway.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ServiceError;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into RFC 9457 problem+json. */
class Problems {
  static final String MALFORMED_URL = "the URL is malformed; write % as %25";
  static final String MEDIA_TYPE = "application/problem+json";

  @ServerExceptionMapper
  public Response ofDevice(MmsException failure) {
    return of(failure, Json.object());
  }

  /** With further members. */
  static Response of(MmsException failure, ObjectNode more) {
    ObjectNode problem =
        problem(statusOf(failure.kind()), failure.code(), failure.getMessage()).setAll(more);
    if (failure.isOutcomeUnknown()) {
      problem.put("outcome", "unknown");
    }
    if (failure.serviceError() != null) {
      problem.set("serviceError", Syntaxes.of(ServiceError.class).toJson(failure.serviceError()));
    }
    return respond(problem);
  }

  @ServerExceptionMapper
  public Response ofInput(ValueException fault) {
    ObjectNode problem = problem(400, "invalid-request", fault.getMessage());
    return respond(fault.path().isEmpty() ? problem : problem.put("field", fault.path()));
  }

  @ServerExceptionMapper
  public Response ofRefusal(Refusal refusal, RoutingContext routing) {
    Auditing.note(routing, refusal);
    return of(refusal);
  }

  static Response of(Refusal refusal) {
    return respond(problem(refusal.status, refusal.code, String.valueOf(refusal.getMessage())));
  }

  @ServerExceptionMapper
  public Response ofRouting(WebApplicationException failure) {
    int status = failure.getResponse().getStatus();
    String title = HttpResponseStatus.valueOf(status).reasonPhrase();
    String detail =
        status == 404 || status == 405
            ? "no route takes this method and path; /q/openapi lists those that exist"
            : title;
    return respond(problem(status, title.toLowerCase(Locale.ROOT).replace(' ', '-'), detail));
  }

  @ServerExceptionMapper
  public Response ofAnything(Throwable failure) {
    return respond(problem(500, "internal-error", MmsException.from(failure).getMessage()));
  }

  /** A URL that cannot be decoded reaches no route, and so no mapper. */
  void onRouter(@Observes Router router) {
    byte[] body = Json.bytes(problem(400, "invalid-request", MALFORMED_URL));
    router.errorHandler(
        400,
        routing ->
            routing
                .response()
                .setStatusCode(400)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Buffer.buffer(body)));
  }

  /** For a handler on the router, which no mapper covers. */
  static void send(MmsException failure, RoutingContext routing) {
    send(of(failure, Json.object()), routing);
  }

  static void send(Response problem, RoutingContext routing) {
    HttpServerResponse response = routing.response();
    if (!response.closed() && !response.headWritten()) {
      problem.getStringHeaders().forEach(response::putHeader);
      response.setStatusCode(problem.getStatus()).end(Buffer.buffer((byte[]) problem.getEntity()));
      Connections.discardRest(routing);
    }
  }

  private static int statusOf(MmsException.Kind kind) {
    return switch (kind) {
      case INVALID -> 400;
      case FORBIDDEN -> 403;
      case NOT_FOUND -> 404;
      case CONFLICT -> 409;
      case PAST_LIMIT -> 413;
      case DOES_NOT_FIT -> 422;
      case QUEUE_FULL -> 429;
      case NOT_OFFERED -> 501;
      case FAILED -> 502;
      case NOT_CONNECTED -> 503;
      case TIMED_OUT -> 504;
    };
  }

  private static ObjectNode problem(int status, String code, String detail) {
    return Json.object()
        .put("type", "about:blank")
        .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
        .put("status", status)
        .put("code", code)
        .put("detail", detail);
  }

  private static Response respond(ObjectNode problem) {
    int status = problem.get("status").asInt();
    Response.ResponseBuilder response =
        Response.status(status).type(MEDIA_TYPE).entity(Json.bytes(problem));
    if (status == 401) {
      response.header("WWW-Authenticate", "Bearer realm=\"mms-gateway\"");
    }
    return (status == 429 || status == 503 ? response.header("Retry-After", "1") : response)
        .build();
  }
}
