package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.vmd.GetNameList;
import io.mmsgateway.mms.vmd.NameLister;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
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
    return in(scope, name -> true);
  }

  private Future<Listing> in(GetNameList.Scope scope, Predicate<ObjectName> wanted) {
    return NameLister.list(pool.clientFor(scope.name("")), objectClass, scope)
        .map(
            items ->
                new Listing(
                    items.stream()
                        .map(scope::name)
                        .filter(wanted)
                        .map(ObjectName::toString)
                        .toList(),
                    Map.of()));
  }

  /**
   * Those of the VMD and of every domain that are wanted. A domain that the device refuses to list
   * costs no other.
   */
  Future<Listing> everywhere(Predicate<ObjectName> wanted) {
    Listing all = new Listing(new ArrayList<>(), new LinkedHashMap<>());
    Function<String, Future<?>> add =
        domain ->
            in(
                    domain.isEmpty()
                        ? new GetNameList.VmdSpecific()
                        : new GetNameList.DomainSpecific(domain),
                    wanted)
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
