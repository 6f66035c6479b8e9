package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.mms.vmd.Status;
import io.mmsgateway.osi.OsiException;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** One pooled association, with its heartbeat and its meters. */
final class Link {
  private final Association association;
  private final DeviceConfig config;
  private final DeviceMetrics metrics;
  private final Ownership ownership;
  private final Alarm heartbeat;
  private final Served served;
  private final long openedAt = System.nanoTime();
  private long usedAt = openedAt;
  private long answeredAt = openedAt;

  Link(
      Vertx vertx,
      Association association,
      DeviceConfig config,
      DeviceMetrics metrics,
      Ownership ownership) {
    this.ownership = ownership;
    this.association = association;
    this.config = config;
    this.metrics = metrics;
    this.heartbeat = new Alarm(vertx);
    this.served = new Served(new LocalStore(vertx, config.files()));
    heartbeat.set(config.heartbeat().toMillis(), this::beat);
  }

  Association association() {
    return association;
  }

  Served served() {
    return served;
  }

  Duration timeout() {
    return config.dialer().timeout();
  }

  Duration age() {
    return Duration.ofNanos(System.nanoTime() - openedAt);
  }

  /** For how long it has carried nothing but heartbeats. */
  Duration idleTime() {
    return Duration.ofNanos(System.nanoTime() - usedAt);
  }

  <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
    return call(Call.of(request), timeout()).map(answer -> answer.to(request));
  }

  Future<Answer> call(Call call, Duration timeout) {
    usedAt = System.nanoTime();
    return send(call, timeout);
  }

  Future<Answer> callBefore(Call call, Instant deadline) {
    return Instant.now().isBefore(deadline)
        ? call(call, timeout())
        : failedFuture(
            new MmsException(
                MmsException.Kind.INVALID, "expired", "it expired before it could be sent"));
  }

  void onClosed(OsiException cause) {
    heartbeat.cancel();
    served.onAssociationLost(cause);
  }

  private Future<Answer> send(Call call, Duration timeout) {
    // A process that was paused wakes up with requests queued, and another replica in its place.
    if (!ownership.holds(config.id())) {
      association.abort("this replica's Lease has run out");
      return failedFuture(Devices.unowned(config.id()));
    }
    long start = System.nanoTime();
    Future<Answer> answer = association.call(call, timeout);
    if (answer.isComplete()) {
      return answer;
    }
    metrics.inFlight.incrementAndGet();
    return answer.andThen(
        result -> {
          long now = System.nanoTime();
          metrics.inFlight.decrementAndGet();
          metrics.requested(call.entry().service(), result.cause(), now - start);
          if (result.succeeded() || !MmsException.from(result.cause()).isUnanswered()) {
            answeredAt = now;
          }
        });
  }

  /**
   * Only an answer counts as life: some devices drop a client that takes reports but asks nothing.
   */
  private void beat() {
    long left = config.heartbeat().minusNanos(System.nanoTime() - answeredAt).toMillis();
    heartbeat.set(left > 0 ? left : config.heartbeat().toMillis(), this::beat);
    // A full window has deadlines of its own.
    if (left > 0 || !association.hasRoom()) {
      return;
    }
    long answers = association.answers();
    send(Call.of(harmlessRequest(association.negotiated().services())), timeout())
        .onFailure(
            failure -> {
              if (MmsException.from(failure).kind() == MmsException.Kind.TIMED_OUT
                  && association.answers() == answers) {
                association.abort(
                    "no answer to the heartbeat within "
                        + config.dialer().timeout().toMillis()
                        + " ms");
              }
            });
  }

  private static ConfirmedRequest<?> harmlessRequest(Set<Service> offered) {
    if (offered.contains(Service.STATUS)) {
      return new Status.Request(false);
    }
    if (offered.contains(Service.IDENTIFY)) {
      return new Identify.Request();
    }
    // An error is as good as any other answer.
    return offered.contains(Service.GET_NAME_LIST)
        ? new GetNameList.Request(ObjectClass.DOMAIN, new GetNameList.VmdSpecific(), null)
        : Read.of(List.of(ListedVariable.of(new ObjectName.VmdSpecific("M_DAYTIME"))));
  }
}
