package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.mms.association.Negotiated;
import io.mmsgateway.mms.association.Tap;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.osi.OsiException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The associations that callers hold. Each ends when it is released, lost, or left unused for its
 * time to live.
 */
final class Holds {
  /** One held association. */
  final class Hold implements Pool.Listener {
    final String id = UUID.randomUUID().toString();
    final Channel channel =
        new Channel(
            plant.vertx(), config, new Pool(plant, config.held(dialer.get()), metrics, this));

    private final Duration ttl;
    private final Alarm expiry = new Alarm(plant.vertx());
    private final Promise<Hold> opened = Promise.promise();
    private Instant expires = Instant.EPOCH;

    private Hold(Duration ttl) {
      this.ttl = ttl;
    }

    /** Each use starts its time anew. */
    void touch() {
      if (all.containsKey(id)) {
        expires = Rfc3339.now().plus(ttl);
        expiry.set(ttl.toMillis(), channel.isBusy() ? this::touch : this::expire);
      }
    }

    Future<Void> release() {
      all.remove(id);
      expiry.cancel();
      channel.operator.onAssociationLost();
      return channel.pool.close();
    }

    ObjectNode toJson() {
      return Json.object().put("id", id).put("expires", Rfc3339.format(expires));
    }

    @Override
    public void onUp(Negotiated negotiated) {
      touch();
      opened.tryComplete(this);
    }

    @Override
    public void onDown(OsiException cause) {
      release();
      opened.tryFail(
          new MmsException(
              Kind.NOT_CONNECTED,
              "association-refused",
              config.id() + " gave no further association: " + cause.getMessage()));
    }

    /**
     * Events are for the holder's own enrollments. Reports go to every association, and would be
     * heard twice.
     */
    @Override
    public void onUnconfirmed(Pdu.Unconfirmed pdu) {
      if (pdu.service() instanceof UnconfirmedService.Event) {
        shared.onUnconfirmed(pdu);
      } else if (pdu.service() instanceof UnconfirmedService.Report report) {
        channel.operator.take(report.value());
      }
    }

    @Override
    public void onUnconfirmedLost(String reason) {
      shared.onUnconfirmedLost(reason);
    }

    @Override
    public void forgetDefinitions() {
      shared.forgetDefinitions();
    }

    @Override
    public Tap tap() {
      return shared.tap();
    }

    private void expire() {
      if (channel.isBusy()) {
        touch();
      } else {
        release();
      }
    }
  }

  private final Plant plant;
  private final DeviceConfig config;
  private final DeviceMetrics metrics;
  private final Supplier<Dialer> dialer;
  private final Pool.Listener shared;
  private final Map<String, Hold> all = new LinkedHashMap<>();

  Holds(
      Plant plant,
      DeviceConfig config,
      DeviceMetrics metrics,
      Supplier<Dialer> dialer,
      Pool.Listener shared) {
    this.plant = plant;
    this.config = config;
    this.metrics = metrics;
    this.dialer = dialer;
    this.shared = shared;
  }

  Future<Hold> open(Duration ttl) {
    if (all.size() >= config.pool().held()) {
      return failedFuture(
          new MmsException(
              Kind.QUEUE_FULL,
              "too-many-associations",
              "callers hold "
                  + all.size()
                  + " associations to "
                  + config.id()
                  + ", which is its pool.held"));
    }
    Hold hold = new Hold(ttl);
    all.put(hold.id, hold);
    hold.channel.pool.open();
    return hold.opened.future();
  }

  /** Throws {@link MmsException} for one that has ended. */
  Hold get(String id) {
    Hold hold = all.get(id);
    if (hold == null) {
      throw new MmsException(
          Kind.NOT_FOUND,
          "unknown-association",
          "no such association is held; it may have expired or been lost");
    }
    return hold;
  }

  int size() {
    return all.size();
  }

  void forEach(Consumer<Channel> action) {
    all.values().forEach(hold -> action.accept(hold.channel));
  }

  Future<Void> close() {
    return Futures.settled(
        List.copyOf(all.values()).stream()
            .map(
                hold ->
                    hold.release()
                        .onComplete(done -> hold.opened.tryFail(hold.channel.pool.notConnected())))
            .toList());
  }
}
