package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.function.Supplier;

/**
 * A way to a device, with what has been learnt over it: the shared pool, or an association that a
 * caller holds.
 */
final class Channel {
  final Pool pool;
  final Types types;
  final Samples samples;
  final VariableWriter writer;
  final Operator operator;

  private final DeviceConfig config;
  private final ReadMerger merger;
  private final ReadMerger pollMerger;
  private int calls;

  Channel(Vertx vertx, DeviceConfig config, Pool pool) {
    this.config = config;
    this.pool = pool;
    types = new Types(pool);
    merger = new ReadMerger(pool, false);
    pollMerger = new ReadMerger(pool, true);
    samples = new Samples(new VariableReader(merger, types), new VariableReader(pollMerger, types));
    writer = new VariableWriter(vertx, config, pool, types);
    operator = new Operator(vertx, config, this);
  }

  /** The queue's bound is applied here, so that the later requests of a call are never refused. */
  <T> Future<T> admit(Supplier<Future<T>> work) {
    if (!config.enabled()) {
      return failedFuture(
          new MmsException(
              Kind.NOT_CONNECTED,
              "not-connected",
              config.id() + " is disabled in the configuration"));
    }
    if (pool.primary() == null) {
      return failedFuture(pool.notConnected());
    }
    // Calls also wait outside the queue: for a type, or merged into a Read.
    long mostCalls =
        config.pool().queue()
            + (long) ReadLimits.MAX_VARIABLES
                * config.pool().max()
                * config.dialer().terms().window();
    if (pool.queue().sizeWithoutPolls() >= config.pool().queue() || calls >= mostCalls) {
      return failedFuture(
          new MmsException(
              Kind.QUEUE_FULL,
              "queue-full",
              "the queue of "
                  + config.id()
                  + " is full, with room for "
                  + config.pool().queue()
                  + " requests"));
    }
    calls++;
    return Futures.attempt(work).andThen(done -> calls--);
  }

  boolean isBusy() {
    return calls > 0;
  }

  /** The primary association as it is now. Throws {@link MmsException} if there is none. */
  Lane lane() {
    Link primary = pool.primary();
    if (primary == null) {
      throw pool.notConnected();
    }
    return new Lane(pool, primary);
  }

  /** After a reconnect or a change of definitions, nothing that was known need be so. */
  void forgetAll() {
    types.forgetAll();
    merger.forget();
    pollMerger.forget();
    samples.forget();
  }
}
