package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Starts a device's subscriptions after each connect, and keeps trying those that fail. */
final class Subscriptions {
  private static final Logger LOG = Logger.getLogger(Subscriptions.class.getName());

  private final String device;
  private final List<Subscription> configured;
  private final Set<Subscription> active = new HashSet<>();
  private final Map<Subscription, MmsException> errors = new HashMap<>();
  private final Backoff pause = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(30));
  private final Alarm retry;
  private final BiConsumer<String, String> gaps;
  private final Function<List<String>, Future<?>> afterRound;

  /** Those whose failure on this association has had its gap. */
  private final Set<Subscription> announced = new HashSet<>();

  private boolean wanted;

  /**
   * {@code gaps} takes a reason and a detail, and {@code afterRound} the names of those that fail.
   */
  Subscriptions(
      Vertx vertx,
      String device,
      List<Subscription> all,
      BiConsumer<String, String> gaps,
      Function<List<String>, Future<?>> afterRound) {
    this.gaps = gaps;
    this.afterRound = afterRound;
    this.device = device;
    this.configured = all;
    this.retry = new Alarm(vertx);
  }

  /** Completes when each has been tried once. */
  Future<Void> start() {
    wanted = true;
    pause.reset();
    announced.clear();
    return startInactive();
  }

  void onAssociationLost() {
    wanted = false;
    retry.cancel();
    active.clear();
    all().forEach(Subscription::onAssociationLost);
  }

  Future<Void> stop() {
    wanted = false;
    retry.cancel();
    return Futures.settled(all().stream().map(Subscription::stop).toList());
  }

  ArrayNode toJson() {
    return Json.array(
        all(),
        subscription -> {
          ObjectNode json =
              Json.object()
                  .put("kind", subscription.kind())
                  .put("name", subscription.name())
                  .put("active", active.contains(subscription))
                  .setAll(subscription.details());
          MmsException error = errors.get(subscription);
          return error == null ? json : json.set("error", error.toJson());
        });
  }

  private Future<Void> startInactive() {
    return Futures.inTurn(configured, this::startIfInactive)
        .compose(
            tried ->
                afterRound
                    .apply(
                        all().stream().filter(errors::containsKey).map(Subscription::name).toList())
                    .otherwiseEmpty()
                    .<Void>mapEmpty())
        .onComplete(
            done -> {
              if (wanted && !active.containsAll(all())) {
                retry.set(pause.nextMillis(), this::startInactive);
              }
            });
  }

  private Future<Void> startIfInactive(Subscription subscription) {
    Future<Void> tried =
        !wanted || active.contains(subscription)
            ? succeededFuture()
            : Futures.attempt(subscription::start).transform(result -> note(subscription, result));
    return tried.compose(done -> Futures.inTurn(subscription.found(), this::startIfInactive));
  }

  private List<Subscription> all() {
    return configured.stream()
        .flatMap(one -> Stream.concat(Stream.of(one), one.found().stream()))
        .toList();
  }

  private Future<Void> note(Subscription subscription, AsyncResult<Void> result) {
    if (result.succeeded()) {
      active.add(subscription);
      errors.remove(subscription);
    } else if (wanted) {
      MmsException error = MmsException.from(result.cause());
      if (subscription.missesWhileDown()
          && !error.code().equals("association-lost")
          && announced.add(subscription)) {
        gaps.accept(
            "not-subscribed",
            "cannot subscribe to " + subscription.name() + ": " + error.getMessage());
      }
      MmsException before = errors.put(subscription, error);
      if (before == null || !before.code().equals(error.code())) {
        LOG.warning(
            device
                + ": cannot subscribe to "
                + subscription.name()
                + ", and will keep trying: "
                + error.getMessage());
      }
    }
    return succeededFuture();
  }
}
