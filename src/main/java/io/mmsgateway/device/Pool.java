package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.association.Indication;
import io.mmsgateway.mms.association.Negotiated;
import io.mmsgateway.mms.association.Tap;
import io.mmsgateway.mms.domain.RequestDomainDownload;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.osi.Layer;
import io.mmsgateway.osi.OsiException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A device's associations. The primary one is kept up, and carries subscriptions and changes. Extra
 * ones open under load and close when idle.
 */
final class Pool {
  private static final Duration IDLE = Duration.ofSeconds(30);
  private static final long GROW_AFTER_MILLIS = 20;
  private static final Set<Service> BULK =
      EnumSet.of(
          Service.GET_NAME_LIST,
          Service.UPLOAD_SEGMENT,
          Service.UNIT_CONTROL_UPLOAD,
          Service.FILE_READ,
          Service.READ_JOURNAL);

  /** An association that ends sooner than this does not reset the back-off. */
  private static final Duration STABLE = Duration.ofSeconds(2);

  /** What happens on the primary association. */
  interface Listener {
    void onUp(Negotiated negotiated);

    /** It has ended, or an attempt to open it has failed. */
    void onDown(OsiException cause);

    void onUnconfirmed(Pdu.Unconfirmed pdu);

    void onUnconfirmedLost(String reason);

    /** The device's objects may have changed. This comes from any association. */
    void forgetDefinitions();

    /** For each association. */
    Tap tap();
  }

  private final Vertx vertx;
  private final NetClient client;
  private final Ownership ownership;
  private final DeviceConfig config;
  private final DeviceMetrics metrics;
  private final Listener listener;
  private final JobQueue queue;
  private final Dispatcher dispatcher;
  private final Backoff reconnectPause =
      new Backoff(Duration.ofMillis(250), Duration.ofSeconds(15));
  private final Backoff growPause = new Backoff(Duration.ofSeconds(2), Duration.ofMinutes(5));
  private final Alarm reconnect;
  private final Alarm grow;
  private final Alarm shrink;

  /** The primary first. Empty while it is down. */
  private final List<Link> links = new ArrayList<>();

  private final Set<Future<?>> dialling = new HashSet<>();
  private final Addresses addresses;
  private final Share connecting;
  private final Share busy;
  private final Share idle;

  private String downReason = "it is still connecting";

  private boolean closed;

  Pool(Plant plant, DeviceConfig config, DeviceMetrics metrics, Listener listener) {
    this.vertx = plant.vertx();
    this.client = plant.client();
    this.ownership = plant.ownership();
    this.addresses = new Addresses(config);
    this.connecting = new Share(metrics.connecting);
    this.busy = new Share(metrics.busy);
    this.idle = new Share(metrics.idle);
    this.config = config;
    this.metrics = metrics;
    this.listener = listener;
    this.queue = new JobQueue(vertx, config.dialer().timeout(), metrics);
    this.reconnect = new Alarm(vertx);
    this.grow = new Alarm(vertx);
    this.shrink = new Alarm(vertx);
    this.dispatcher = new Dispatcher(vertx, queue, links, this::review);
  }

  void open() {
    addresses.beginRound();
    dial(true);
  }

  /** Null while the device is down. */
  @Nullable Link primary() {
    return links.isEmpty() ? null : links.get(0);
  }

  Addresses addresses() {
    return addresses;
  }

  Dispatcher dispatcher() {
    return dispatcher;
  }

  JobQueue queue() {
    return queue;
  }

  MmsException notConnected() {
    return new MmsException(
        MmsException.Kind.NOT_CONNECTED,
        "not-connected",
        config.id() + " is not connected: " + downReason);
  }

