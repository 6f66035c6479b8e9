package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.association.Association;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Associations that callers hold, for semaphores and association-specific objects. */
public final class Associations {
  private final Gate gate;

  Associations(Gate gate) {
    this.gate = gate;
  }

  /** Opens one that ends when it has not been used for {@code ttl}. */
  public CompletableFuture<ObjectNode> hold(Duration ttl) {
    return gate.onLoop(
        () ->
            gate.session()
                .channel
                .admit(() -> gate.session().holds.open(ttl))
                .map(Holds.Hold::toJson));
  }

  /** Counts as a use. */
  public CompletableFuture<ObjectNode> renew(String id) {
    return with(
        id,
        hold -> {
          hold.touch();
          return succeededFuture(hold.toJson());
        });
  }

  public CompletableFuture<Void> conclude(String id) {
    return with(id, Holds.Hold::release);
  }

  public CompletableFuture<Void> abort(String id) {
    return with(
        id,
        hold -> {
          hold.channel.lane().link().association().abort("its holder aborted it");
          return succeededFuture();
        });
  }

  /**
   * Asks the device to give up one outstanding request, or with null all. Gives how many there
   * were.
   */
  public CompletableFuture<Integer> cancel(String id, @Nullable Long invokeId) {
    return with(
        id,
        hold -> {
          Association association = hold.channel.lane().link().association();
          return association.negotiated().services().contains(Service.CANCEL)
              ? succeededFuture(association.cancel(invokeId))
              : failedFuture(
                  new MmsException(
                      MmsException.Kind.NOT_OFFERED,
                      "service-not-offered",
                      "the device does not offer cancel"));
        });
  }

  private <T> CompletableFuture<T> with(String id, Function<Holds.Hold, Future<T>> work) {
    return gate.onLoop(() -> work.apply(gate.session().holds.get(id)));
  }
}
