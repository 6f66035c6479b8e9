package io.mmsgateway.mqtt;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.config.MqttConfig;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One connection to the broker. The outbox is the only memory, so each starts clean. */
interface BrokerClient extends AutoCloseable {
  int QOS = 1;

  /** The most messages that may be unacknowledged. */
  int WINDOW = 256;

  int TOPICS_AT_ONCE = 50;
  int CONNECT_SECONDS = 5;
  int KEEP_ALIVE_SECONDS = 15;
  long PATIENCE_MILLIS = 2000L * CONNECT_SECONDS;
  long GOODBYE_MILLIS = 500;

  /** The reason codes of MQTT 5 from here up are refusals. */
  int FIRST_REFUSAL = 0x80;

  /**
   * What a subscription brings.
   *
   * @param lifetime what is left of its expiry interval, or null
   */
  record Incoming(
      String topic,
      Octets payload,
      boolean retained,
      boolean duplicate,
      @Nullable Duration lifetime) {}

  static BrokerClient to(URI url, String clientId, MqttConfig config) throws IOException {
    return config.version5()
        ? new Mqtt5Client(url, clientId, config)
        : new Mqtt3Client(url, clientId, config);
  }

  /** Blocks until the broker has accepted, and returns the window. */
  int connect(String willTopic, byte[] will, boolean retained) throws IOException;

  /** Says whether the broker allows them all. The listener must not block. */
  boolean subscribe(List<String> topics, Consumer<Incoming> listener) throws IOException;

  /**
   * A wildcard would bring other gateways' commands too, and topics with characters on which Paho's
   * receiving thread dies.
   */
  default void subscribeToEach(List<String> topics, Consumer<Incoming> listener)
      throws IOException {
    for (int from = 0; from < topics.size(); from += TOPICS_AT_ONCE) {
      List<String> some = topics.subList(from, Math.min(topics.size(), from + TOPICS_AT_ONCE));
      if (!subscribe(some, listener)) {
        Logger.getLogger(BrokerClient.class.getName())
            .warning("The broker does not let the gateway subscribe to all of " + some);
      }
    }
  }

  /**
   * Gives the reason code of the PUBACK, and fails if none came. At QoS 0 it completes once it is
   * written.
   */
  CompletableFuture<Integer> publish(String topic, byte[] payload, int qos, boolean retained)
      throws IOException;

  default CompletableFuture<Integer> publish(String topic, byte[] payload, boolean retained)
      throws IOException {
    return publish(topic, payload, QOS, retained);
  }

  /** Blocks until the broker has answered, which it does for any topic. */
  void unsubscribe(String topic) throws IOException;

  boolean isConnected();

  default void requireConnected() throws IOException {
    if (!isConnected()) {
      throw new IOException("Connection lost");
    }
  }

  void disconnect() throws IOException;

  /** Asks the broker to send the will all the same, where the version can. */
  default void disconnectWithWill() throws IOException {
    disconnect();
  }

  @Override
  void close() throws IOException;

  static void await(CompletableFuture<Integer> sent, String what, long patience)
      throws IOException {
    try {
      int code = sent.get(patience, TimeUnit.MILLISECONDS);
      if (code >= FIRST_REFUSAL) {
        throw new IOException("the broker refuses " + what + ": " + Delivery.reason(code));
      }
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException("the broker did not acknowledge " + what, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the wait for the broker was cut short", e);
    }
  }

  /** Paho keeps what went wrong in the cause. */
  static IOException failure(Throwable e) {
    Throwable cause = e.getCause();
    return new IOException(
        e.getMessage()
            + (cause == null || cause.getMessage() == null ? "" : ": " + cause.getMessage()),
        e);
  }
}
