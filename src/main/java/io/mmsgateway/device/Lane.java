package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.domain.LoadData;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;

/**
 * Requests that stay on one association, because the device keeps state for them there. They fail
 * once it has ended.
 */
record Lane(Pool pool, Link link) implements Client {
  @Override
  public <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
    return call(Call.of(request), link.timeout()).map(answer -> answer.to(request));
  }

  Future<Answer> call(Call call, Duration timeout) {
    return send(call.request(), () -> link.call(call, timeout));
  }

  /** Cancels it once {@code gone} has completed. */
  Future<Answer> call(Call call, Duration timeout, Future<?> gone) {
    return send(
        call.request(),
        () -> {
          Future<Answer> answer = link.call(call, timeout);
          gone.onComplete(unused -> link.association().abandon(call));
          return answer;
        });
  }

  private Future<Answer> send(ConfirmedRequest<?> request, Supplier<Future<Answer>> call) {
    return link.association().isOpen()
        ? pool.call(request, candidate -> candidate == link, same -> call.get())
        : failedFuture(
            new MmsException(
                MmsException.Kind.FAILED,
                "association-lost",
                "the association ended in the middle of the job"));
  }

  /** Sends nothing once the deadline has passed. */
  Client until(Instant deadline) {
    return new Client() {
      @Override
      public <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request) {
        return send(request, () -> link.callBefore(Call.of(request), deadline))
            .map(answer -> answer.to(request));
      }
    };
  }

  /** The octets of content that one PDU holds. */
  int room() {
    return link.association().negotiated().pduSize() - LoadData.ENVELOPE_OCTETS;
  }
}
