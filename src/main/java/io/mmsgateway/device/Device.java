package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.vmd.GetNameList;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.impl.VertxInternal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One device. Any thread may call it; results fail with {@link MmsException}. */
public final class Device {
  private final DeviceConfig config;
  private final Context context;
  private final Session session;
  private int calls;

  Device(Plant plant, DeviceConfig config) {
    this.config = config;
    this.context = ((VertxInternal) plant.vertx()).createEventLoopContext();
    this.session = new Session(plant, config);
  }

  public String id() {
    return config.id();
  }

  public CompletableFuture<ObjectNode> describe() {
    return onLoop(() -> succeededFuture(session.toJson()));
  }

  public CompletableFuture<Listing> domains() {
    return call(() -> new Browser(session.pool).domains());
  }

  /** With no scope, those of the VMD and of every domain. */
  public CompletableFuture<Listing> variables(GetNameList.@Nullable Scope scope) {
    return call(
        () ->
            scope == null
                ? new Browser(session.pool).allVariables()
                : new Browser(session.pool).variables(scope));
  }

  public CompletableFuture<TypeDescription> type(Variable variable) {
    return call(
        () -> {
          session.types.forget(variable.path().name());
          return session.types.of(variable.path()).map(Types.Known::description);
        });
  }

  /** A value read after this call, or one asked for less than {@code maxAge} ago. */
  public CompletableFuture<Sample> read(Variable variable, Duration maxAge) {
    return onLoop(
        () -> {
          Sample recent = maxAge.isZero() ? null : session.samples.recent(variable, maxAge);
          return recent != null
              ? succeededFuture(recent)
              : admit(() -> session.samples.read(List.of(variable)))
                  .map(read -> read.get(0))
                  .compose(
                      sample ->
                          sample.error() == null
                              ? succeededFuture(sample)
                              : failedFuture(sample.error().about(variable.spelling())));
        });
  }

  /**
   * A sample for each variable, in order. Fails as a whole only if the device answered for none.
   */
  public CompletableFuture<List<Sample>> read(List<Variable> variables) {
    return call(
        () ->
            session
                .samples
                .read(variables)
                .compose(samples -> unlessUnanswered(samples, Sample::error)));
  }

  /** A result for each assignment, in order. Nothing is ever sent twice. */
  public CompletableFuture<List<Written>> write(List<Assignment> assignments) {
    if (config.writable().allowsNothing()) {
      return CompletableFuture.failedFuture(
          new MmsException(
              Kind.FORBIDDEN,
              "not-writable",
              id() + " is read-only; its writable setting says what may be changed"));
    }
    return call(
        () -> session.writer.write(assignments).andThen(written -> session.samples.forget()));
  }

  void start() {
    context.runOnContext(unused -> session.start());
  }

  CompletableFuture<Void> stop() {
    return onLoop(session::stop);
  }

  private <T> CompletableFuture<T> call(Supplier<Future<T>> work) {
    return onLoop(() -> admit(work));
  }

  /** The queue's bound is applied here, so that the later requests of a call are never refused. */
  private <T> Future<T> admit(Supplier<Future<T>> work) {
    if (!config.enabled()) {
      return failedFuture(
          new MmsException(
              Kind.NOT_CONNECTED, "not-connected", id() + " is disabled in the configuration"));
    }
    if (session.pool.primary() == null) {
      return failedFuture(session.pool.notConnected());
    }
    // Calls also wait outside the queue: for a type, or merged into a Read.
    long mostCalls =
        config.pool().queue()
            + (long) ReadLimits.MAX_VARIABLES
                * config.pool().max()
                * config.dialer().terms().window();
    if (session.pool.queue().size() >= config.pool().queue() || calls >= mostCalls) {
      return failedFuture(
          new MmsException(
              Kind.QUEUE_FULL,
              "queue-full",
              "the queue of "
                  + id()
                  + " is full, with room for "
                  + config.pool().queue()
                  + " requests"));
    }
    calls++;
    return Futures.attempt(work).andThen(done -> calls--);
  }

  private <T> CompletableFuture<T> onLoop(Supplier<Future<T>> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    context.runOnContext(
        unused ->
            Futures.attempt(work)
                .onSuccess(result::complete)
                .onFailure(failure -> result.completeExceptionally(MmsException.from(failure))));
    return result;
  }

  private static <T> Future<List<T>> unlessUnanswered(
      List<T> results, Function<T, @Nullable MmsException> errorOf) {
    boolean silent =
        !results.isEmpty()
            && results.stream()
                .map(errorOf)
                .allMatch(error -> error != null && error.isUnanswered());
    return silent
        ? failedFuture(requireNonNull(errorOf.apply(results.get(0))))
        : succeededFuture(results);
  }
}
