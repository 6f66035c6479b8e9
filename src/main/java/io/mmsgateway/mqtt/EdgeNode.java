package io.mmsgateway.mqtt;

import io.mmsgateway.access.AuditLog;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.MqttConfig;
import io.mmsgateway.config.SparkplugConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.outbox.Digests;
import io.mmsgateway.outbox.EdgeStore;
import io.mmsgateway.outbox.Outbox;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** One Sparkplug edge node: a connection with its own will, on a thread of its own. */
final class EdgeNode {
  private static final Logger LOG = Logger.getLogger(EdgeNode.class.getName());
  private static final long CHECK_MILLIS = 50;
  private static final Duration CONFIRM = Duration.ofSeconds(1);
  private static final Duration BETWEEN_BIRTHS = Duration.ofSeconds(1);
  private static final Duration LONGEST_PREPARING = Duration.ofSeconds(3);
  private static final Duration FLUSH = Duration.ofSeconds(1);

  /** What all nodes share. */
  record Parts(
      URI url,
      MqttConfig config,
      SparkplugConfig sparkplug,
      Outbox outbox,
      EdgeStore store,
      Function<String, Optional<Device>> devices,
      AuditLog audit) {}

  final Parts parts;
  final Runnable wake;
  final EdgeProgress progress;

  /** Only for its own thread. */
  long lost;

  private final EdgeTopics topics;
  private final Sparkplug.Memory memory;
  private final EdgeCommands commands;
  private final Worker worker;
  private final AtomicBoolean reborn = new AtomicBoolean();
  private volatile Map<String, Set<String>> polled = Map.of();
  private volatile @Nullable EdgeSession session;
  private volatile boolean born;
  private volatile boolean moving;
  private long bdSeq;
  private @Nullable String failure;

  EdgeNode(Parts parts, EdgeTopics topics, Sparkplug.Memory memory) {
    this.parts = parts;
    this.topics = topics;
    this.memory = memory;
    this.commands = new EdgeCommands(parts);
    this.bdSeq = memory.bdSeq();
    this.worker = new Worker("sparkplug", parts.outbox(), this::connectAndPublish);
    this.wake = worker::wake;
    this.progress =
        new EdgeProgress(
            topics.toString(),
            parts.store(),
            parts.sparkplug().primaryHost() == null ? Duration.ZERO : parts.sparkplug().rewind(),
            parts.outbox().lastId());
  }

  Worker worker() {
    return worker;
  }

  /** {@code moving} if another replica is to be this node. */
  void stop(boolean moving) {
    this.moving = moving;
    worker.stop(FLUSH);
  }

  boolean isBorn() {
    return born;
  }

  void onDevices(List<DeviceConfig> devices) {
    polled = devices.stream().collect(Collectors.toMap(DeviceConfig::id, DeviceConfig::polled));
    worker.wake();
  }

  /** One that has just been removed still has its death to come. */
  boolean has(String device) {
    EdgeSession now = session;
    return polled.containsKey(device) || (now != null && now.knows(device));
  }

  Set<String> polled(String device) {
    return polled.getOrDefault(device, Set.of());
  }

  /** Says whether the connection was of any use. */
  private boolean connectAndPublish() throws InterruptedException {
    // The same on every replica, so that the broker ends an earlier owner's session first.
    String clientId =
        parts.config().clientId() == null
            ? "mms-gateway-" + Digests.of(topics.toString()).substring(0, 11)
            : parts.config().clientId() + "-" + topics.node();
    long before = progress.safeId();
    try (BrokerClient broker = BrokerClient.to(parts.url(), clientId, parts.config())) {
      bdSeq = (bdSeq + 1) % EdgeWriter.NUMBERS;
      EdgeWriter out = new EdgeWriter(broker, topics, bdSeq);
      connect(broker, out);
      PrimaryHost host = new PrimaryHost();
      Set<String> subscribed = new HashSet<>();
      listen(broker);
      if (awaitHost(broker, host)) {
        publish(broker, out, host, subscribed);
      }
      BrokerClient.await(
          broker.publish(topics.of("NDEATH"), out.death(), BrokerClient.QOS, false),
          "the death of " + topics,
          BrokerClient.GOODBYE_MILLIS);
      broker.disconnectWithWill();
      return true;
    } catch (IOException | RuntimeException e) {
      String reason = String.valueOf(e.getMessage());
      if (!reason.equals(failure) && !worker.isStopping()) {
        LOG.warning("The edge node " + topics + " cannot publish, and will keep trying: " + reason);
      }
      failure = reason;
      return progress.safeId() > before;
    } finally {
      born = false;
      session = null;
    }
  }

