package io.mmsgateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.AuditConfig;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.outbox.Daemons;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.StringUtils;

/**
 * Every change and every refusal, a line of JSON each. A change has one line before it is sent, so
 * that a kill cannot hide it, and one with its outcome. Any thread may call it, and it never waits.
 */
public final class AuditLog implements AutoCloseable {
  private static final int MAX_WAITING_CHARACTERS = 32 << 20;

  /**
   * Further refusals are counted, so that a flood of them does not push the changes out of the
   * files.
   */
  private static final int REFUSALS_A_SECOND = 100;

  private static final int MAX_REFUSED_VALUE = 4096;
  private static final int MAX_COUNTS = 100;

  private record Alike(String who, String from, String via, String code) {}

  /** A change that has its first line. */
  public final class Change {
    private final ObjectNode entry;
    private final int weight;
    private final AtomicBoolean ended = new AtomicBoolean();

    private Change(ObjectNode entry, int weight) {
      this.entry = entry;
      this.weight = weight;
    }

    /** With what the caller was told. Only the first call counts. */
    public void end(JsonNode answer) {
      if (ended.compareAndSet(false, true)) {
        var unused =
            write(entry, Outcome.of(answer)).whenComplete((done, failure) -> room.release(weight));
      }
    }
  }

  private final AuditFile file;
  private final Semaphore room = new Semaphore(MAX_WAITING_CHARACTERS);

  /** Its queue is bounded by {@link #room}. */
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("audit"));

  private final Map<Alike, Long> counted = new LinkedHashMap<>();
  private int refusals;

  public AuditLog(AuditConfig config) throws IOException {
    file = new AuditFile(config);
    var unused = worker.scheduleAtFixedRate(this::writeCounts, 1, 1, TimeUnit.SECONDS);
  }

  /**
   * Completes once the line is with the operating system. Fails with {@link MmsException}, and then
   * the change must not be made.
   */
  public CompletableFuture<Change> begin(Attempt attempt) {
    ObjectNode entry =
        Json.object().put("id", UUID.randomUUID().toString()).setAll(attempt.toJson());
    int weight = weight(entry);
    if (!room.tryAcquire(weight)) {
      count(attempt, "too-many-changes");
      return CompletableFuture.failedFuture(
          new MmsException(
              MmsException.Kind.QUEUE_FULL,
              "too-many-changes",
              "the changes that are under way fill the audit log's queue"));
    }
    return write(entry, Json.object().put("outcome", "pending"))
        .thenApply(written -> new Change(entry, weight));
  }

  /** Nothing was sent to a device. */
  public void refused(Attempt attempt, String code, String detail) {
    ObjectNode entry = attempt.toJson();
    String value = entry.has("value") ? Json.text(entry.get("value")) : "";
    if (value.length() > MAX_REFUSED_VALUE) {
      entry.put("value", StringUtils.abbreviate(value, MAX_REFUSED_VALUE));
    }
    int weight = weight(entry);
    if (hasLineToSpare() && room.tryAcquire(weight)) {
      var unused =
          write(
                  entry,
                  refusal(code).put("detail", StringUtils.abbreviate(detail, MAX_REFUSED_VALUE)))
              .whenComplete((done, failure) -> room.release(weight));
    } else {
      count(attempt, code);
    }
  }

  /** The lines that went to the ordinary log because the file did not take them. */
  public long failures() {
    return file.failures.get();
  }

  @Override
  public void close() {
    worker.shutdown();
    try {
      if (worker.awaitTermination(1, TimeUnit.SECONDS)) {
        writeCounts();
        file.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private CompletableFuture<Void> write(ObjectNode entry, ObjectNode outcome) {
    Instant time = Rfc3339.now();
    try {
      return CompletableFuture.runAsync(() -> file.write(line(time, entry, outcome)), worker);
    } catch (RejectedExecutionException e) {
      return CompletableFuture.failedFuture(
          new MmsException(
              MmsException.Kind.NOT_CONNECTED, "not-connected", "the gateway is stopping"));
    }
  }

  private synchronized boolean hasLineToSpare() {
    return ++refusals <= REFUSALS_A_SECOND;
  }

  private synchronized void count(Attempt attempt, String code) {
    Alike alike = new Alike(attempt.who(), attempt.from(), attempt.via(), code);
    counted.merge(
        counted.size() < MAX_COUNTS || counted.containsKey(alike)
            ? alike
            : new Alike("others", "others", attempt.via(), code),
        1L,
        Long::sum);
  }

  private void writeCounts() {
    Map<Alike, Long> due;
    synchronized (this) {
      due = new LinkedHashMap<>(counted);
      counted.clear();
      refusals = 0;
    }
    due.forEach(
        (alike, count) ->
            file.write(
                line(
                    Rfc3339.now(),
                    Json.object()
                        .put("who", alike.who())
                        .put("from", alike.from())
                        .put("via", alike.via()),
                    refusal(alike.code()).put("count", count))));
  }

  private static ObjectNode refusal(String code) {
    return Json.object().put("outcome", "refused").put("code", code);
  }

  private static int weight(ObjectNode entry) {
    return Json.bytes(entry).length + 1000;
  }

  private static String line(Instant time, ObjectNode entry, ObjectNode outcome) {
    return OneLine.of(
        Json.text(
            Json.object()
                .put("time", Rfc3339.format(time))
                .<ObjectNode>setAll(entry)
                .setAll(outcome)));
  }
}
