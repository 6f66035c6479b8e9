package io.mmsgateway.mms;

import io.vertx.core.Future;

/** Whatever can send confirmed requests to a device. Futures fail with {@link MmsException}. */
public interface Client {
  <R extends ConfirmedResponse> Future<R> request(ConfirmedRequest<R> request);
}
