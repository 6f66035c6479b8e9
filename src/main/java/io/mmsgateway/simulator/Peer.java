package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.asn1.BuildingBlock;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.domain.LoadData;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A client, as the simulated device sees it. */
final class Peer implements Client {
  /** A client may be waiting for its own caller's data. */
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private @Nullable Association association;
  private ApplicationReference application = ApplicationReference.UNKNOWN;

  void attach(Association established, ApplicationReference caller) {
    association = established;
    application = caller;
  }

  Association association() {
    return requireNonNull(association);
  }

  ApplicationReference application() {
    return application;
  }

  boolean has(BuildingBlock block) {
    return association().negotiated().blocks().contains(block);
  }

  /** The octets that an answer has for its contents. */
  int room() {
    return association().negotiated().pduSize() - LoadData.ENVELOPE_OCTETS;
  }

  /**
   * Waits for room in the window. Each transfer has one request at a time, and transfers are
   * bounded.
   */
  @Override
  public <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
    Promise<R> answer = Promise.promise();
    waiting.add(() -> association().request(request, TIMEOUT).onComplete(answer));
    sendWaiting();
    return answer.future();
  }

  void sendWaiting() {
    while (!waiting.isEmpty() && (association().hasRoom() || !association().isOpen())) {
      waiting.removeFirst().run();
    }
  }

  /** As many of the items as one answer holds, and at least one. */
  <T> Pager.Page<T> page(Stream<T> items, Class<T> type, int most) {
    List<T> page = new ArrayList<>();
    int room = room();
    for (Iterator<T> rest = items.iterator(); rest.hasNext(); ) {
      T item = rest.next();
      room -= association().codec().sizeOf(type, item);
      if (page.size() == most || (room < 0 && !page.isEmpty())) {
        return new Pager.Page<>(page, true);
      }
      page.add(item);
    }
    return new Pager.Page<>(page, false);
  }

  <T> Pager.Page<T> page(Stream<T> items, Class<T> type) {
    return page(items, type, Integer.MAX_VALUE);
  }
}
