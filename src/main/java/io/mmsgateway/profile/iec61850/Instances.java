package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Resolves the names of report control blocks against a device. */
final class Instances {
  private static final int MAX_INDEX = 99;

  private Instances() {}

  /** Each block of that very name, or else its indexed instances. Fails if there is none at all. */
  static Future<List<ControlBlock>> of(Client client, List<ObjectName> names) {
    List<ControlBlock> found = new ArrayList<>();
    List<MmsException> refusals = new ArrayList<>();
    Function<ObjectName, Future<Boolean>> exists =
        name ->
            ControlBlock.read(client, name)
                .transform(
                    read -> {
                      if (read.succeeded()) {
                        return succeededFuture(found.add(read.result()));
                      }
                      MmsException refusal = MmsException.from(read.cause());
                      refusals.add(refusal.about(Reference.dotted(name)));
                      return refusal.isUnanswered()
                          ? failedFuture(refusal)
                          : succeededFuture(false);
                    });
    return Futures.inTurn(
            names,
            name ->
                exists
                    .apply(name)
                    .compose(
                        exact -> {
                          AtomicInteger index = new AtomicInteger();
                          return Futures.repeat(
                              () ->
                                  exact || index.incrementAndGet() > MAX_INDEX
                                      ? succeededFuture(false)
                                      : exists.apply(
                                          name.withItem(
                                              name.item()
                                                  + (index.get() < 10 ? "0" : "")
                                                  + index)));
                        }))
        .compose(asked -> found.isEmpty() ? failedFuture(refusals.get(0)) : succeededFuture(found));
  }
}
