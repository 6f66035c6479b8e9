package io.mmsgateway.mqtt;

import io.mmsgateway.ber.Octets;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection to the broker, at QoS 1. The outbox is the only memory, so each starts clean. */
interface BrokerClient extends AutoCloseable {
  int QOS = 1;

  /** The most messages that may be unacknowledged. */
  int WINDOW = 256;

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

  /** Blocks until the broker has accepted, and returns the window. The will is retained. */
  int connect(String willTopic, byte[] will) throws IOException;

  /** Says whether the broker allows them all. The listener must not block. */
  boolean subscribe(List<String> topics, Consumer<Incoming> listener) throws IOException;

  /** Gives the reason code of the PUBACK, and fails if none came. */
  CompletableFuture<Integer> publish(String topic, byte[] payload, boolean retained)
      throws IOException;

  boolean isConnected();

  void disconnect() throws IOException;

  @Override
  void close() throws IOException;

  /** Paho keeps what went wrong in the cause. */
  static IOException failure(Throwable e) {
    Throwable cause = e.getCause();
    return new IOException(
        e.getMessage()
            + (cause == null || cause.getMessage() == null ? "" : ": " + cause.getMessage()),
        e);
  }
}