  /** Sends on any association; a change only on the primary, so that changes keep their order. */
  <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
    return request(request, Catalog.of(request).changes());
  }

  <R extends ConfirmedResponse> Future<R> requestOnPrimary(ConfirmedRequest<R> request) {
    return request(request, true);
  }

  /** Sends on the primary, unless the deadline has passed by the time that there is room. */
  Client until(Instant deadline) {
    return new Client() {
      @Override
      public <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
        return call(
                request,
                link -> link != null && link == primary(),
                link -> link.callBefore(Call.of(request), deadline))
            .map(answer -> answer.to(request));
      }
    };
  }

  /** An association-specific name means something only on the primary. */
  Client clientFor(ObjectName name) {
    return name instanceof ObjectName.AaSpecific ? this::requestOnPrimary : this::request;
  }

  /** Sends on the first association with room that {@code where} accepts. */
  Future<Answer> call(
      ConfirmedRequest<?> request,
      Predicate<@Nullable Link> where,
      Function<Link, Future<Answer>> send) {
    Promise<Answer> answer = Promise.promise();
    submit(
        new Job() {
          @Override
          public boolean runsOn(@Nullable Link link) {
            return where.test(link);
          }

          @Override
          public boolean isBulk() {
            return BULK.contains(Catalog.of(request).service());
          }

          @Override
          public void start(Link link) {
            send.apply(link).onComplete(answer);
          }

          @Override
          public void fail(MmsException cause) {
            answer.fail(cause);
          }
        });
    return answer.future();
  }

  void submit(Job job) {
    if (links.isEmpty() || closed) {
      job.fail(notConnected());
    } else {
      queue.add(job);
      dispatcher.dispatch();
    }
  }

  /**
   * The same, but while the device is busy anyway, what else this turn of the event loop brings can
   * still join it.
   */
  void gather(Job job) {
    if (links.isEmpty() || closed || links.get(0).association().inFlight() == 0) {
      submit(job);
      return;
    }
    queue.add(job);
    dispatcher.dispatchSoon();
  }

  Future<Void> close() {
    closed = true;
    downReason = "the gateway is stopping";
    List.of(reconnect, grow, shrink).forEach(Alarm::cancel);
    dispatcher.close();
    queue.failAll(notConnected());
    List<Future<?>> endings = new ArrayList<>(dialling);
    List.copyOf(links).forEach(link -> endings.add(link.association().close()));
    return Futures.settled(endings);
  }

  ObjectNode toJson() {
    return Json.object()
        .put("min", config.pool().min())
        .put("max", config.pool().max())
        .put("queue", config.pool().queue())
        .put("associations", links.size())
        .put("inFlight", metrics.inFlight.get())
        .put("waiting", queue.size());
  }

  private <R extends ConfirmedResponse> Future<R> request(
      ConfirmedRequest<R> request, boolean pinned) {
    return call(
            request,
            link -> !pinned || (link != null && link == primary()),
            link -> link.call(Call.of(request), link.timeout()))
        .map(answer -> answer.to(request));
  }

  private void review() {
    if (!grow.isSet() && wantsMore()) {
      grow.set(GROW_AFTER_MILLIS, this::growIfWanted);
    }
    count();
  }

  private boolean wantsMore() {
    return !closed
        && !links.isEmpty()
        && dialling.isEmpty()
        && links.size() < config.pool().max()
        && (links.size() < config.pool().min() || queue.hasFor(null));
  }

  private void growIfWanted() {
    if (wantsMore()) {
      dial(false);
    }
  }

  private void closeIdle() {
    for (Link link : List.copyOf(links)) {
      if (link != primary()
          && links.size() > config.pool().min()
          && link.association().inFlight() == 0
          && link.idleTime().compareTo(IDLE) >= 0) {
        links.remove(link);
        link.association().close();
      }
    }
    if (links.size() > config.pool().min()) {
      shrink.set(IDLE.toMillis() / 4, this::closeIdle);
    }
    count();
  }

  private void dial(boolean asPrimary) {
    Slot slot = new Slot(asPrimary);
    Promise<Void> done = Promise.promise();
    dialling.add(done.future());
    count();
    addresses
        .dialer()
        .dial(vertx, client, slot)
        .transform(
            result -> {
              dialling.remove(done.future());
              metrics.connected(result.succeeded());
              if (result.failed()) {
                slot.onFailure(
                    result.cause() instanceof OsiException known
                        ? known
                        : new OsiException(Layer.MMS, "internal error: " + result.cause()));
              } else if (closed || (!asPrimary && links.isEmpty())) {
                count();
                return result.result().close();
              } else {
                slot.onOpen(result.result());
              }
              dispatcher.dispatch();
              return Future.<Void>succeededFuture();
            })
        .onComplete(done);
  }

  private void count() {
    int working = 0;
    for (Link link : links) {
      working += link.association().inFlight() > 0 ? 1 : 0;
    }
    connecting.set(dialling.size());
    busy.set(working);
    idle.set(links.size() - working);
  }

  /** Follows one association from its first attempt to its end. */
  private final class Slot implements Association.Listener {
    private final boolean isPrimary;
    private @Nullable Link link;

    Slot(boolean isPrimary) {
      this.isPrimary = isPrimary;
    }

    void onOpen(Association association) {
      link = new Link(vertx, association, config, metrics, ownership);
      links.add(link);
      addresses.onOpen(association.negotiated());
      if (isPrimary) {
        listener.onUp(association.negotiated());
      } else if (!shrink.isSet()) {
        shrink.set(IDLE.toMillis(), Pool.this::closeIdle);
      }
    }

    void onFailure(OsiException failure) {
      if (closed) {
        return;
      }
      if (!isPrimary) {
        // The device may have no association to spare; that is no fault.
        grow.set(growPause.nextMillis(), Pool.this::growIfWanted);
        return;
      }
      OsiException cause = link == null ? addresses.onRefused(failure) : failure;
      if (cause == null) {
        dial(true);
        return;
      }
      List<Link> extras = List.copyOf(links);
      links.clear();
      extras.forEach(extra -> extra.association().close());
      downReason = cause.getMessage();
      queue.failAll(notConnected());
      reconnect.set(reconnectPause.nextMillis(), Pool.this::open);
      listener.onDown(cause);
    }

    @Override
    public void onClosed(OsiException cause, boolean orderly) {
      if (link != null) {
        link.onClosed(cause);
        if (link.age().compareTo(STABLE) >= 0) {
          (isPrimary ? reconnectPause : growPause).reset();
        }
        if (links.remove(link)) {
          onFailure(cause);
        }
        count();
      }
    }

    @Override
    public @Nullable Future<Answer> onRequest(Indication indication) {
      Future<Answer> answer =
          link == null ? null : link.served().answer(new Lane(Pool.this, link), indication.call());
      return answer != null && indication.call().request() instanceof RequestDomainDownload.Request
          ? answer.andThen(done -> listener.forgetDefinitions())
          : answer;
    }

    @Override
    public void onLateAnswer(ConfirmedResponse answer) {
      if (link != null) {
        Uploads.closeOpenedBy(new Lane(Pool.this, link), answer);
      }
    }

    @Override
    public Tap tap() {
      return listener.tap();
    }

    @Override
    public void onRoom() {
      dispatcher.dispatch();
    }

    /** A device that tells every association the same would otherwise be heard twice. */
    @Override
    public void onUnconfirmed(Pdu.Unconfirmed pdu) {
      if (isPrimary) {
        listener.onUnconfirmed(pdu);
      }
    }

    @Override
    public void onUnconfirmedLost(String reason) {
      if (isPrimary) {
        listener.onUnconfirmedLost(reason);
      }
    }
  }
}
