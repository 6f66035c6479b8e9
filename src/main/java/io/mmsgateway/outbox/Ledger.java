package io.mmsgateway.outbox;

import io.mmsgateway.mms.MmsException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the changes that callers have named, so that none is carried out twice. A claim is on
 * the disk before its change begins. Any thread may call it; results fail with {@link
 * MmsException}.
 */
public final class Ledger {
  public static final int MAX_KEY_LENGTH = 255;

  public static final String IN_PROGRESS = "in-progress";

  private static final Logger LOG = Logger.getLogger(Ledger.class.getName());
  private static final Duration LIFETIME = Duration.ofHours(24);
  private static final long MAX_BYTES = 64 << 20;
  private static final int MAX_ANSWER_LENGTH = 1 << 20;
  private static final int MAX_RUNNING = 10_000;
  private static final int STEP = 100;

  /** Stands for an answer that was too long to keep. */
  private static final String NOT_KEPT = "";

  private record Earlier(String fingerprint, @Nullable String answer) {}

  private final Database database;
  private final Set<String> running = new HashSet<>();
  private final Semaphore room = new Semaphore(MAX_RUNNING);

  /** Its queue is bounded by {@link #room}: a claim has one task in it at a time. */
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(Daemons.named("changes"));

  private volatile Witness witness = Witness.NONE;

  Ledger(Database database) {
    this.database = database;
  }

  /**
   * Gives the answer to an earlier change with this key. If there is none the caller is to carry it
   * out, and then to call {@link #settle}.
   *
   * @param request the parts that must be the same in a retry
   */
  public CompletableFuture<Optional<String>> claim(String key, byte[]... request) {
    if (!room.tryAcquire()) {
      return CompletableFuture.failedFuture(
          new MmsException(
              MmsException.Kind.QUEUE_FULL,
              "too-many-changes",
              MAX_RUNNING + " named changes are under way"));
    }
    CompletableFuture<Optional<String>> earlier = new CompletableFuture<>();
    Runnable claim =
        () -> {
          try {
            Optional<String> answer = claimNow(key, fingerprint(request));
            room.release(answer.isPresent() ? 1 : 0);
            earlier.complete(answer);
          } catch (SQLException | MmsException e) {
            room.release();
            earlier.completeExceptionally(
                e instanceof SQLException failure ? unavailable(failure) : e);
          }
        };
    try {
      worker.execute(claim);
    } catch (RejectedExecutionException e) {
      earlier.completeExceptionally(
          new MmsException(
              MmsException.Kind.NOT_CONNECTED, "not-connected", "the gateway is stopping"));
    }
    return earlier;
  }

  public void witness(Witness shared) {
    witness = shared;
  }

  /** The same, for a device that may come to another replica. */
  public CompletableFuture<Optional<String>> claimFor(
      String device, String key, byte[]... request) {
    return claim(key, request)
        .thenCompose(
            earlier ->
                earlier.isPresent()
                    ? CompletableFuture.completedFuture(earlier)
                    : witness
                        .note(device, key)
                        .whenComplete(
                            (noted, failure) -> {
                              if (failure != null) {
                                settle(key, null);
                              }
                            })
                        .thenApply(noted -> earlier));
  }

  /** Frees a key that {@link #claimFor} took: nothing was done. */
  public void release(String device, String key) {
    witness.forget(device, key);
    settle(key, null);
  }

  /** A null answer frees the key: nothing was done, and the caller may try again. */
  public void settle(String key, @Nullable String answer) {
    Runnable note =
        () -> {
          running.remove(key);
          room.release();
          try {
            if (answer == null) {
              database.update("DELETE FROM changes WHERE key = ?", key);
            } else {
              database.update(
                  "UPDATE changes SET answer = ? WHERE key = ?",
                  answer.length() > MAX_ANSWER_LENGTH ? NOT_KEPT : answer,
                  key);
            }
          } catch (SQLException e) {
            LOG.warning("Cannot keep the answer to a change: " + unavailable(e).getMessage());
          }
        };
    try {
      worker.execute(note);
    } catch (RejectedExecutionException e) {
      LOG.warning(
          "A change ended while the gateway stopped; a retry hears that its outcome is unknown");
    }
  }

  void close() throws SQLException, InterruptedException {
    worker.shutdown();
    if (worker.awaitTermination(500, TimeUnit.MILLISECONDS)) {
      database.close();
    }
  }

  private Optional<String> claimNow(String key, String fingerprint) throws SQLException {
    List<Earlier> found =
        database.query(
            "SELECT fingerprint, answer FROM changes WHERE key = ?",
            row -> new Earlier(row.getString(1), row.getString(2)),
            key);
    if (found.isEmpty()) {
      forgetOld();
      database.update(
          "INSERT INTO changes VALUES (NULL, ?, ?, ?, NULL)",
          key,
          fingerprint,
          System.currentTimeMillis());
      running.add(key);
      return Optional.empty();
    }
    String answer = found.get(0).answer();
    if (!found.get(0).fingerprint().equals(fingerprint)) {
      throw new MmsException(
          MmsException.Kind.DOES_NOT_FIT,
          "key-reused",
          "this key has been used for another request");
    }
    if (running.contains(key)) {
      throw new MmsException(
          MmsException.Kind.CONFLICT,
          IN_PROGRESS,
          "the first request with this key has not ended; ask again");
    }
    if (answer == null || answer.equals(NOT_KEPT)) {
      throw new MmsException(
              MmsException.Kind.CONFLICT,
              "answer-not-kept",
              answer == null
                  ? "the gateway stopped during the first request with this key"
                  : "the first request with this key has ended, but its answer was too long to keep")
          .withUnknownOutcome();
    }
    return Optional.of(answer);
  }

  private void forgetOld() throws SQLException {
    long expired = System.currentTimeMillis() - LIFETIME.toMillis();
    String oldest =
        "DELETE FROM changes WHERE id IN (SELECT id FROM changes ORDER BY id LIMIT ?) AND claimed < ?";
    database.update(oldest, STEP, expired);
    int deleted = STEP;
    while (deleted > 0 && database.usedBytes() > MAX_BYTES) {
      deleted = database.update(oldest, STEP, Long.MAX_VALUE);
    }
  }

  private MmsException unavailable(SQLException failure) {
    try {
      database.recover();
    } catch (SQLException e) {
      failure.addSuppressed(e);
    }
    return new MmsException(
        MmsException.Kind.NOT_CONNECTED,
        "store-unavailable",
        "the key cannot be stored: " + failure.getMessage());
  }

  private static String fingerprint(byte[][] parts) {
    MessageDigest digest = Digests.begin();
    for (byte[] part : parts) {
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
      digest.update(part);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
