package io.mmsgateway.mqtt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.access.AuditLog;
import io.mmsgateway.cluster.Cluster;
import io.mmsgateway.config.ClusterConfig;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.config.SparkplugConfig;
import io.mmsgateway.device.Device;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.OutboxException;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The gateway as Sparkplug B sees it: one edge node, or one for each shard that this replica has.
 * Any thread may call it.
 */
public final class Sparkplug implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Sparkplug.class.getName());
  private static final String BD_SEQ = "bd-seq";

  /** Where a node's bdSeq is kept. */
  interface Memory {
    /** That of its last connect, or -1. */
    long bdSeq();

    /** Completes once the next to be this node would find it. */
    CompletableFuture<Void> setBdSeq(long bdSeq);
  }

  private final EdgeNode.Parts parts;
  private final String node;
  private final @Nullable Cluster cluster;
  private final Map<Integer, EdgeNode> nodes = new ConcurrentHashMap<>();
  private List<DeviceConfig> devices = List.of();
  private boolean closed;

  /**
   * Returns at once, and keeps trying whether or not the broker is there. The configuration must
   * have Sparkplug.
   */
  public Sparkplug(
      URI url,
      GatewayConfig config,
      Outbox outbox,
      Function<String, Optional<Device>> devices,
      AuditLog audit,
      @Nullable Cluster cluster) {
    SparkplugConfig sparkplug = requireNonNull(config.mqtt().sparkplug());
    this.parts =
        new EdgeNode.Parts(
            url, config.mqtt(), sparkplug, outbox, outbox.edgeStore(), devices, audit);
    this.node = requireNonNullElse(sparkplug.node(), config.instance());
    this.cluster = cluster;
    onDevices(config.devices());
    (cluster == null ? List.of(0) : cluster.owned()).forEach(this::onTaken);
    outbox.keepAfter(
        () ->
            nodes.values().stream()
                .mapToLong(one -> one.progress.safeId())
                .min()
                .orElse(Long.MAX_VALUE));
  }

  public synchronized void onTaken(int shard) {
    if (closed || nodes.containsKey(shard)) {
      return;
    }
    EdgeTopics topics =
        new EdgeTopics(parts.sparkplug().group(), cluster == null ? node : node + "-" + shard);
    EdgeNode started = new EdgeNode(parts, topics, memory(topics.toString(), shard));
    started.onDevices(devicesOf(shard));
    nodes.put(shard, started);
    started.worker().start();
  }

  /** Blocks until their nodes have said that they die. */
  public synchronized void onLeft(Collection<Integer> shards) {
    List<EdgeNode> leaving = shards.stream().map(nodes::get).filter(Objects::nonNull).toList();
    leaving.forEach(one -> one.stop(!closed));
    leaving.forEach(one -> one.worker().awaitEnd());
    if (!closed) {
      nodes.keySet().removeAll(shards);
    }
  }

  public synchronized void onDevices(List<DeviceConfig> all) {
    devices = all;
    nodes.forEach((shard, one) -> one.onDevices(devicesOf(shard)));
    try {
      parts.store().keepLayoutsOf(all.stream().map(DeviceConfig::id).collect(Collectors.toSet()));
    } catch (OutboxException e) {
      LOG.warning("The types of removed devices stay in the store: " + e.getMessage());
    }
  }

  public long born() {
    return nodes.values().stream().filter(EdgeNode::isBorn).count();
  }

  public boolean isRunning() {
    return nodes.values().stream().allMatch(one -> one.worker().isRunning());
  }

  /** The outbox goes on keeping what has not been sent. */
  @Override
  public synchronized void close() {
    closed = true;
    onLeft(List.copyOf(nodes.keySet()));
  }

  private List<DeviceConfig> devicesOf(int shard) {
    return devices.stream()
        .filter(
            device ->
                cluster == null
                    || ClusterConfig.shardOf(device.id(), cluster.config().shards()) == shard)
        .toList();
  }

  /** A shard's goes with its Lease, so that the next owner counts on. */
  private Memory memory(String name, int shard) {
    return new Memory() {
      @Override
      public long bdSeq() {
        return cluster == null
            ? parts.store().bdSeq(name)
            : NumberUtils.toLong(cluster.memo(shard, BD_SEQ), -1);
      }

      @Override
      public CompletableFuture<Void> setBdSeq(long bdSeq) {
        if (cluster != null) {
          return cluster.setMemo(shard, BD_SEQ, Long.toString(bdSeq));
        }
        try {
          parts.store().setBdSeq(name, bdSeq);
        } catch (OutboxException e) {
          LOG.warning(
              "The bdSeq of " + name + " may come again after a restart: " + e.getMessage());
        }
        return CompletableFuture.completedFuture(null);
      }
    };
  }
}
