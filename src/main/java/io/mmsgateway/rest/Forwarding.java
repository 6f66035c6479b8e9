package io.mmsgateway.rest;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.cluster.Replica;
import io.mmsgateway.config.Role;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Digests;
import io.vertx.core.Future;
import io.vertx.core.Promise;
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
  private final Auditing auditing;

  Forwarding(Replicas replicas, Auditing auditing) {
    this.auditing = auditing;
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
                fail(
                    routing,
                    new MmsException(
                        MmsException.Kind.NOT_CONNECTED,
                        "no-owner",
                        "the replica "
                            + owner.name()
                            + " has "
                            + device
                            + ", but cannot be reached: "
                            + cause.getMessage())));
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
    // The answer's own failure says the same.
    call.exceptionHandler(failure -> {});
    if (routing.response().closed()) {
      call.reset();
      return;
    }
    Future<Void> answered =
        call.response()
            .compose(
                answer -> {
                  Future<Void> ended = answer.end();
                  relay(routing, answer);
                  return ended;
                },
                cause -> {
                  MmsException lost =
                      new MmsException(
                          MmsException.Kind.FAILED,
                          "owner-lost",
                          "the replica " + owner.name() + " did not answer: " + cause.getMessage());
                  fail(routing, mayChange(routing) ? lost.withUnknownOutcome() : lost);
                  return failedFuture(cause);
                });
    boolean bodiless = request.isEnded() || !Bodies.isAnnounced(request);
    Promise<Void> sent = Promise.promise();
    Runnable giveUp =
        () -> {
          if (!answered.isComplete() || !sent.future().isComplete()) {
            replicas.abandon(call);
          }
        };
    // The owner bounds each wait; this bounds the wait for an owner that has died.
    long watch =
        routing
            .vertx()
            .setPeriodic(
                CHECK_MILLIS,
                unused -> {
                  if (!replicas.isThere(owner)) {
                    giveUp.run();
                  }
                });
    routing.addEndHandler(
        end -> {
          routing.vertx().cancelTimer(watch);
          routing.vertx().runOnContext(afterTheAnswer -> giveUp.run());
        });
    if (bodiless) {
      call.end();
      sent.complete();
      return;
    }
    call.setChunked(!request.headers().contains(HttpHeaders.CONTENT_LENGTH))
        .continueHandler(invited -> routing.response().writeContinue())
        .sendHead();
    // Half a body must not pass for a whole one.
    request
        .pipe()
        .endOnComplete(false)
        .to(call)
        .onSuccess(
            whole -> {
              if (!routing.response().ended()) {
                call.end();
                sent.complete();
              }
            });
  }

  /** The owner has no record of it, or may have taken that along. */
  private void fail(RoutingContext routing, MmsException failure) {
    if (mayChange(routing) && !routing.response().closed()) {
      auditing.record(Visit.of(routing).attempt(routing.request()), failure);
    }
    Problems.send(failure, routing);
  }

  private static boolean mayChange(RoutingContext routing) {
    Permission permission = Visit.of(routing).permission();
    // Only a GET that selects a control needs an operator.
    return routing.request().method().equals(HttpMethod.GET)
        ? permission.role() == Role.OPERATOR
        : permission.isAudited() || permission.isService();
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
