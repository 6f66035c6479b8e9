package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.access.AuditLog;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Stored;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps a connection to the broker, on a thread of its own, and sends the outbox over it. */
public final class Publisher implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Publisher.class.getName());

  private static final long CHECK_MILLIS = 200;
  private static final int MAX_REPLIES = 1000;
  private static final Duration FLUSH = Duration.ofSeconds(2);
  private static final byte[] ONLINE = "{\"state\":\"online\"}".getBytes(UTF_8);
  private static final byte[] OFFLINE = "{\"state\":\"offline\"}".getBytes(UTF_8);

  private final URI url;
  private final MqttConfig config;
  private final Topics topics;
  private final String presence;
  private final Outbox outbox;
  private final Commands commands;
  private final Refusals refusals;
  private final Worker worker;
  private final Queue<Outgoing> replies = new ArrayBlockingQueue<>(MAX_REPLIES);

  private final AtomicBoolean reconfigured = new AtomicBoolean();
  private final AtomicBoolean contradicted = new AtomicBoolean();
  private final AtomicBoolean hangingUp = new AtomicBoolean();
  private final @Nullable String replica;
  private volatile List<DeviceConfig> commanded = List.of();
  private volatile boolean moving;

  private volatile @Nullable String failure = "it is still connecting";

  private Publisher(
      URI url,
      GatewayConfig gateway,
      Outbox outbox,
      Function<String, Optional<Device>> devices,
      @Nullable AuditLog audit) {
    this.url = url;
    this.replica = gateway.cluster() == null ? null : gateway.cluster().replica();
    this.config = gateway.mqtt();
    this.topics = new Topics(config.topicPrefix());
    this.presence = topics.gateway(gateway.instance());
    this.outbox = outbox;
    this.commands =
        new Commands(topics, devices, new Changes(outbox.ledger(), audit, url), this::reply);
    this.refusals = new Refusals(outbox);
    this.worker = new Worker("mqtt-publisher", outbox, this::connectAndPublish);
  }

  /** Returns at once, and keeps trying whether or not the broker is there. */
  public static Publisher start(
      URI url, GatewayConfig config, Outbox outbox, Function<String, Optional<Device>> devices) {
    return start(url, config, outbox, devices, null);
  }

  /** The same, with its commands in an audit log. */
  public static Publisher start(
      URI url,
      GatewayConfig config,
      Outbox outbox,
      Function<String, Optional<Device>> devices,
      @Nullable AuditLog audit) {
    Publisher publisher = new Publisher(url, config, outbox, devices, audit);
    publisher.onDevices(config.devices());
    publisher.worker.start();
    return publisher;
  }

  public boolean isRunning() {
    return worker.isRunning();
  }

  /** Why the broker is not connected, or null. */
  public @Nullable String failure() {
    return failure;
  }

  public void onDevices(List<DeviceConfig> devices) {
    commanded = config.commands() ? devices : List.of();
    reconfigured.set(true);
    worker.wake();
  }

  /**
   * For after a shard was lost. What was stuck on the way to the broker could yet overwrite the new
   * owner's topics; the will comes after it, and has the others publish theirs again.
   */
  public void hangUp() {
    hangingUp.set(true);
    worker.wake();
  }

  /** Closes, and clears the retained topics, which nothing will keep true here any more. */
  public void moveOut() {
    moving = true;
    close();
  }

  /** Gives the backlog two seconds; the rest stays in the outbox. */
  @Override
  public void close() {
    worker.stop(FLUSH);
    worker.awaitEnd();
  }

  private void reply(Outgoing reply) {
    if (!replies.offer(reply)) {
      LOG.warning("A reply on " + reply.topic() + " found no room; the same command again gets it");
    }
    worker.wake();
  }

  /** Says whether anything was published. */
  private boolean connectAndPublish() throws InterruptedException {
    long before = outbox.publishedId();
    // Two gateways on one host share an instance name by default, but never a store.
    String clientId =
        config.clientId() == null
            ? "mms-gateway-" + outbox.stream().substring(0, 8)
            : config.clientId() + (replica == null ? "" : "-" + replica);
    hangingUp.set(false);
    try (BrokerClient broker = BrokerClient.to(url, clientId, config)) {
      int window = broker.connect(presence, OFFLINE, true);
      Set<String> subscribed = new HashSet<>();
      reconfigured.set(false);
      commands.subscribe(broker, commanded, subscribed);
      announce(broker, ONLINE, BrokerClient.PATIENCE_MILLIS);
      if (replica != null) {
        watchPresence(broker);
      }
      failure = null;
      LOG.info("Publishing to " + url);
      try (Delivery delivery =
          new Delivery(broker, window, outbox, topics, refusals, worker::wake)) {
        while (!isFlushed(delivery)) {
          if (reconfigured.getAndSet(false)) {
            commands.subscribe(broker, commanded, subscribed);
          }
          if (hangingUp.get()) {
            throw new IOException("this replica has lost a shard");
          }
          if (contradicted.getAndSet(false) && !worker.isStopping()) {
            announce(broker, ONLINE, BrokerClient.PATIENCE_MILLIS);
            delivery.retainAgain();
          }
          if (!(moving ? delivery.release() : delivery.step(replies))) {
            worker.pause(CHECK_MILLIS);
          }
        }
      }
      if (moving) {
        clearRetained(broker, window);
      }
      // A broker sends no will after an orderly disconnect, so the same is said first.
      announce(broker, OFFLINE, BrokerClient.GOODBYE_MILLIS);
      broker.disconnect();
    } catch (IOException | RuntimeException e) {
      String reason = String.valueOf(e.getMessage());
      if (!reason.equals(failure) && !worker.isStopping()) {
        LOG.warning("Cannot publish to " + url + ", and will keep trying: " + reason);
      }
      failure = reason;
    }
    return outbox.publishedId() > before;
  }

  /** Replicas share one topic, which says offline only when all of them are. */
  private void watchPresence(BrokerClient broker) throws IOException {
    boolean allowed =
        broker.subscribe(
            List.of(presence),
            said -> {
              if (Arrays.equals(said.payload().toArray(), OFFLINE)) {
                contradicted.set(true);
                worker.wake();
              }
            });
    if (!allowed) {
      LOG.warning(
          "The broker does not let the gateway subscribe to "
              + presence
              + ", so it stays offline when one replica goes");
    }
  }

  private boolean isFlushed(Delivery delivery) {
    return worker.isStopping()
        && ((moving && delivery.isSettled())
            || (outbox.isDrained() && delivery.isIdle() && replies.isEmpty())
            || worker.isOverdue());
  }

  private void clearRetained(BrokerClient broker, int window) throws IOException {
    long after = 0;
    while (true) {
      List<Stored> batch = outbox.reader().retained(after, Long.MAX_VALUE, window);
      if (batch.isEmpty()) {
        return;
      }
      List<CompletableFuture<Integer>> sent = new ArrayList<>();
      for (Stored stored : batch) {
        sent.add(
            outbox.mayRetain(stored)
                ? broker.publish(topics.of(stored.message()), new byte[0], true)
                : CompletableFuture.completedFuture(0));
        after = stored.id();
      }
      for (CompletableFuture<Integer> one : sent) {
        BrokerClient.await(one, "the clearing of its topics", BrokerClient.PATIENCE_MILLIS);
      }
    }
  }

  private void announce(BrokerClient broker, byte[] state, long patience) throws IOException {
    BrokerClient.await(broker.publish(presence, state, true), presence, patience);
  }
}
