package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists a device's objects of one class. */
final class Browser {
  private final Pool pool;
  private final ObjectClass objectClass;

  Browser(Pool pool, ObjectClass objectClass) {
    this.pool = pool;
    this.objectClass = objectClass;
  }

  Future<Listing> in(GetNameList.Scope scope) {
    return NameLister.list(pool.clientFor(scope.name("")), objectClass, scope)
        .map(
            items ->
                new Listing(
                    items.stream().map(item -> scope.name(item).toString()).toList(), Map.of()));
  }

  /** Those of the VMD and of every domain. One that the device refuses to list costs no other. */
  Future<Listing> everywhere() {
    Listing all = new Listing(new ArrayList<>(), new LinkedHashMap<>());
    Function<String, Future<?>> add =
        domain ->
            in(domain.isEmpty()
                    ? new GetNameList.VmdSpecific()
                    : new GetNameList.DomainSpecific(domain))
                .transform(
                    part -> {
                      if (part.succeeded()) {
                        all.names().addAll(part.result().names());
                        return all.names().size() > Pager.MAX_ITEMS
                            ? failedFuture(Pager.tooMany())
                            : succeededFuture();
                      }
                      all.errors().put(domain, MmsException.from(part.cause()));
                      return MmsException.from(part.cause()).isUnanswered()
                          ? failedFuture(part.cause())
                          : succeededFuture();
                    });
    return NameLister.list(pool::request, ObjectClass.DOMAIN, new GetNameList.VmdSpecific())
        .compose(
            domains -> Futures.inTurn(Stream.concat(Stream.of(""), domains.stream()).toList(), add))
        .map(all);
  }
}
