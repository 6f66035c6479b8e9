package io.mmsgateway.cli;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.mqtt.EmbeddedBroker;
import io.mmsgateway.mqtt.Publisher;
import io.mmsgateway.outbox.Outbox;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * A gateway's parts. What can fail on a user's mistake is opened before Quarkus starts, to fail
 * plainly.
 */
final class Gateway {
  /** Quarkus makes its beans itself, so they find the gateway here. */
  private static volatile @Nullable Gateway current;

  final GatewayConfig config;
  final Outbox outbox;
  final Publisher publisher;

  private final @Nullable EmbeddedBroker broker;
  private Consumer<String> onReady = url -> {};
  private Runnable onStopped = () -> {};

  private Gateway(GatewayConfig config, Outbox outbox, @Nullable EmbeddedBroker broker) {
    this.config = config;
    this.outbox = outbox;
    this.broker = broker;
    this.publisher =
        Publisher.start(
            broker != null ? broker.url() : requireNonNull(config.mqtt().url()), config, outbox);
  }

  static Gateway open(GatewayConfig config) {
    Outbox outbox = Outbox.open(config.dataDir(), config.outboxMaxSize());
    try {
      EmbeddedBroker broker = null;
      if (config.mqtt().url() == null) {
        Ports.requireFree(
            "127.0.0.1",
            config.mqtt().embeddedPort(),
            "mqtt.embedded-port, or name a broker in mqtt.url");
        broker = new EmbeddedBroker(config.mqtt().embeddedPort(), config.dataDir());
      }
      Ports.requireFree(config.http().host(), config.http().port(), "http.port");
      return new Gateway(config, outbox, broker);
    } catch (IOException e) {
      throw new Failure(Main.FAILED, "Cannot start the embedded broker: " + e.getMessage());
    }
  }

  static Gateway current() {
    return requireNonNull(current, "the gateway starts by its commands");
  }

  /** Serves until the process is told to stop. {@code ready} gets the base URL. */
  int serve(Consumer<String> ready, Runnable stopped) {
    onReady = ready;
    onStopped = stopped;
    current = this;
    System.setProperty("quarkus.http.host", config.http().host());
    System.setProperty("quarkus.http.port", Integer.toString(config.http().port()));
    // Browsers send the brackets of Zones[2] as they are, which Quarkus would refuse.
    System.setProperty("vertx.disableURIValidation", "true");
    AtomicInteger status = new AtomicInteger();
    Quarkus.run(Serving.class, (code, failure) -> status.set(code));
    return status.get();
  }

  /** For after the devices have stopped, so that their last messages go out. */
  void close() {
    publisher.close();
    if (broker != null) {
      broker.close();
    }
    outbox.close();
    onStopped.run();
  }

  /** Runs once the HTTP port is open. */
  public static class Serving implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
      String host = current().config.http().host();
      current()
          .onReady
          .accept(
              "http://"
                  + (host.contains(":") ? "[" + host + "]" : host)
                  + ":"
                  + ConfigProvider.getConfig().getValue("quarkus.http.port", String.class));
      Quarkus.waitForExit();
      return 0;
    }
  }
}
