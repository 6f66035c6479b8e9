package io.mmsgateway.device;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.DeviceTls;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Destination;
import io.mmsgateway.outbox.Message;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All configured devices. Each has an event loop context of its own, so none waits for another. */
public final class Devices implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Devices.class.getName());
  private static final Duration STOP_TIMEOUT = Session.STOP_WITHIN.plusMillis(500);

  private final Plant plant;
  private volatile Map<String, Device> byId = Map.of();
  private volatile Map<String, DeviceConfig> configured = Map.of();
  private boolean closed;

  /** Starts connecting, and returns at once. */
  public Devices(Vertx vertx, GatewayConfig config, MeterRegistry meters, Destination outbox) {
    this(vertx, config, meters, outbox, Ownership.ALL);
  }

  /** The same, for only those that are this replica's. */
  public Devices(
      Vertx vertx,
      GatewayConfig config,
      MeterRegistry meters,
      Destination outbox,
      Ownership ownership) {
    NetClient client = vertx.createNetClient(new NetClientOptions().setTcpKeepAlive(true));
    plant =
        new Plant(
            vertx,
            client,
            config.instance(),
            meters,
            outbox,
            new PollPacing(vertx, outbox),
            ownership);
    apply(config.devices());
  }

  /** The names of all, wherever they run, in the order of the configuration. */
  public Set<String> configured() {
    return Collections.unmodifiableSet(configured.keySet());
  }

  public static MmsException unowned(String id) {
    return new MmsException(
        MmsException.Kind.NOT_CONNECTED, "no-owner", "no replica has " + id + " just now");
  }

  /** Those that run here, in the order of the configuration. */
  public Collection<Device> all() {
    return Collections.unmodifiableCollection(byId.values());
  }

  public Optional<Device> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Throws {@link MmsException} for an unknown one. */
  public Device get(String id) {
    return find(id).orElseThrow(() -> unowned(known(id)));
  }

  /** Gives the name back, or throws {@link MmsException} if the configuration lacks it. */
  public String known(String id) {
    if (!configured.containsKey(id)) {
      throw new MmsException(
          MmsException.Kind.NOT_FOUND, "unknown-device", "no device is named " + id);
    }
    return id;
  }

  /** Starts, restarts and removes those that differ, and leaves the others alone. It blocks. */
  public synchronized void apply(List<DeviceConfig> configs) {
    if (closed) {
      return;
    }
    Map<String, DeviceConfig> all = new LinkedHashMap<>();
    configs.forEach(config -> all.put(config.id(), config));
    Map<String, DeviceConfig> wanted = new LinkedHashMap<>(all);
    wanted.keySet().removeIf(id -> !plant.ownership().wants(id));
    Map<String, Device> kept = new HashMap<>(byId);
    List<Device> leaving =
        all().stream().filter(device -> !device.config().equals(wanted.get(device.id()))).toList();
    await(
        leaving.stream()
            .map(
                device ->
                    all.containsKey(device.id()) && !wanted.containsKey(device.id())
                        ? device.stop("handover", "this replica let go of the device")
                        : device.stop("reconfigured", "the device's configuration changed")));
    for (Device device : leaving) {
      kept.remove(device.id());
      clearTopics(device.config(), all.get(device.id()));
    }
    DeviceMetrics.remove(
        plant.meters(), leaving.stream().map(Device::id).collect(Collectors.toSet()));
    Map<String, Device> next = new LinkedHashMap<>();
    wanted.forEach(
        (id, config) ->
            next.put(id, kept.containsKey(id) ? renew(kept.get(id), config) : start(config)));
    byId = next;
    configured = all;
  }

  /** Follows a change of ownership. It blocks. */
  public synchronized void refresh() {
    apply(List.copyOf(configured.values()));
  }

  /** Ends subscriptions and concludes every association. It blocks. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      await(all().stream().map(device -> device.stop("gateway-stopped", "the gateway stopped")));
      plant.client().close();
    }
  }

  private Device start(DeviceConfig config) {
    Context context = ((VertxInternal) plant.vertx()).createEventLoopContext();
    Device device = new Device(new Gate(config, context, new Session(plant, config), null));
    device.start();
    return device;
  }

  private void clearTopics(DeviceConfig before, @Nullable DeviceConfig now) {
    if (now == null) {
      plant.outbox().add(Message.removal(before.id()));
      return;
    }
    Set<String> unpolled = before.polled();
    unpolled.removeAll(now.polled());
    unpolled.forEach(variable -> plant.outbox().add(Message.clearing(before.id(), variable)));
  }

  private static Device renew(Device device, DeviceConfig same) {
    DeviceTls tls = device.config().tls();
    if (tls != null) {
      tls.renewFrom(requireNonNull(same.tls()));
    }
    return device;
  }

  private static void await(Stream<CompletableFuture<Void>> stops) {
    try {
      CompletableFuture.allOf(stops.toArray(CompletableFuture<?>[]::new))
          .get(STOP_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      LOG.warning("Not every device stopped within " + STOP_TIMEOUT.toMillis() + " ms");
    }
  }
}
