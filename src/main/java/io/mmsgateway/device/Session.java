package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.EventSource;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.association.Negotiated;
import io.mmsgateway.mms.association.Tap;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.vmd.Identify;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.profile.process.ConformanceClasses;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Holds a device's parts together, and takes them through each connect and loss. Used only on its
 * event loop.
 */
final class Session implements Pool.Listener {
  private static final long UNSUBSCRIBE_MILLIS = 1000;
  private static final long CONCLUDE_MILLIS = 2300;
  static final Duration STOP_WITHIN = Duration.ofMillis(UNSUBSCRIBE_MILLIS + CONCLUDE_MILLIS);

  final Channel channel;
  final Holds holds;
  final Alarms alarms;
  final Trace trace = new Trace();

  private final DeviceConfig config;
  private final DeviceMetrics metrics;
  private final Health health;
  private final Pool pool;
  private final ValueTopics topics;
  private final Notifications notifications;
  private final Subscriptions subscriptions;
  private final List<Poller> pollers;
  private @Nullable Negotiated negotiated;
  private Identify.@Nullable Response identity;
  private boolean up;

  /** Clears what a dead owner left looking current. */
  private @Nullable Runnable disown;

  Session(Plant plant, DeviceConfig config) {
    this.config = config;
    metrics = new DeviceMetrics(plant.meters(), config.id());
    health = new Health(config.id(), plant.outbox()::add);
    pool = new Pool(plant, config, metrics, this);
    channel = new Channel(plant.vertx(), config, pool);
    holds = new Holds(plant, config, metrics, pool.addresses()::dialer, this);
    Types types = channel.types;
    topics = new ValueTopics(config.id(), plant.outbox()::add);
    List<ReportSubscription> blocks = new ArrayList<>();
    notifications =
        new Notifications(config.id(), pool, types, topics, blocks, plant.outbox()::add);
    List<Subscription> all = new ArrayList<>();
    alarms = new Alarms(pool::requestOnPrimary);
    for (EventSource source : config.events()) {
      all.add(new Enrollments(pool, plant.instance() + "/" + config.id(), source, alarms));
    }
    config.reports().stream()
        .filter(block -> !block.names().isEmpty())
        .forEach(
            block ->
                blocks.add(new ReportSubscription(plant, block, channel, notifications, blocks)));
    all.addAll(blocks);
    // Last, so that it leaves out the data sets that are named.
    config.reports().stream()
        .filter(block -> block.names().isEmpty())
        .forEach(auto -> all.add(new AutoReports(plant, auto, channel, notifications, blocks)));
    for (DeviceConfig.Journal journal : config.journals()) {
      all.add(new JournalFollower(plant, config.id(), journal, channel));
    }
    subscriptions =
        new Subscriptions(plant.vertx(), config.id(), all, notifications::gap, this::onSubscribed);
    if (plant.ownership().wasAbandoned(config.id())) {
      disown =
          () ->
              config
                  .polled()
                  .forEach(variable -> plant.outbox().add(Message.clearing(config.id(), variable)));
    }
    pollers = new ArrayList<>();
    for (DeviceConfig.Poll poll : config.polls()) {
      pollers.add(new Poller(plant, poll, channel.samples, topics, metrics));
    }
  }

  void start() {
    health.enter(config.enabled() ? Health.State.CONNECTING : Health.State.DISABLED);
    if (config.enabled()) {
      pool.open();
    }
  }

  /** Completes when its last message has been handed on. */
  Future<Void> stop(String reason, String cause) {
    boolean wasUp = up;
    up = false;
    pollers.forEach(Poller::stop);
    Promise<Void> handedOn = Promise.promise();
    subscriptions
        .stop()
        .timeout(UNSUBSCRIBE_MILLIS, TimeUnit.MILLISECONDS)
        .transform(
            done ->
                Futures.settled(List.of(pool.close(), holds.close()))
                    .timeout(CONCLUDE_MILLIS, TimeUnit.MILLISECONDS))
        .onComplete(
            closed -> {
              channel.operator.onAssociationLost();
              if (wasUp) {
                notifications.gap(
                    reason, cause + "; what happens until it is connected again may be missed");
              }
              notifications.then(topics::markAllStale);
              health.enter(config.enabled() ? Health.State.DISCONNECTED : Health.State.DISABLED);
              notifications.then(handedOn::complete);
            });
    return handedOn.future();
  }

