package io.mmsgateway.outbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** The positions whose messages the broker has acknowledged. Any thread may call it. */
public final class Checkpoints {
  /** Behind a longer backlog the last one grows, which only puts its positions off. */
  private static final int MAX_WAITING = 200;

  private record Waiting(long lastId, Map<Subject, String> positions) {}

  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final Map<Subject, String> published = new HashMap<>();
  private final Map<Subject, String> resumeAt;
  private final LongSupplier publishedId;

  Checkpoints(Map<Subject, String> resumeAt, LongSupplier publishedId) {
    this.resumeAt = resumeAt;
    this.publishedId = publishedId;
  }

  /** Those of some devices, as {@link #adopt} takes them. Later releases must read it. */
  public synchronized SortedMap<String, String> of(Predicate<String> devices) {
    advance();
    SortedMap<String, String> some = new TreeMap<>();
    published.forEach(
        (subject, position) -> {
          if (devices.test(subject.device())) {
            some.put(subject.device() + " " + subject.kind() + " " + subject.name(), position);
          }
        });
    return some;
  }

  /** Sources resume at another replica's positions. Throws {@link IllegalArgumentException}. */
  public synchronized void adopt(Map<String, String> positions) {
    advance();
    positions.forEach(
        (key, position) -> {
          String[] parts = key.split(" ", 3);
          if (parts.length != 3) {
            throw new IllegalArgumentException("a position has no subject");
          }
          Subject subject = new Subject(parts[0], MessageKind.of(parts[1]), parts[2]);
          published.put(subject, position);
          resumeAt.put(subject, position);
        });
  }

  synchronized void onStored(List<Message> messages, long lastId) {
    advance();
    Map<Subject, String> positions = new HashMap<>();
    for (Message message : messages) {
      if (message.position() != null) {
        positions.put(message.subject(), message.position());
      }
    }
    if (!positions.isEmpty()) {
      if (waiting.size() == MAX_WAITING) {
        waiting.removeLast().positions().forEach(positions::putIfAbsent);
      }
      waiting.add(new Waiting(lastId, positions));
    }
  }

  private void advance() {
    while (!waiting.isEmpty() && waiting.getFirst().lastId() <= publishedId.getAsLong()) {
      published.putAll(waiting.removeFirst().positions());
    }
  }
}
