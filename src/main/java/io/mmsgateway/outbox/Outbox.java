package io.mmsgateway.outbox;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteJDBCLoader;

/** Stores messages before they are published. Any thread may add one without waiting. */
public final class Outbox implements Destination, AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Outbox.class.getName());
  private static final Duration STOP_TIMEOUT = Duration.ofMillis(1500);

  private static final int BUSY_MESSAGES = 1000;

  final Database database;

  private final Path directory;
  private @Nullable EdgeStore edgeStore;
  private final FileChannel lock;
  private final boolean replacement;
  private final LogWriter writer;
  private final LogReader reader;
  private final Ledger ledger;
  private final Intake intake = new Intake();
  private final Committer committer;
  private final Thread thread;
  private final Map<Subject, String> positions = new ConcurrentHashMap<>();
  private volatile Predicate<Stored> retainable = stored -> true;

  private Outbox(
      FileChannel lock, Path directory, long maxSize, Collection<String> devices, boolean shared)
      throws SQLException, IOException {
    this.lock = lock;
    this.directory = directory;
    Reserve reserve = new Reserve(directory);
    reserve.adjust();
    StoreFile store = StoreFile.open(directory, Format.OUTBOX);
    database = store.database();
    replacement = store.setAside() != null;
    try {
      writer = new LogWriter(database, maxSize);
      if (Files.exists(directory.resolve(Format.EDGE.fileName))) {
        // Until the edge nodes have said how far they are.
        keepAfter(() -> 0);
      }
      long dropped = new Restart(database, writer).announce(devices, store.setAside(), shared);
      committer = new Committer(database, writer, intake, reserve);
      committer.dropped.set(dropped);
      committer.checkpoints =
          shared ? new Checkpoints(positions, committer.publishedId::get) : null;
      database
          .query(
              "SELECT device, kind, name, position FROM positions",
              row ->
                  Map.entry(
                      new Subject(
                          row.getString(1), MessageKind.of(row.getString(2)), row.getString(3)),
                      row.getString(4)))
          .forEach(entry -> positions.put(entry.getKey(), entry.getValue()));
      ledger = new Ledger(StoreFile.open(directory, Format.LEDGER).database());
      reader = new LogReader(new Database(directory.resolve(Format.OUTBOX.fileName)), writer.tail);
    } catch (SQLException | OutboxException e) {
      database.close();
      throw e;
    }
    thread = new Thread(committer, "outbox");
    thread.setDaemon(true);
  }

  /**
   * Announces to each of {@code devices} what may have been missed, and clears the topics of any
   * other. Throws {@link OutboxException} with the reason.
   */
  public static Outbox open(Path directory, long maxSize, Collection<String> devices) {
    return open(directory, maxSize, devices, false);
  }

  /**
   * Where the devices are {@code shared} with other replicas, it is for the next owner to announce
   * a crash.
   */
  public static Outbox open(
      Path directory, long maxSize, Collection<String> devices, boolean shared) {
    try {
      Files.createDirectories(directory);
      FileChannel lock =
          FileChannel.open(
              directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (!tryLock(lock)) {
          throw new OutboxException("another gateway is using the data directory " + directory);
        }
        Outbox outbox = new Outbox(lock, directory, maxSize, devices, shared);
        outbox.thread.start();
        return outbox;
      } catch (SQLException | IOException | OutboxException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new OutboxException(
          "cannot use the data directory " + directory + " (" + e.getClass().getSimpleName() + ")",
          e);
    } catch (SQLException e) {
      throw new OutboxException("cannot open the store in " + directory, e);
    }
  }

  /** Unpacks SQLite ahead of {@link #open}, which says why if that cannot be done. */
  public static void loadLibrary() {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      LOG.fine("Cannot load SQLite yet: " + e);
    }
  }

  @Override
  public void add(Message message) {
    if (message.position() != null) {
      positions.put(message.subject(), message.position());
    }
    committer.unsettled.incrementAndGet();
    intake.add(message);
  }

  @Override
  public boolean isBusy() {
    return committer.unsettled.get() > BUSY_MESSAGES;
  }

  @Override
  public @Nullable String position(String device, MessageKind kind, String name) {
    return positions.get(new Subject(device, kind, name));
  }

  /** The broker has acknowledged everything up to this ID. */
  public void published(long id) {
    committer.publishedId.accumulateAndGet(id, Math::max);
  }

  /** Counts stored messages that the broker will never get. */
  public void countDropped(long count) {
    committer.dropped.addAndGet(count);
  }

  public void resize(long maxSize) {
    writer.retention.resize(maxSize);
  }

  /** Whether it replaces a damaged store, and so does not know what the broker retains. */
  public boolean isReplacement() {
    return replacement;
  }

  /** Only where the devices are shared. */
  public Checkpoints checkpoints() {
    return requireNonNull(committer.checkpoints);
  }

  public void retainOnly(Predicate<Stored> wanted) {
    retainable = wanted;
  }

  /** Whether a value or a status may stand as the current one. Another replica may know better. */
  public boolean mayRetain(Stored stored) {
    return retainable.test(stored);
  }

  /** Waits until the broker has what has been added so far, for at most {@code patience}. */
  public void awaitPublished(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    long added = committer.unsettled.get() + committer.settled.get();
    await(() -> committer.settled.get() >= added || committer.unsettled.get() == 0, deadline);
    long last = lastId();
    await(() -> publishedId() >= last, deadline);
  }

  /** Keeps what is later than this ID even once it is published, for as long as there is room. */
  public void keepAfter(LongSupplier id) {
    writer.retention.keptAfter = id;
  }

  /** Made when it is first asked for. Throws {@link OutboxException}. */
  public synchronized EdgeStore edgeStore() {
    try {
      edgeStore =
          edgeStore != null
              ? edgeStore
              : new EdgeStore(StoreFile.open(directory, Format.EDGE).database(), stream());
      return edgeStore;
    } catch (SQLException | IOException e) {
      throw new OutboxException("cannot open " + directory.resolve(Format.EDGE.fileName), e);
    }
  }

  public LogReader reader() {
    return reader;
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Tells the listener, on the writing thread, whenever there is more to read. */
  public void listen(Runnable listener) {
    committer.listeners.add(listener);
  }

  public void unlisten(Runnable listener) {
    committer.listeners.remove(listener);
  }

  /** After each batch, hears the nanoseconds that its oldest message waited to be durable. */
  public void timeWith(LongConsumer timer) {
    committer.onStored = timer;
  }

  /** Names this store. Sequence numbers start again only under another name. */
  public String stream() {
    return writer.stream();
  }

  public long lastId() {
    return committer.marks.lastId();
  }

  public long publishedId() {
    return committer.publishedId.get();
  }

  /** Up to this ID, the latest of each retained topic is to go out ahead of the log. */
  public long overtakenId() {
    return committer.marks.overtakenId();
  }

  /** How many messages wait for the broker. */
  public long backlog() {
    return committer.marks.backlog() + committer.unsettled.get();
  }

  /** Whether all that was added has been stored and published. */
  public boolean isDrained() {
    return committer.unsettled.get() == 0 && publishedId() == lastId();
  }

  public long dropped() {
    return committer.dropped.get();
  }

  /** False once only a restart can help. */
  public boolean isRunning() {
    return thread.isAlive() && !reader.hasFoundDamage();
  }

  /** Why nothing can be stored just now, or null. */
  public @Nullable String failure() {
    return committer.failure;
  }

  /** Stores what has been added, notes that the stop was clean, and lets go of the directory. */
  @Override
  public void close() {
    intake.close();
    try {
      thread.join(STOP_TIMEOUT.toMillis());
      ledger.close();
      reader.close();
      if (edgeStore != null) {
        edgeStore.close();
      }
      database.close();
      lock.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | SQLException | OutboxException e) {
      LOG.warning("Cannot close the outbox: " + e.getMessage());
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static void await(BooleanSupplier condition, long deadline) {
    while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }
}
