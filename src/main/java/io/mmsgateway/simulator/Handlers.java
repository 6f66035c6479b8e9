package io.mmsgateway.simulator;

import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Service;
import io.vertx.core.Future;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Who answers each service. A handler throws {@link MmsException} to answer with an error. */
final class Handlers {
  /** Answers, now or later. */
  interface Handler<Q> {
    Future<? extends ConfirmedResponse> answer(Peer peer, Q request);
  }

  private final Map<Service, Handler<ConfirmedRequest<?>>> byService = new EnumMap<>(Service.class);

  <R extends ConfirmedResponse, Q extends ConfirmedRequest<R>> void on(
      Class<Q> type, BiFunction<Peer, Q, R> handler) {
    later(type, (peer, request) -> succeededFuture(handler.apply(peer, request)));
  }

  <Q extends ConfirmedRequest<?>> void later(Class<Q> type, Handler<Q> handler) {
    put(
        Catalog.ofType(type).service(),
        (peer, request) -> handler.answer(peer, type.cast(request)));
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
