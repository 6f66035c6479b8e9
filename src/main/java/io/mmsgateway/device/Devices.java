package io.mmsgateway.device;

import io.micrometer.core.instrument.MeterRegistry;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.outbox.Message;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Logger;

/** All configured devices. Each has an event loop context of its own, so none waits for another. */
public final class Devices implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Devices.class.getName());
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

  private final NetClient client;
  private final Map<String, Device> byId = new LinkedHashMap<>();

  /** Starts connecting, and returns at once. */
  public Devices(
      Vertx vertx, GatewayConfig config, MeterRegistry meters, Consumer<Message> outbox) {
    client = vertx.createNetClient(new NetClientOptions().setTcpKeepAlive(true));
    Plant plant = new Plant(vertx, client, config.instance(), meters, outbox);
    for (DeviceConfig device : config.devices()) {
      byId.put(
          device.id(),
          new Device(
              new Gate(
                  device,
                  ((VertxInternal) vertx).createEventLoopContext(),
                  new Session(plant, device),
                  null)));
    }
    byId.values().forEach(Device::start);
  }

  /** In the order of the configuration. */
  public Collection<Device> all() {
    return Collections.unmodifiableCollection(byId.values());
  }

  /** Throws {@link MmsException} for an unknown one. */
  public Device get(String id) {
    Device device = byId.get(id);
    if (device == null) {
      throw new MmsException(
          MmsException.Kind.NOT_FOUND, "unknown-device", "no device is named " + id);
    }
    return device;
  }

  /** Ends subscriptions and concludes every association. It blocks. */
  @Override
  public void close() {
    try {
      CompletableFuture.allOf(
              byId.values().stream().map(Device::stop).toArray(CompletableFuture<?>[]::new))
          .get(STOP_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      LOG.warning("Not every association was concluded within " + STOP_TIMEOUT.toSeconds() + " s");
    }
    client.close();
  }
}
