package io.mmsgateway.simulator;

import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.RequestDetail;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.association.Indication;
import io.vertx.core.Future;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Who answers each service. A handler throws {@link MmsException} to answer with an error. */
final class Handlers {
  /** Answers, now or later. */
  interface Handler<Q> {
    Future<Answer> answer(Peer peer, Q request, Indication indication);
  }

  /** Answers now, with the companion standards' details in both directions. */
  interface Detailed<Q> {
    Answer answer(Peer peer, Q request, @Nullable RequestDetail detail);
  }

  private final Map<Service, Handler<ConfirmedRequest<?>>> byService = new EnumMap<>(Service.class);

  <R extends ConfirmedResponse, Q extends ConfirmedRequest<R>> void on(
      Class<Q> type, BiFunction<Peer, Q, R> handler) {
    detailed(type, (peer, request, detail) -> Answer.of(handler.apply(peer, request)));
  }

  /** For a service whose response says nothing. */
  <R extends ConfirmedResponse, Q extends ConfirmedRequest<R>> void on(
      Class<Q> type, R done, BiConsumer<Peer, Q> handler) {
    on(
        type,
        (peer, request) -> {
          handler.accept(peer, request);
          return done;
        });
  }

  <Q extends ConfirmedRequest<?>> void detailed(Class<Q> type, Detailed<Q> handler) {
    later(
        type,
        (peer, request, indication) ->
            succeededFuture(handler.answer(peer, request, indication.call().detail())));
  }

  <Q extends ConfirmedRequest<?>> void later(Class<Q> type, Handler<Q> handler) {
    put(
        Catalog.ofType(type).service(),
        (peer, request, indication) -> handler.answer(peer, type.cast(request), indication));
  }

  void put(Service service, Handler<ConfirmedRequest<?>> handler) {
    byService.put(service, handler);
  }

  @Nullable Handler<ConfirmedRequest<?>> find(Service service) {
    return byService.get(service);
  }

  Set<Service> services() {
    return byService.keySet();
  }
}
