package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Source} on the device's event loop, read ahead by just enough to know whether more
 * follows.
 */
final class Feed {
  /** How long a caller may keep a transfer waiting, in either direction. */
  private static final long PATIENCE_SECONDS = 30;

  private final Source source;
  private final ByteBuf buffered = Unpooled.buffer(0);
  private boolean ended;
  private @Nullable MmsException failure;

  Feed(Source source) {
    this.source = source;
  }

  /** Brings a caller's work back to this event loop, within a bound. */
  static <T> Future<T> await(CompletionStage<T> work) {
    return Future.fromCompletionStage(work, requireNonNull(Vertx.currentContext()))
        .timeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .recover(
            failure -> {
              Throwable cause =
                  failure instanceof CompletionException ? failure.getCause() : failure;
              return failedFuture(
                  cause instanceof MmsException
                      ? cause
                      : new MmsException(
                          MmsException.Kind.INVALID,
                          "caller-gone",
                          cause instanceof TimeoutException
                              ? "the caller kept the transfer waiting for "
                                  + PATIENCE_SECONDS
                                  + " s"
                              : "the caller went away"));
            });
  }

  /**
   * The unread content, with more than {@code octets} in it unless the source has ended. Reading it
   * uses it up.
   */
  Future<ByteBuf> beyond(int octets) {
    buffered.discardSomeReadBytes();
    return Futures.repeat(
            () ->
                ended || buffered.readableBytes() > octets
                    ? succeededFuture(false)
                    : await(source.next()).map(this::take))
        .map(buffered)
        .onFailure(cause -> failure = MmsException.from(cause));
  }

  /** Whether all of it has been read. */
  boolean isDone() {
    return ended && !buffered.isReadable();
  }

  /** Notes that the content itself is at fault, and returns the cause. */
  MmsException spoil(String detail) {
    failure = new MmsException(MmsException.Kind.INVALID, "invalid-content", detail);
    return failure;
  }

  /** Why it could not be read, or null. That comes before whatever the device then says. */
  @Nullable MmsException failure() {
    return failure;
  }

  private boolean take(Octets piece) {
    ended = piece.length() == 0;
    buffered.writeBytes(piece.toArray());
    return true;
  }
}
