package io.mmsgateway.simulator;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.association.Acceptor;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.osi.Called;
import io.mmsgateway.osi.OsiException;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Serves a simulated device on a TCP port. */
public final class Simulator {
  private static final Logger LOG = Logger.getLogger(Simulator.class.getName());
  private static final Set<BuildingBlock> BLOCKS =
      Set.of(
          BuildingBlock.STR1,
          BuildingBlock.STR2,
          BuildingBlock.VNAM,
          BuildingBlock.VALT,
          BuildingBlock.VLIS);

  final Context context;

  private final Vertx vertx;
  private final Vmd vmd;
  private final Behaviour behaviour;
  private final NetServer server;

  private Simulator(Vertx vertx, Context context, Vmd vmd) {
    this.vertx = vertx;
    this.context = context;
    this.vmd = vmd;
    this.behaviour = vmd.behaviour;
    this.server = vertx.createNetServer().connectHandler(socket -> new Visit().accept(socket));
  }

  /** Serves the demo plant. Port 0 takes a free one. */
  public static CompletableFuture<Simulator> demoPlant(
      Vertx vertx, String host, int port, Behaviour behaviour) {
    Vmd vmd = new Vmd(behaviour);
    DemoPlant plant = new DemoPlant(vmd);
    return start(vertx, host, port, vmd)
        .thenApply(
            simulator -> {
              simulator.context.runOnContext(
                  unused -> vertx.setPeriodic(DemoPlant.TICK.toMillis(), timer -> plant.tick()));
              return simulator;
            });
  }

  static CompletableFuture<Simulator> start(Vertx vertx, String host, int port, Vmd vmd) {
    Context context = ((VertxInternal) vertx).createEventLoopContext();
    CompletableFuture<Simulator> started = new CompletableFuture<>();
    context.runOnContext(
        unused -> {
          Simulator simulator = new Simulator(vertx, context, vmd);
          simulator
              .server
              .listen(port, host)
              .onSuccess(listening -> started.complete(simulator))
              .onFailure(started::completeExceptionally);
        });
    return started;
  }

  public int port() {
    return server.actualPort();
  }

  /** Hangs up on every client, as a device does that is switched off. */
  Future<Void> close() {
    return server.close();
  }

  private Terms terms() {
    Set<Service> services =
        EnumSet.of(
            Service.INFORMATION_REPORT,
            Service.UNSOLICITED_STATUS,
            Service.EVENT_NOTIFICATION,
            Service.CONCLUDE,
            Service.CANCEL);
    services.addAll(vmd.handlers.services());
    return new Terms(
        behaviour.pduSize,
        behaviour.window,
        Data.MAX_NESTING,
        1,
        offered(BLOCKS),
        offered(services));
  }

  private <T> Set<T> offered(Set<T> all) {
    return all.stream()
        .filter(one -> !behaviour.withheld.contains(String.valueOf(one)))
        .collect(Collectors.toSet());
  }

  /** One client's connection. */
  private final class Visit implements Association.Listener {
    private final Peer peer = new Peer();
    private long idleTimer = -1;

    void accept(NetSocket socket) {
      new Acceptor(terms(), () -> vmd.peers.size() < behaviour.maxAssociations)
          .accept(
              vertx,
              socket,
              new Called(behaviour.address, behaviour.password, behaviour.tpduSize),
              behaviour.coding,
              this)
          .onSuccess(
              association -> {
                peer.attach(association);
                vmd.peers.add(peer);
                restartIdleTimer();
              })
          .onFailure(
              cause ->
                  LOG.info(
                      "No association with " + socket.remoteAddress() + ": " + cause.getMessage()));
    }

    @Override
    public @Nullable Future<? extends ConfirmedResponse> onRequest(ConfirmedRequest<?> request) {
      restartIdleTimer();
      Service service = Catalog.of(request).service();
      Handlers.Handler<ConfirmedRequest<?>> handler = vmd.handlers.find(service);
      if (handler == null || behaviour.withheld.contains(service.toString())) {
        return null;
      }
      if (behaviour.delay.isZero()) {
        return handler.answer(peer, request);
      }
      return vertx
          .timer(behaviour.delay.toMillis())
          .compose(
              waited ->
                  vmd.peers.contains(peer)
                      ? handler.answer(peer, request).map(ConfirmedResponse.class::cast)
                      : failedFuture(MmsException.of("applicationReference", "connection-lost")));
    }

    @Override
    public void onClosed(OsiException cause, boolean orderly) {
      vertx.cancelTimer(idleTimer);
      vmd.forget(peer);
      if (!orderly) {
        LOG.info("An association ended without Conclude: " + cause.getMessage());
      }
    }

    private void restartIdleTimer() {
      if (behaviour.dropIdle != null) {
        vertx.cancelTimer(idleTimer);
        idleTimer =
            vertx.setTimer(
                behaviour.dropIdle.toMillis(),
                unused -> peer.association().abort("the client was idle for too long"));
      }
    }
  }
}
