package io.mmsgateway.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mmsgateway.outbox.Outbox;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Sends over one connection, within its window, and releases what the broker acknowledges. */
final class Delivery implements AutoCloseable {
  private static final Duration ACKNOWLEDGE_WITHIN = Duration.ofSeconds(30);

  /** Not authorized, topic name invalid, payload format invalid: sending again would not help. */
  private static final Set<Integer> FINAL_REFUSALS = Set.of(0x87, 0x90, 0x99);

  private record Sent(Outgoing message, CompletableFuture<Integer> acknowledged, long at) {}

  private final BrokerClient broker;
  private final int window;
  private final Outbox outbox;
  private final Schedule schedule;
  private final Refusals refusals;
  private final Runnable wake;
  private final Deque<Outgoing> ready = new ArrayDeque<>();
  private final Deque<Sent> inFlight = new ArrayDeque<>();

  Delivery(
      BrokerClient broker,
      int window,
      Outbox outbox,
      Topics topics,
      Refusals refusals,
      Runnable wake) {
    this.broker = broker;
    this.window = window;
    this.outbox = outbox;
    this.schedule = new Schedule(outbox, topics);
    this.refusals = refusals;
    this.wake = wake;
  }

  void retainAgain() {
    schedule.retainAgain();
  }

  boolean isSettled() {
    return inFlight.isEmpty();
  }

  boolean isIdle() {
    return ready.isEmpty() && inFlight.isEmpty() && !schedule.hasMore();
  }

  /** Does what can be done without waiting, and says whether there was anything. */
  boolean step(Queue<Outgoing> replies) throws IOException {
    boolean released = release();
    broker.requireConnected();
    if (!inFlight.isEmpty()
        && System.nanoTime() - inFlight.getFirst().at() > ACKNOWLEDGE_WITHIN.toNanos()) {
      throw new IOException("no acknowledgement within " + ACKNOWLEDGE_WITHIN.toSeconds() + " s");
    }
    if (ready.isEmpty() && inFlight.isEmpty()) {
      outbox.published(schedule.logId());
    }
    refusals.announce(false);
    boolean fetching = ready.isEmpty() && (!replies.isEmpty() || schedule.hasMore());
    if (fetching) {
      while (!replies.isEmpty() && ready.size() < window) {
        ready.add(replies.remove());
      }
      ready.addAll(schedule.next(BrokerClient.WINDOW / 2));
    }
    return send() || released || fetching;
  }

  @Override
  public void close() {
    refusals.onLoss(inFlight.stream().map(Sent::message).toList());
    refusals.announce(true);
  }

  private boolean send() throws IOException {
    int before = ready.size();
    while (!ready.isEmpty() && hasRoomFor(ready.getFirst())) {
      Outgoing message = ready.removeFirst();
      if (refusals.isHopeless(message)) {
        refusals.note(message, "it ends the connection each time, as it does past its size limit");
      } else {
        CompletableFuture<Integer> acknowledged =
            broker.publish(message.topic(), message.payload().getBytes(UTF_8), message.retained());
        inFlight.add(new Sent(message, acknowledged, System.nanoTime()));
        var unused = acknowledged.whenComplete((code, failure) -> wake.run());
      }
    }
    return ready.size() < before;
  }

  private boolean hasRoomFor(Outgoing message) {
    return inFlight.isEmpty()
        || (inFlight.size() < window
            && !refusals.isSuspect(message)
            && !refusals.isSuspect(inFlight.getFirst().message()));
  }

  /** Takes in the acknowledgements that have come, and says whether there were any. */
  boolean release() throws IOException {
    int before = inFlight.size();
    while (!inFlight.isEmpty() && inFlight.getFirst().acknowledged().isDone()) {
      if (inFlight.getFirst().acknowledged().isCompletedExceptionally()) {
        throw new IOException("Connection lost");
      }
      Sent sent = inFlight.removeFirst();
      int code = sent.acknowledged().join();
      refusals.onAcknowledged(sent.message());
      if (FINAL_REFUSALS.contains(code)) {
        refusals.note(sent.message(), reason(code));
      } else if (code >= BrokerClient.FIRST_REFUSAL) {
        throw new IOException("the broker refuses for now: " + reason(code));
      }
      if (sent.message().inTurn() && sent.message().source() != null) {
        outbox.published(sent.message().source().id());
      }
    }
    return inFlight.size() < before;
  }

  static String reason(int code) {
    return "reason code 0x%02X%s".formatted(code, code == 0x87 ? ", not authorized" : "");
  }
}
