package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One connection to the broker. The outbox is the only memory, so each starts a clean session. */
final class BrokerConnection implements AutoCloseable {
  /** The most messages that may be unacknowledged. */
  static final int WINDOW = 256;

  private static final int QOS = 1;
  private static final int CONNECT_SECONDS = 5;
  private static final int KEEP_ALIVE_SECONDS = 15;
  private static final long GOODBYE_MILLIS = 1000;
  private static final byte[] ONLINE = "{\"state\":\"online\"}".getBytes(UTF_8);
  private static final byte[] OFFLINE = "{\"state\":\"offline\"}".getBytes(UTF_8);

  private final MqttAsyncClient client;
  private final String presenceTopic;

  BrokerConnection(URI url, String clientId, String presenceTopic) throws MqttException {
    this.client = new MqttAsyncClient(url.toString(), clientId, new MemoryPersistence());
    this.presenceTopic = presenceTopic;
  }

  /** Blocks until the broker knows that the gateway is online. */
  void connect() throws MqttException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    // Paho throws when its window is full, and frees a place only after it has completed the token.
    options.setMaxInflight(4 * WINDOW);
    options.setConnectionTimeout(CONNECT_SECONDS);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setWill(presenceTopic, OFFLINE, QOS, true);
    long patience = TimeUnit.SECONDS.toMillis(2L * CONNECT_SECONDS);
    client.connect(options).waitForCompletion(patience);
    publish(presenceTopic, ONLINE, true).waitForCompletion(patience);
  }

  boolean isConnected() {
    return client.isConnected();
  }

  IMqttToken publish(String topic, byte[] payload, boolean retained) throws MqttException {
    return client.publish(topic, payload, QOS, retained);
  }

  /** A broker sends no will after an orderly disconnect, so the same is said first. */
  void sayGoodbye() throws MqttException {
    publish(presenceTopic, OFFLINE, true).waitForCompletion(GOODBYE_MILLIS);
    client.disconnect(0).waitForCompletion(GOODBYE_MILLIS);
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(0, 1, false);
    client.close(true);
  }
}
