package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.VariablePath;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sends waiting reads as one Read, cut to the PDU size. A read joins only a request that has not
 * been sent. A Read that fails as a whole is halved until the cause stands alone.
 */
final class ReadMerger {
  private static final long LONGEST_LINGER_MILLIS = 5;

  /** One variable of one caller. */
  private record Wanted(VariablePath path, Promise<Data> value) {}

  private final Pool pool;
  private final boolean bulk;
  private ReadLimits limits = new ReadLimits();

  /** {@code bulk} for the one that polls. */
  ReadMerger(Pool pool, boolean bulk) {
    this.pool = pool;
    this.bulk = bulk;
  }

  /** After a reconnect it may be another device. */
  void forget() {
    limits = new ReadLimits();
  }

  /** A value for each path, in order. */
  List<Future<Data>> read(List<VariablePath> paths) {
    List<Future<Data>> values = new ArrayList<>(paths.size());
    List<Wanted> together = new ArrayList<>(paths.size());
    for (VariablePath path : paths) {
      Wanted wanted = new Wanted(path, Promise.promise());
      values.add(wanted.value().future());
      if (limits.spoils(path)) {
        pool.submit(new ReadJob(List.of(wanted), false));
      } else {
        together.add(wanted);
      }
    }
    if (!together.isEmpty()) {
      pool.gather(new ReadJob(together, true));
    }
    return values;
  }

  private final class ReadJob implements Job {
    private final Deque<Wanted> left;
    private final boolean merges;
    private final boolean pinned;

    ReadJob(List<Wanted> wanted, boolean merges) {
      this.left = new ArrayDeque<>(wanted);
      this.merges = merges;
      this.pinned =
          wanted.stream().anyMatch(one -> one.path().name() instanceof ObjectName.AaSpecific);
    }

    @Override
    public boolean runsOn(@Nullable Link link) {
      return !pinned || (link != null && link == pool.primary());
    }

    @Override
    public boolean isBulk() {
      return bulk;
    }

    @Override
    public boolean isPoll() {
      return bulk;
    }

    @Override
    public void start(Link link) {
      Batch batch = new Batch(link.association().negotiated().pduSize(), !merges);
      if (!batch.takeFrom(left)) {
        // The rest goes to the back of the queue, so a long read holds up no short one.
        pool.submit(this);
      } else if (merges) {
        takeOthers(batch, link);
      }
      batch.send(link);
    }

    @Override
    public void fail(MmsException cause) {
      left.forEach(wanted -> wanted.value().fail(cause));
    }

    private void takeOthers(Batch batch, Link link) {
      List<Job> taken = new ArrayList<>();
      for (Job job : pool.queue().jobs(bulk)) {
        if (job instanceof ReadJob other && other.merges && other.runsOn(link)) {
          if (!batch.takeFrom(other.left)) {
            break;
          }
          taken.add(other);
        }
      }
      taken.forEach(pool.queue()::remove);
      batch.callers += taken.size();
    }
  }

  /** One Read. A variable that several callers want is in it once. */
  private final class Batch {
    private final Map<VariablePath, List<Wanted>> wanted = new LinkedHashMap<>();
    private final int pduSize;
    private final boolean apart;
    private int callers = 1;
    private int requestSize = ReadLimits.ENVELOPE_OCTETS;
    private int answerSize = ReadLimits.ENVELOPE_OCTETS;

    Batch(int pduSize, boolean apart) {
      this.pduSize = pduSize;
      this.apart = apart;
    }

    /** Takes as many as fit, and says whether that was all. */
    boolean takeFrom(Deque<Wanted> source) {
      while (!source.isEmpty()) {
        VariablePath path = source.getFirst().path();
        if (!wanted.containsKey(path)) {
          requestSize += ReadLimits.requestSize(path);
          answerSize += limits.answerSize(path);
          if (!wanted.isEmpty()
              && (wanted.size() >= limits.variables()
                  || requestSize > pduSize
                  || answerSize > pduSize)) {
            return false;
          }
        }
        wanted.computeIfAbsent(path, unused -> new ArrayList<>(1)).add(source.removeFirst());
      }
      return true;
    }

    void send(Link link) {
      long sentAt = System.nanoTime();
      link.request(Read.of(wanted.keySet().stream().map(VariablePath::toListed).toList()))
          .onSuccess(
              response -> {
                linger(link, System.nanoTime() - sentAt);
                deliver(response.listOfAccessResult());
              })
          .onFailure(failure -> isolate(MmsException.from(failure)));
    }

    /**
     * Worth a quarter of the device's time, as long as the next Read has room for these callers
     * too.
     */
    private void linger(Link link, long nanos) {
      long millis = Math.min(LONGEST_LINGER_MILLIS, TimeUnit.NANOSECONDS.toMillis(nanos / 4));
      int expected = callers + pool.queue().jobs(false).size();
      if (!bulk
          && millis > 0
          && link.association().negotiated().window() == 1
          && expected > 1
          && expected <= limits.variables()
          && wanted.size() <= callers) {
        pool.dispatcher().lingerFor(callers, millis);
      }
    }

    private void deliver(List<AccessResult> results) {
      // With a result missing, there is no telling which value is whose.
      if (results.size() != wanted.size()) {
        isolate(
            new MmsException(
                MmsException.Kind.FAILED,
                "protocol-error",
                "the device gave "
                    + results.size()
                    + " results for "
                    + wanted.size()
                    + " variables"));
        return;
      }
      limits.answered(results.size());
      Iterator<AccessResult> inOrder = results.iterator();
      wanted.forEach(
          (path, callers) -> {
            AccessResult result = inOrder.next();
            if (apart) {
              limits.answeredApart(path, result);
            }
            Future<Data> value =
                result instanceof AccessResult.Failure failure
                    ? failedFuture(failure.value().toException())
                    : succeededFuture(result.orThrow());
            callers.forEach(caller -> caller.value().handle(value));
          });
    }

    private void isolate(MmsException cause) {
      List<List<Wanted>> all = List.copyOf(wanted.values());
      if (cause.isUnanswered() || all.size() == 1) {
        if (!cause.isUnanswered()) {
          wanted.keySet().forEach(limits::failedAlone);
        }
        callers(all).forEach(caller -> caller.value().fail(cause));
        return;
      }
      ReadLimits learning = limits;
      Futures.settled(all.stream().map(same -> same.get(0).value().future()).toList())
          .onComplete(done -> learning.failedTogether(wanted.keySet(), pduSize));
      pool.submit(new ReadJob(callers(all.subList(0, all.size() / 2)), false));
      pool.submit(new ReadJob(callers(all.subList(all.size() / 2, all.size())), false));
    }

    private static List<Wanted> callers(List<List<Wanted>> byVariable) {
      return byVariable.stream().flatMap(List::stream).toList();
    }
  }
}
