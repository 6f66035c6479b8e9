package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists a device's domains and variables. */
final class Browser {
  private final Pool pool;

  Browser(Pool pool) {
    this.pool = pool;
  }

  Future<Listing> domains() {
    return NameLister.list(pool::request, ObjectClass.DOMAIN, new GetNameList.VmdSpecific())
        .map(names -> new Listing(names, Map.of()));
  }

  Future<Listing> variables(GetNameList.Scope scope) {
    return NameLister.list(pool.clientFor(scope.name("")), ObjectClass.NAMED_VARIABLE, scope)
        .map(
            items ->
                new Listing(
                    items.stream().map(item -> scope.name(item).toString()).toList(), Map.of()));
  }

  /** Those of the VMD and of every domain. One that the device refuses to list costs no other. */
  Future<Listing> allVariables() {
    Listing all = new Listing(new ArrayList<>(), new LinkedHashMap<>());
    Function<String, Future<?>> add =
        domain ->
            variables(
                    domain.isEmpty()
                        ? new GetNameList.VmdSpecific()
                        : new GetNameList.DomainSpecific(domain))
                .transform(
                    part -> {
                      if (part.succeeded()) {
                        all.names().addAll(part.result().names());
                        return all.names().size() > NameLister.MAX_NAMES
                            ? failedFuture(NameLister.tooMany())
                            : succeededFuture();
                      }
                      all.errors().put(domain, MmsException.from(part.cause()));
                      return MmsException.from(part.cause()).isUnanswered()
                          ? failedFuture(part.cause())
                          : succeededFuture();
                    });
    return domains()
        .compose(
            domains ->
                Futures.inTurn(
                    Stream.concat(Stream.of(""), domains.names().stream()).toList(), add))
        .map(all);
  }
}
