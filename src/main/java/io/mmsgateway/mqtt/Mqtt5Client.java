package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.config.MqttConfig;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.paho.mqttv5.client.IMqttToken;
import org.eclipse.paho.mqttv5.client.MqttActionListener;
import org.eclipse.paho.mqttv5.client.MqttAsyncClient;
import org.eclipse.paho.mqttv5.client.MqttConnectionOptions;
import org.eclipse.paho.mqttv5.client.persist.MemoryPersistence;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.eclipse.paho.mqttv5.common.MqttMessage;
import org.eclipse.paho.mqttv5.common.MqttSubscription;
import org.eclipse.paho.mqttv5.common.packet.MqttProperties;
import org.eclipse.paho.mqttv5.common.packet.MqttPubAck;
import org.eclipse.paho.mqttv5.common.packet.MqttReturnCode;

/** MQTT 5. */
final class Mqtt5Client implements BrokerClient {
  private final MqttAsyncClient client;
  private final MqttConfig config;
  private final BatchingSockets sockets = new BatchingSockets();

  Mqtt5Client(URI url, String clientId, MqttConfig config) throws IOException {
    this.config = config;
    try {
      client = new MqttAsyncClient(url.toString(), clientId, new MemoryPersistence());
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public int connect(String willTopic, byte[] will, boolean retained) throws IOException {
    MqttConnectionOptions options = new MqttConnectionOptions();
    options.setCleanStart(true);
    options.setConnectionTimeout(CONNECT_SECONDS);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setMaximumPacketSize(2L * Commands.MAX_OCTETS);
    options.setWill(willTopic, new MqttMessage(will, QOS, retained, new MqttProperties()));
    if (config.user() != null) {
      options.setUserName(config.user());
    }
    if (config.password() != null) {
      options.setPassword(config.password().getBytes(UTF_8));
    }
    if (config.tls() != null) {
      options.setSocketFactory(config.tls().toContext().getSocketFactory());
    } else if (client.getServerURI().startsWith("tcp:")) {
      options.setSocketFactory(sockets);
    }
    try {
      IMqttToken token = client.connect(options);
      token.waitForCompletion(PATIENCE_MILLIS);
      Integer granted = token.getResponseProperties().getReceiveMaximum();
      return granted == null ? WINDOW : Math.min(WINDOW, granted);
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public boolean subscribe(List<String> topics, Consumer<Incoming> listener) throws IOException {
    List<MqttSubscription> subscriptions =
        topics.stream().map(topic -> new MqttSubscription(topic, QOS)).toList();
    // Otherwise a command that is published as retained looks like any other at first.
    subscriptions.forEach(subscription -> subscription.setRetainAsPublished(true));
    MqttProperties properties = new MqttProperties();
    // Paho reads the first identifier whether or not there is one; 0 is none.
    properties.setSubscriptionIdentifiers(List.of(0));
    try {
      IMqttToken token =
          client.subscribe(
              subscriptions.toArray(MqttSubscription[]::new),
              null,
              null,
              (topic, message) -> listener.accept(incoming(topic, message)),
              properties);
      token.waitForCompletion(PATIENCE_MILLIS);
      return Arrays.stream(token.getReasonCodes()).allMatch(code -> code < FIRST_REFUSAL);
    } catch (MqttException e) {
      throw BrokerClient.failure(e);
    }
  }

  @Override
  public CompletableFuture<Integer> publish(String topic, byte[] payload, int qos, boolean retained)
      throws IOException {
    CompletableFuture<Integer> acknowledged = new CompletableFuture<>();
    MqttActionListener listener =
        new MqttActionListener() {
          @Override
          public void onSuccess(IMqttToken token) {
            if (token.getResponse() instanceof MqttPubAck answer) {
              acknowledged.complete(Arrays.stream(answer.getReasonCodes()).findFirst().orElse(0));
            } else if (qos == 0) {
              acknowledged.complete(0);
            } else {
              acknowledged.completeExceptionally(new IOException("Connection lost"));
            }
          }

          @Override
          public void onFailure(IMqttToken token, Throwable failure) {
            acknowledged.completeExceptionally(failure);
          }
        };
    try {
      sockets.expectMessage();
      client.publish(
          topic, new MqttMessage(payload, qos, retained, new MqttProperties()), null, listener);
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
    disconnect(MqttReturnCode.RETURN_CODE_SUCCESS);
  }

  @Override
  public void disconnectWithWill() throws IOException {
    disconnect(MqttReturnCode.RETURN_CODE_DISCONNECT_WITH_WILL_MESSAGE);
  }

  private void disconnect(int reason) throws IOException {
    try {
      client
          .disconnect(0, null, null, reason, new MqttProperties())
          .waitForCompletion(GOODBYE_MILLIS);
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

  private static Incoming incoming(String topic, MqttMessage message) {
    Long seconds =
        message.getProperties() == null ? null : message.getProperties().getMessageExpiryInterval();
    return new Incoming(
        topic,
        Octets.of(message.getPayload()),
        message.isRetained(),
        message.isDuplicate(),
        seconds == null ? null : Duration.ofSeconds(seconds));
  }
}
