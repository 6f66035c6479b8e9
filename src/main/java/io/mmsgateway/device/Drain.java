package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.MmsException;
import io.vertx.core.Future;

/**
 * Passes a device's pieces to a {@link Sink}, asking for each only when the last has been taken.
 */
final class Drain {
  private static final int MOST_EMPTY_PIECES = 1000;

  private final Sink sink;
  private int empties;

  Drain(Sink sink) {
    this.sink = sink;
  }

  /** Gives {@code moreFollows} back once the piece has been taken. */
  Future<Boolean> pass(Octets piece, boolean moreFollows) {
    empties = piece.length() == 0 ? empties + 1 : 0;
    return empties > MOST_EMPTY_PIECES
        ? failedFuture(
            new MmsException(
                MmsException.Kind.FAILED,
                "protocol-error",
                "the device keeps promising more and sends nothing"))
        : Feed.await(sink.write(piece)).map(moreFollows);
  }
}
