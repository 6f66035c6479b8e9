package io.mmsgateway.outbox;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stores messages before they are published. Any thread may add one without waiting; a thread of
 * its own commits whatever has gathered since the last commit.
 */
public final class Outbox implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Outbox.class.getName());

  /** How often progress in publishing is stored when nothing else is. */
  private static final Duration TICK = Duration.ofMillis(100);

  private static final Duration RETRY = Duration.ofSeconds(1);

  private final FileChannel lock;
  private final Database database;
  private final LogWriter writer;
  private final LogReader reader;
  private final Intake intake = new Intake();
  private final Set<Runnable> listeners = new CopyOnWriteArraySet<>();
  private final Thread thread = new Thread(this::write, "outbox");
  private final AtomicLong added = new AtomicLong();
  private final AtomicLong settled = new AtomicLong();
  private final AtomicLong dropped = new AtomicLong();
  private volatile long lastId;
  private volatile long publishedId;
  private volatile long backlog;
  private volatile @Nullable String failure;

  private Outbox(FileChannel lock, Path file, long maxSize) throws SQLException {
    this.lock = lock;
    this.database = new Database(file);
    try {
      Format.prepare(database, file);
      this.writer = new LogWriter(database, maxSize);
      this.reader = new LogReader(new Database(file));
    } catch (SQLException | OutboxException e) {
      database.close();
      throw e;
    }
    this.lastId = writer.lastId();
    this.publishedId = writer.publishedId();
    this.backlog = writer.backlog();
  }

  /** Throws {@link OutboxException} with the reason. */
  public static Outbox open(Path directory, long maxSize) {
    Path file = directory.resolve("outbox.db");
    try {
      Files.createDirectories(directory);
      FileChannel lock =
          FileChannel.open(
              directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (!tryLock(lock)) {
          throw new OutboxException("another gateway is using the data directory " + directory);
        }
        Outbox outbox = new Outbox(lock, file, maxSize);
        outbox.thread.setDaemon(true);
        outbox.thread.start();
        return outbox;
      } catch (SQLException | OutboxException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new OutboxException(
          "cannot use the data directory " + directory + " (" + e.getClass().getSimpleName() + ")",
          e);
    } catch (SQLException e) {
      throw new OutboxException("cannot open " + file, e);
    }
  }

  public void add(Message message) {
    added.incrementAndGet();
    intake.add(message);
  }

  /** The broker has acknowledged everything up to this ID. */
  public void published(long id) {
    publishedId = id;
  }

  public LogReader reader() {
    return reader;
  }

  /** Tells the listener, on the writing thread, whenever there is more to read. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public void unlisten(Runnable listener) {
    listeners.remove(listener);
  }

  /** Names this store. Sequence numbers start again only under another name. */
  public String stream() {
    return writer.stream();
  }

  public long lastId() {
    return lastId;
  }

  public long publishedId() {
    return publishedId;
  }

  /** How many messages wait for the broker. */
  public long backlog() {
    return backlog + intake.size();
  }

  /** Whether all that was added has been stored and published. */
  public boolean isDrained() {
    return settled.get() == added.get() && publishedId == lastId;
  }

  public long dropped() {
    return dropped.get();
  }

  public boolean isRunning() {
    return thread.isAlive();
  }

  /** Why nothing can be stored just now, or null. */
  public @Nullable String failure() {
    return failure;
  }

  /** Stores what has been added, and lets go of the directory. */
  @Override
  public void close() {
    intake.close();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(10));
      reader.close();
      database.close();
      lock.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | SQLException e) {
      LOG.warning("Cannot close the outbox: " + e.getMessage());
    }
  }

  private void write() {
    try {
      boolean last = false;
      while (!last) {
        last = intake.isClosed();
        Intake.Batch batch = intake.take(TICK);
        long refused = batch.dropped().values().stream().mapToLong(Long::longValue).sum();
        long taken = batch.messages().size() + refused;
        dropped.addAndGet(refused);
        batch
            .messages()
            .addAll(LogWriter.gaps(batch.dropped(), "they came faster than the disk took them"));
        while (!commit(batch.messages()) && !intake.isClosed()) {
          Thread.sleep(RETRY.toMillis());
        }
        settled.addAndGet(taken);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean commit(List<Message> messages) {
    if (messages.isEmpty() && publishedId == writer.publishedId()) {
      return true;
    }
    try {
      if (failure != null) {
        writer.recover();
      }
      dropped.addAndGet(writer.commit(messages, publishedId));
    } catch (SQLException e) {
      if (failure == null) {
        LOG.severe("Cannot write the outbox, and will keep trying: " + e.getMessage());
      }
      failure = String.valueOf(e.getMessage());
      return false;
    }
    failure = null;
    backlog = writer.backlog();
    if (lastId != writer.lastId()) {
      lastId = writer.lastId();
      listeners.forEach(Runnable::run);
    }
    return true;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
