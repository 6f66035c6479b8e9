package io.mmsgateway.device;

import io.vertx.core.Vertx;
import java.util.List;

/**
 * Starts a pool's waiting jobs wherever an association has room, and holds them back where more may
 * join.
 */
final class Dispatcher {
  private final Vertx vertx;
  private final JobQueue queue;
  private final List<Link> links;
  private final Runnable afterwards;
  private final Alarm linger;
  private boolean dispatching;
  private boolean gathering;
  private int awaited;

  /** {@code links} are the pool's, as they come and go. */
  Dispatcher(Vertx vertx, JobQueue queue, List<Link> links, Runnable afterwards) {
    this.vertx = vertx;
    this.queue = queue;
    this.links = links;
    this.afterwards = afterwards;
    this.linger = new Alarm(vertx);
  }

  void dispatch() {
    if (dispatching || (linger.isSet() && queue.size() < awaited)) {
      return;
    }
    linger.cancel();
    dispatching = true;
    try {
      boolean started = true;
      while (started) {
        started = startOne();
      }
    } finally {
      dispatching = false;
    }
    afterwards.run();
  }

  /** After whatever else this turn of the event loop brings. */
  void dispatchSoon() {
    if (!gathering) {
      gathering = true;
      vertx.runOnContext(
          unused -> {
            gathering = false;
            dispatch();
          });
    }
  }

  /**
   * Holds the next request until so many callers have asked again, for at most this long. At a
   * device that takes one request, callers would otherwise fall into two groups that wait for each
   * other.
   */
  void lingerFor(int callers, long millis) {
    awaited = queue.size() + callers;
    linger.set(millis, this::dispatch);
  }

  void close() {
    linger.cancel();
  }

  private boolean startOne() {
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      Job job = link.association().hasRoom() ? queue.take(link) : null;
      if (job != null) {
        job.start(link);
        return true;
      }
    }
    return false;
  }
}
