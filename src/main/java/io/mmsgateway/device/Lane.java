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
    return link.association().isOpen()
        ? pool.call(call, timeout, candidate -> candidate == link)
        : failedFuture(
            new MmsException(
                MmsException.Kind.FAILED,
                "association-lost",
                "the association ended in the middle of the job"));
  }

  /** The octets of content that one PDU holds. */
  int room() {
    return link.association().negotiated().pduSize() - LoadData.ENVELOPE_OCTETS;
  }
}