  void forgetValues() {
    channel.samples.forget();
    holds.forEach(held -> held.samples.forget());
  }

  @Override
  public void forgetDefinitions() {
    channel.forgetAll();
    holds.forEach(Channel::forgetAll);
    notifications.forgetLists();
  }

  /** Identity and terms are those of the last association. */
  ObjectNode toJson() {
    ObjectNode json = Json.object().put("id", config.id()).setAll(health.toJson());
    if (identity != null) {
      json.putObject("identity")
          .put("vendor", identity.vendorName())
          .put("model", identity.modelName())
          .put("revision", identity.revision());
    }
    if (negotiated != null) {
      json.set("negotiated", negotiated.toJson());
      json.set("isaClasses", Json.array(ConformanceClasses.metBy(negotiated), IntNode::valueOf));
    }
    if (up && metrics.responseNanos() > 0) {
      json.put("responseMillis", Math.round(metrics.responseNanos() / 1e3) / 1e3);
    }
    json.put(
        "writable",
        config.writable().allowsEverything()
            ? "all"
            : config.writable().allowsNothing() ? "none" : "some");
    json.set("services", Json.strings(negotiated == null ? List.of() : negotiated.services()));
    json.set("pool", pool.toJson().put("held", holds.size()));
    return json.set("subscriptions", subscriptions.toJson());
  }

  @Override
  public Tap tap() {
    return trace.tap();
  }

  @Override
  public void onUp(Negotiated terms) {
    up = true;
    disown = null;
    negotiated = terms;
    forgetDefinitions();
    health.enter(Health.State.CONNECTING);
    pool.requestOnPrimary(new Identify.Request())
        .onComplete(answer -> identity = answer.result())
        .transform(identified -> up ? subscriptions.start() : succeededFuture())
        .onComplete(
            subscribed -> {
              if (up) {
                health.onConnected(pool.addresses().isOnBackup());
                pollers.forEach(Poller::start);
              }
            });
  }

  private Future<?> onSubscribed(List<String> refused) {
    health.onUnsubscribed(refused);
    return up ? alarms.catchUp() : succeededFuture();
  }

  @Override
  public void onDown(OsiException cause) {
    boolean lost = up;
    up = false;
    health.fail(cause, lost);
    if (disown != null) {
      disown.run();
      disown = null;
    }
    if (lost) {
      pollers.forEach(Poller::stop);
      subscriptions.onAssociationLost();
      alarms.onAssociationLost();
      channel.operator.onAssociationLost();
      forgetValues();
      notifications.gap("association-lost", cause.getMessage());
      notifications.then(topics::markAllStale);
    }
  }

  @Override
  public void onUnconfirmed(Pdu.Unconfirmed pdu) {
    UnconfirmedService service = pdu.service();
    if (service instanceof UnconfirmedService.Report report) {
      metrics.notified("report");
      if (!channel.operator.take(report.value())) {
        notifications.onReport(report.value());
      }
    } else if (service instanceof UnconfirmedService.Event event) {
      metrics.notified("event");
      alarms.onEvent(event.value(), pdu.display());
      notifications.onEvent(event.value(), pdu.display());
    } else if (service instanceof UnconfirmedService.UnsolicitedStatus status) {
      metrics.notified("status");
      health.onUnsolicited(status.value());
    }
  }

  @Override
  public void onUnconfirmedLost(String reason) {
    notifications.gap("unreadable-notification", "the device sent " + reason);
  }
}
