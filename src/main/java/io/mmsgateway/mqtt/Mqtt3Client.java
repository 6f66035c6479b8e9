package io.mmsgateway.mqtt;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.config.MqttConfig;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttMessageListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** MQTT 3.1.1. */
final class Mqtt3Client implements BrokerClient {
  private final MqttAsyncClient client;
  private final MqttConfig config;
  private final BatchingSockets sockets = new BatchingSockets();

  Mqtt3Client(URI url, String clientId, MqttConfig config) throws IOException {
    this.config = config;
    try {
      client = new MqttAsyncClient(url.toString(), clientId, new MemoryPersistence());
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public int connect(String willTopic, byte[] will, boolean retained) throws IOException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    // Paho throws when its window is full; ours is the one that counts.
    options.setMaxInflight(4 * WINDOW);
    options.setConnectionTimeout(CONNECT_SECONDS);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setWill(willTopic, will, QOS, retained);
    if (config.user() != null) {
      options.setUserName(config.user());
    }
    if (config.password() != null) {
      options.setPassword(config.password().toCharArray());
    }
    if (config.tls() != null) {
      options.setSocketFactory(config.tls().toContext().getSocketFactory());
    } else if (client.getServerURI().startsWith("tcp:")) {
      options.setSocketFactory(sockets);
    }
    try {
      client.connect(options).waitForCompletion(PATIENCE_MILLIS);
      return WINDOW;
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public boolean subscribe(List<String> topics, Consumer<Incoming> listener) throws IOException {
    IMqttMessageListener each =
        (topic, message) ->
            listener.accept(
                new Incoming(
                    topic,
                    Octets.of(message.getPayload()),
                    message.isRetained(),
                    message.isDuplicate(),
                    null));
    try {
      IMqttToken token =
          client.subscribe(
              topics.toArray(String[]::new),
              topics.stream().mapToInt(topic -> QOS).toArray(),
              Collections.nCopies(topics.size(), each).toArray(IMqttMessageListener[]::new));
      token.waitForCompletion(PATIENCE_MILLIS);
      return Arrays.stream(token.getGrantedQos()).allMatch(code -> code < FIRST_REFUSAL);
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public CompletableFuture<Integer> publish(String topic, byte[] payload, int qos, boolean retained)
      throws IOException {
    CompletableFuture<Integer> acknowledged = new CompletableFuture<>();
    IMqttActionListener listener =
        new IMqttActionListener() {
          @Override
          public void onSuccess(IMqttToken token) {
            // Paho also completes a token when the connection is lost; only a PUBACK counts.
            if (qos > 0 && token.getResponse() == null) {
              acknowledged.completeExceptionally(new IOException("Connection lost"));
            } else {
              acknowledged.complete(0);
            }
          }

          @Override
          public void onFailure(IMqttToken token, Throwable failure) {
            acknowledged.completeExceptionally(failure);
          }
        };
    try {
      sockets.expectMessage();
      client.publish(topic, payload, qos, retained, null, listener);
      return acknowledged;
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public void unsubscribe(String topic) throws IOException {
    try {
      client.unsubscribe(topic).waitForCompletion(PATIENCE_MILLIS);
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public boolean isConnected() {
    return client.isConnected();
  }

  @Override
  public void disconnect() throws IOException {
    try {
      client.disconnect(0).waitForCompletion(GOODBYE_MILLIS);
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      client.disconnectForcibly(0, 1, false);
      client.close(true);
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }
}
