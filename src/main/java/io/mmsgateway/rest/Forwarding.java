package io.mmsgateway.rest;

import io.mmsgateway.cluster.Replica;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Digests;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Passes a call to the replica that has its device. It is sent once, and never passed on again. */
final class Forwarding {
  private static final long CHECK_MILLIS = 500;

  private final Replicas replicas;

  Forwarding(Replicas replicas) {
    this.replicas = replicas;
  }

  /** Says whether it has taken the call. */
  boolean forward(RoutingContext routing, Visit visit) {
    String device = visit.permission().device();
    Replica owner = device == null || visit.forwarded() ? null : replicas.ownerOf(device);
    if (owner == null) {
      return false;
    }
    HttpServerRequest request = routing.request();
    if (!request.isEnded()) {
      request.pause();
    }
    replicas
        .open(owner, routing, request.method(), request.uri())
        .onSuccess(call -> send(routing, owner, call))
        .onFailure(
            cause ->
                Problems.send(
                    new MmsException(
                        MmsException.Kind.NOT_CONNECTED,
                        "no-owner",
                        "the replica "
                            + owner.name()
                            + " has "
                            + device
                            + ", but cannot be reached: "
                            + cause.getMessage()),
                    routing));
    return true;
  }

  /** Null unless the call has come from a replica. */
  @Nullable String originalAddress(HttpServerRequest request) {
    String header = request.getHeader(Replicas.FORWARDED);
    if (header == null) {
      return null;
    }
    String token = Digests.of(StringUtils.substringBefore(header, ' '));
    return replicas.cluster().roster().replicas().stream()
            .anyMatch(replica -> replica.token().equals(token))
        ? StringUtils.substringAfter(header, ' ')
        : null;
  }

  private void send(RoutingContext routing, Replica owner, HttpClientRequest call) {
    HttpServerRequest request = routing.request();
    if (routing.response().closed()) {
      call.reset();
      return;
    }
    // The owner bounds each wait; this bounds the wait for an owner that has died.
    long watch =
        routing
            .vertx()
            .setPeriodic(
                CHECK_MILLIS,
                unused -> {
                  if (!replicas.isThere(owner)) {
                    Connections.cut(call.connection());
                  }
                });
    routing.addEndHandler(
        end -> {
          routing.vertx().cancelTimer(watch);
          if (end.failed() || !request.isEnded()) {
            Connections.cut(call.connection());
          }
        });
    // The answer's own failure says the same.
    call.exceptionHandler(failure -> {});
    call.response()
        .onSuccess(answer -> relay(routing, answer))
        .onFailure(
            cause -> {
              MmsException lost =
                  new MmsException(
                      MmsException.Kind.FAILED,
                      "owner-lost",
                      "the replica " + owner.name() + " did not answer: " + cause.getMessage());
              Permission permission = Visit.of(routing).permission();
              boolean mayChange =
                  !request.method().equals(HttpMethod.GET)
                      && (permission.isAudited() || permission.isService());
              Problems.send(mayChange ? lost.withUnknownOutcome() : lost, routing);
            });
    if (request.isEnded() || !Bodies.isAnnounced(request)) {
      call.end();
      return;
    }
    call.setChunked(!request.headers().contains(HttpHeaders.CONTENT_LENGTH))
        .continueHandler(invited -> routing.response().writeContinue())
        .sendHead();
    // Half a body must not pass for a whole one.
    request.pipe().endOnFailure(false).to(call);
  }

  private static void relay(RoutingContext routing, HttpClientResponse answer) {
    HttpServerResponse response = routing.response().setStatusCode(answer.statusCode());
    answer
        .headers()
        .forEach(
            header -> {
              if (Replicas.isPassedOn(header.getKey())) {
                response.headers().add(header.getKey(), header.getValue());
              }
            });
    response.setChunked(answer.headers().contains(HttpHeaders.TRANSFER_ENCODING));
    answer
        .pipe()
        .endOnFailure(false)
        .to(response)
        .onSuccess(sent -> Connections.discardRest(routing))
        .onFailure(broken -> Connections.cut(routing.request()));
  }
}
