package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.Service;
import io.mmsgateway.mms.asn1.Demands;
import io.mmsgateway.mms.association.Acceptor;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.association.Indication;
import io.mmsgateway.mms.association.Rejection;
import io.mmsgateway.osi.OsiException;
import io.mmsgateway.profile.iec61850.scl.Scl;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Serves a simulated device on a TCP port. */
public final class Simulator {
  private static final Logger LOG = Logger.getLogger(Simulator.class.getName());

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
    this.server =
        vertx
            .createNetServer(behaviour.server)
            .exceptionHandler(cause -> LOG.info("No connection: " + cause.getMessage()))
            .connectHandler(socket -> new Visit().accept(socket));
  }

  /** Serves the demo plant. Port 0 takes a free one. */
  public static CompletableFuture<Simulator> demoPlant(
      Vertx vertx, String host, int port, Behaviour behaviour) {
    return start(
        vertx,
        host,
        port,
        new Vmd(vertx, behaviour),
        vmd -> vmd.every(DemoPlant.TICK.toMillis(), new DemoPlant(vmd)::tick));
  }

  /**
   * Serves all the IEDs of the file as one device. Fails with {@link SclException} if there is
   * nothing to serve.
   */
  public static CompletableFuture<Simulator> ied(
      Vertx vertx, String host, int port, Behaviour behaviour, Scl scl, Consumer<String> warnings) {
    return start(
        vertx,
        host,
        port,
        new Vmd(vertx, behaviour),
        vmd ->
            vmd.every(
                IedProcess.TICK.toMillis(),
                new IedProcess(IedBuilder.build(scl, vmd, warnings))::tick));
  }

  /** Serves the demo's feeder relay. */
  public static CompletableFuture<Simulator> demoRelay(Vertx vertx, String host, int port)
      throws IOException {
    return ied(vertx, host, port, new Behaviour(), demoRelay(), LOG::warning);
  }

  static Scl demoRelay() throws IOException {
    try (InputStream in = requireNonNull(Simulator.class.getResourceAsStream("relay.icd"))) {
      return Scl.detail(in, "relay.icd", Set.of("Relay"));
    }
  }

  /** {@code furnish} runs on the device's event loop, so that its timers do too. */
  static CompletableFuture<Simulator> start(
      Vertx vertx, String host, int port, Vmd vmd, Consumer<Vmd> furnish) {
    Context context = ((VertxInternal) vertx).createEventLoopContext();
    CompletableFuture<Simulator> started = new CompletableFuture<>();
    context.runOnContext(
        unused ->
            Futures.attempt(
                    () -> {
                      furnish.accept(vmd);
                      Simulator simulator = new Simulator(vertx, context, vmd);
                      return simulator.server.listen(port, host).map(simulator);
                    })
                .onSuccess(started::complete)
                .onFailure(started::completeExceptionally));
    return started;
  }

  public int port() {
    return server.actualPort();
  }

  /** Hangs up on every client, as a device does that is switched off. */
  Future<Void> close() {
    context.runOnContext(unused -> vmd.closed = true);
    return server.close();
  }

  /** One client's connection. */
  private final class Visit implements Association.Listener {
    private final Peer peer = new Peer();
    private long idleTimer = -1;

    void accept(NetSocket socket) {
      Acceptor acceptor =
          new Acceptor(behaviour.terms(), () -> vmd.peers.size() < behaviour.maxAssociations);
      acceptor
          .accept(vertx, socket, behaviour.called(), behaviour.coding, this)
          .onSuccess(
              association -> {
                peer.attach(association, acceptor.caller());
                vmd.peers.add(peer);
                restartIdleTimer();
              })
          .onFailure(
              cause ->
                  LOG.info(
                      "No association with " + socket.remoteAddress() + ": " + cause.getMessage()));
    }

    @Override
    public @Nullable Future<Answer> onRequest(Indication indication) {
      restartIdleTimer();
      Service service = indication.call().entry().service();
      if (vmd.handlers.find(service) == null || behaviour.withheld.contains(service.toString())) {
        return null;
      }
      Demands demands = indication.call().demands();
      if (!indication.call().modifiers().isEmpty()
          && !Collections.disjoint(demands.services(), behaviour.withheld)) {
        throw new Rejection("unrecognized-modifier");
      }
      if (peer.association().negotiated().missingParameter(demands) != null) {
        throw new Rejection("invalid-argument");
      }
      if (behaviour.delay.isZero()) {
        return vmd.execute(peer, indication);
      }
      return vmd.waiting(Promise.promise(), indication, behaviour.delay.toMillis(), () -> {})
          .transform(waited -> vmd.execute(peer, indication));
    }

    @Override
    public void onRoom() {
      peer.sendWaiting();
    }

    @Override
    public void onClosed(OsiException cause, boolean orderly) {
      vertx.cancelTimer(idleTimer);
      vmd.forget(peer);
      peer.sendWaiting();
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
