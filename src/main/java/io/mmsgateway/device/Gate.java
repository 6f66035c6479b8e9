package io.mmsgateway.device;

import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way from any thread onto a device's event loop, past its policy and its queue's bound.
 *
 * @param association the held association that calls go by, or null for the pool
 */
record Gate(DeviceConfig config, Context context, Session session, @Nullable String association) {
  <T> CompletableFuture<T> onLoop(Supplier<Future<T>> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    context.runOnContext(
        unused ->
            Futures.attempt(work)
                .onSuccess(result::complete)
                .onFailure(failure -> result.completeExceptionally(MmsException.from(failure))));
    return result;
  }

  /** Only on the event loop. */
  Channel channel() {
    return association == null ? session.channel : session.holds.get(association).channel;
  }

  <T> CompletableFuture<T> read(Function<Channel, Future<T>> work) {
    return onLoop(() -> admit(work));
  }

  /** A change of anything but the values of variables. */
  <T> CompletableFuture<T> change(Function<Channel, Future<T>> work) {
    return config.writable().allowsEverything()
        ? read(channel -> work.apply(channel).andThen(done -> session.forgetDefinitions()))
        : CompletableFuture.failedFuture(
            new MmsException(
                Kind.FORBIDDEN,
                "not-writable",
                "this changes " + config.id() + ", and needs writable: true"));
  }

  /** A change of values, which the work itself holds to the patterns. */
  <T> CompletableFuture<T> write(Function<Channel, Future<T>> work) {
    return config.writable().allowsNothing()
        ? CompletableFuture.failedFuture(
            new MmsException(
                Kind.FORBIDDEN,
                "not-writable",
                config.id() + " is read-only; its writable setting says what may be changed"))
        : read(channel -> work.apply(channel).andThen(done -> session.forgetValues()));
  }

  /** Reading a control's SBO selects it, which is a change. Throws {@link MmsException}. */
  void requireReadable(VariablePath path) {
    if (!path.name().item().endsWith("$SBO") && path.steps().isEmpty()) {
      return;
    }
    ObjectName name = Reference.flatten(path).name();
    ControlName control = name.item().endsWith("$SBO") ? ControlName.of(name) : null;
    if (control != null && !config.writable().allows(control) && !config.writable().allows(path)) {
      throw new MmsException(
          Kind.FORBIDDEN,
          "not-writable",
          "reading "
              + path
              + " would select "
              + control
              + ", which writable does not allow on "
              + config.id());
    }
  }

  /** Only on the event loop. */
  <T> Future<T> admit(Function<Channel, Future<T>> work) {
    Channel channel = channel();
    Future<T> result = channel.admit(() -> work.apply(channel));
    if (association == null) {
      return result;
    }
    Holds.Hold hold = session.holds.get(association);
    return result.andThen(done -> hold.touch());
  }

  /**
   * For a request that is outstanding throughout a transfer, and so would close a window of one to
   * all others.
   */
  <T> Future<T> onSpareLane(Channel channel, Function<Lane, Future<T>> work) {
    if (association != null || channel.lane().link().association().negotiated().window() > 1) {
      return work.apply(channel.lane());
    }
    return session
        .holds
        .open(config.dialer().timeout())
        .compose(
            hold ->
                Futures.always(
                    hold.channel.admit(() -> work.apply(hold.channel.lane())), hold::release),
            refused -> work.apply(channel.lane()));
  }
}