  /** An attempt that did not reach the broker has sent no CONNECT, and so has used no number. */
  private void connect(BrokerClient broker, EdgeWriter out)
      throws IOException, InterruptedException {
    try {
      // Otherwise the next owner of a shard could use the same number again.
      memory.setBdSeq(bdSeq).get();
    } catch (ExecutionException e) {
      giveBackBdSeq();
      throw new IOException("its bdSeq cannot be stored in the Lease", e);
    }
    try {
      broker.connect(topics.of("NDEATH"), out.death(), false);
    } catch (IOException e) {
      if (ExceptionUtils.indexOfType(e, ConnectException.class) >= 0) {
        giveBackBdSeq();
      }
      throw e;
    }
  }

  private void giveBackBdSeq() {
    var unused = memory.setBdSeq(--bdSeq);
  }

  private void listen(BrokerClient broker) throws IOException {
    boolean allowed =
        broker.subscribe(
            List.of(topics.of("NCMD")),
            command -> {
              if (EdgeCommands.asksForRebirth(command)) {
                reborn.set(true);
                worker.wake();
              }
            });
    if (!allowed) {
      throw new IOException("the broker does not let it subscribe to " + topics.of("NCMD"));
    }
  }

  /** False if the node is told to stop first. */
  private boolean awaitHost(BrokerClient broker, PrimaryHost host)
      throws IOException, InterruptedException {
    String name = parts.sparkplug().primaryHost();
    if (name == null) {
      return true;
    }
    if (!broker.subscribe(List.of(EdgeTopics.state(name)), host::onState)) {
      throw new IOException("the broker does not let it subscribe to " + EdgeTopics.state(name));
    }
    LOG.info("The edge node " + topics + " waits for the host " + name);
    while (!host.isOnline() && !worker.isStopping()) {
      broker.requireConnected();
      worker.pause(CHECK_MILLIS);
    }
    return host.isOnline();
  }

  private void publish(
      BrokerClient broker, EdgeWriter out, PrimaryHost host, Set<String> subscribed)
      throws IOException, InterruptedException {
    EdgeSession now = new EdgeSession(this, out, progress.resume());
    session = now;
    long bornAt = System.nanoTime();
    while (!now.prepare()
        && !worker.isStopping()
        && System.nanoTime() - bornAt < LONGEST_PREPARING.toNanos()) {
      worker.pause(CHECK_MILLIS);
    }
    subscribe(broker, now, subscribed);
    reborn.set(false);
    now.birth();
    born = true;
    failure = null;
    LOG.info("The edge node " + topics + " is born");
    bornAt = System.nanoTime();
    long confirmedAt = bornAt;
    while (!host.hasGone()) {
      broker.requireConnected();
      subscribe(broker, now, subscribed);
      boolean stopping = worker.isStopping();
      if (reborn.get() && System.nanoTime() - bornAt < BETWEEN_BIRTHS.toNanos() && !stopping) {
        // No data may go between the request and the birth.
        worker.pause(CHECK_MILLIS);
        continue;
      }
      if (reborn.getAndSet(false)) {
        now.birth();
        bornAt = System.nanoTime();
      }
      boolean busy = now.step(stopping);
      boolean ending = stopping && (!busy || worker.isOverdue());
      if (ending || System.nanoTime() - confirmedAt > CONFIRM.toNanos()) {
        out.confirm();
        confirmedAt = System.nanoTime();
        progress.onConfirmed(host.hasGone() ? progress.safeId() : now.sentId());
      }
      if (ending) {
        if (moving && !busy) {
          progress.forget();
        }
        return;
      }
      if (!busy) {
        worker.pause(CHECK_MILLIS);
      }
    }
    LOG.warning(
        "The host "
            + parts.sparkplug().primaryHost()
            + " has gone; the edge node "
            + topics
            + " stores its data");
  }

  private void subscribe(BrokerClient broker, EdgeSession now, Set<String> subscribed)
      throws IOException {
    Set<String> all = polled.keySet();
    if (!subscribed.containsAll(all)) {
      broker.subscribeToEach(
          all.stream().filter(subscribed::add).map(device -> topics.of("DCMD", device)).toList(),
          command -> {
            String device = StringUtils.substringAfterLast(command.topic(), '/');
            commands.write(device, command, metric -> now.typeOf(device, metric));
          });
    }
  }
}
