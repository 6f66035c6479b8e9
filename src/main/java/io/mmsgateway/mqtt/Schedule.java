package io.mmsgateway.mqtt;

import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.Outbox;
import io.mmsgateway.outbox.Stored;
import java.util.ArrayList;
import java.util.List;

/**
 * What one connection sends next. The log goes in order. Beside it goes the latest of each retained
 * topic: all of them after a connect, since the broker may have lost them, and those that a long
 * backlog would hold up. What they overtake goes to the history topics, so no value turns back.
 */
final class Schedule {
  private final Outbox outbox;
  private final Topics topics;
  private long logId;
  private long retainedId;
  private long overtakenId;

  Schedule(Outbox outbox, Topics topics) {
    this.outbox = outbox;
    this.topics = topics;
    logId = outbox.publishedId();
    overtakenId = logId;
  }

  /** How far the log has been handed out. */
  long logId() {
    return logId;
  }

  /** Sends the latest of each retained topic once more. */
  void retainAgain() {
    retainedId = 0;
    overtakenId = Math.max(overtakenId, logId);
  }

  boolean hasMore() {
    return logId < outbox.lastId() || retainedId < Math.max(overtakenId, outbox.overtakenId());
  }

  /** Up to {@code count} from each of the two, so that neither waits for the other. */
  List<Outgoing> next(int count) {
    List<Outgoing> next = new ArrayList<>();
    overtakenId = Math.max(overtakenId, outbox.overtakenId());
    if (retainedId < overtakenId) {
      List<Stored> latest = outbox.reader().retained(retainedId, overtakenId, count);
      latest.stream()
          .filter(outbox::mayRetain)
          .forEach(stored -> next.add(onItsTopic(stored, false)));
      retainedId = latest.isEmpty() ? overtakenId : latest.get(latest.size() - 1).id();
    }
    long lastId = outbox.lastId();
    if (logId < lastId) {
      List<Stored> batch =
          logId < overtakenId
              ? outbox.reader().after(logId, count)
              : outbox.reader().following(logId, count);
      for (Stored stored : batch) {
        Message message = stored.message();
        boolean ours = message.kind().isSequenced() || outbox.mayRetain(stored);
        if (ours
            && (message.kind().isSequenced()
                || stored.id() > overtakenId
                || (stored.latest() && stored.id() > retainedId))) {
          next.add(onItsTopic(stored, true));
        } else if (!(ours && stored.latest()) && !message.clears()) {
          next.add(new Outgoing(topics.history(message), message.payload(), false, stored, true));
        }
      }
      logId = batch.isEmpty() ? lastId : batch.get(batch.size() - 1).id();
    }
    return next;
  }

  private Outgoing onItsTopic(Stored stored, boolean inTurn) {
    Message message = stored.message();
    return new Outgoing(
        topics.of(message), message.payload(), !message.kind().isSequenced(), stored, inTurn);
  }
}
