package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Stored;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/**
 * Sends the outbox to the broker in order, on a thread of its own, and releases what is
 * acknowledged.
 */
public final class Publisher implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Publisher.class.getName());
  private static final long FIRST_PAUSE_MILLIS = 200;
  private static final long LONGEST_PAUSE_MILLIS = 5000;
  private static final long CHECK_MILLIS = 200;
  private static final Duration FLUSH = Duration.ofSeconds(2);

  private record Sent(long id, IMqttToken token) {}

  private final URI url;
  private final String instance;
  private final Topics topics;
  private final Outbox outbox;
  private final Thread thread = new Thread(this::run, "mqtt-publisher");
  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private volatile long stopBy;
  private volatile @Nullable String failure = "it is still connecting";

  private Publisher(URI url, GatewayConfig config, Outbox outbox) {
    this.url = url;
    this.instance = config.instance();
    this.topics = new Topics(config.mqtt().topicPrefix());
    this.outbox = outbox;
  }

  /** Returns at once, and keeps trying whether or not the broker is there. */
  public static Publisher start(URI url, GatewayConfig config, Outbox outbox) {
    Publisher publisher = new Publisher(url, config, outbox);
    outbox.listen(publisher::wake);
    publisher.thread.setDaemon(true);
    publisher.thread.start();
    return publisher;
  }

  public boolean isRunning() {
    return thread.isAlive();
  }

  /** Why the broker is not connected, or null. */
  public @Nullable String failure() {
    return failure;
  }

  /** Gives the backlog two seconds; the rest stays in the outbox. */
  @Override
  public void close() {
    stopBy = System.nanoTime() + FLUSH.toNanos();
    stopping.countDown();
    wake();
    try {
      thread.join(FLUSH.plusSeconds(1).toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void wake() {
    if (news.availablePermits() == 0) {
      news.release();
    }
  }

  private void run() {
    long pause = FIRST_PAUSE_MILLIS;
    try {
      do {
        long before = outbox.publishedId();
        connectAndPublish();
        pause =
            outbox.publishedId() > before
                ? FIRST_PAUSE_MILLIS
                : Math.min(LONGEST_PAUSE_MILLIS, pause * 2);
      } while (!stopping.await(
          ThreadLocalRandom.current().nextLong(pause / 2, pause), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void connectAndPublish() throws InterruptedException {
    // Two gateways on one host share an instance name by default, but never a store.
    String clientId = "mms-gateway-" + outbox.stream().substring(0, 8);
    try (BrokerConnection broker = new BrokerConnection(url, clientId, topics.gateway(instance))) {
      broker.connect();
      failure = null;
      LOG.info("Publishing to " + url);
      publish(broker);
      broker.sayGoodbye();
    } catch (MqttException | RuntimeException e) {
      String reason =
          e.getMessage()
              + (e.getCause() == null || e.getCause().getMessage() == null
                  ? ""
                  : ": " + e.getCause().getMessage());
      if (!reason.equals(failure)) {
        LOG.warning("Cannot publish to " + url + ", and will keep trying: " + reason);
      }
      failure = reason;
    }
  }

  private void publish(BrokerConnection broker) throws MqttException, InterruptedException {
    Deque<Sent> unacknowledged = new ArrayDeque<>();
    long sentId = outbox.publishedId();
    while (stopping.getCount() > 0 || !(outbox.isDrained() || System.nanoTime() - stopBy > 0)) {
      release(unacknowledged);
      if (!broker.isConnected()) {
        throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST);
      }
      long lastId = outbox.lastId();
      int room = BrokerConnection.WINDOW - unacknowledged.size();
      if (sentId < lastId && room >= BrokerConnection.WINDOW / 4) {
        List<Stored> batch = outbox.reader().after(sentId, room);
        for (Stored stored : batch) {
          Message message = stored.message();
          unacknowledged.add(
              new Sent(
                  stored.id(),
                  broker.publish(
                      topics.of(message),
                      message.payload().getBytes(UTF_8),
                      !message.kind().isSequenced())));
        }
        sentId = batch.isEmpty() ? lastId : batch.get(batch.size() - 1).id();
      } else if (unacknowledged.isEmpty()) {
        outbox.published(sentId);
        var unused = news.tryAcquire(CHECK_MILLIS, TimeUnit.MILLISECONDS);
      } else {
        awaitAcknowledgement(unacknowledged.getFirst().token());
      }
    }
  }

  private void release(Deque<Sent> unacknowledged) throws MqttException {
    while (!unacknowledged.isEmpty() && unacknowledged.getFirst().token().isComplete()) {
      Sent sent = unacknowledged.removeFirst();
      // Paho also completes a token when the connection is lost; only a PUBACK counts.
      if (sent.token().getException() != null || sent.token().getResponse() == null) {
        throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST);
      }
      outbox.published(sent.id());
    }
  }

  private static void awaitAcknowledgement(IMqttToken token) throws MqttException {
    try {
      token.waitForCompletion(CHECK_MILLIS);
    } catch (MqttException e) {
      if (e.getReasonCode() != MqttException.REASON_CODE_CLIENT_TIMEOUT) {
        throw e;
      }
    }
  }
}
