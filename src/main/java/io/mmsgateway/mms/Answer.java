package io.mmsgateway.mms;

import org.jspecify.annotations.Nullable;

/** A response with what a companion standard adds to it. */
public record Answer(ConfirmedResponse response, @Nullable ResponseDetail detail) {
  public static Answer of(ConfirmedResponse response) {
    return new Answer(response, null);
  }

  /** The response, typed by the request that it answers. */
  @SuppressWarnings("unchecked") // An association lets only the request's own service through.
  public <R extends ConfirmedResponse> R to(ConfirmedRequest<R> request) {
    return (R) response;
  }
}
