package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.domain.DeleteDomain;
import io.mmsgateway.mms.domain.DownloadSegment;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.mms.domain.LoadData;
import io.mmsgateway.mms.domain.TerminateDownloadSequence;
import io.netty.buffer.ByteBuf;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Map;

/** One download: the gateway begins it, and the device then asks for each segment and ends it. */
final class DomainDownload {
  private enum State {
    /** The device is to ask for a segment. */
    AWAITING,
    /** The content is being fetched for it. */
    ANSWERING,
    /** The last segment has gone. */
    SENT,
    /** A segment was refused. */
    REFUSED
  }

  private final Lane lane;
  private final Feed feed;
  private final boolean coded;
  private final Duration timeout;
  private final Alarm silence;
  private final Promise<TerminateDownloadSequence.Request> terminated = Promise.promise();
  private State state = State.AWAITING;

  DomainDownload(Lane lane, Feed feed, boolean coded, Duration timeout) {
    this.lane = lane;
    this.feed = feed;
    this.coded = coded;
    this.timeout = timeout;
    this.silence = new Alarm(requireNonNull(Vertx.currentContext()).owner());
  }

  /** {@code initiate} is the call of InitiateDownloadSequence. */
  Future<Void> run(Call initiate) {
    String domain = ((InitiateDownloadSequence.Request) initiate.request()).domainName();
    Map<String, DomainDownload> running = lane.link().served().downloads;
    if (running.putIfAbsent(domain, this) != null) {
      return failedFuture(
          new MmsException(
              Kind.CONFLICT, "transfer-in-progress", domain + " is being downloaded already"));
    }
    return lane.call(initiate, timeout)
        .compose(
            begun -> {
              expectRequest();
              return terminated.future();
            })
        .andThen(
            done -> {
              silence.cancel();
              running.remove(domain);
            })
        .compose(this::judge);
  }

  /** Out of turn is an error by the NIST agreements (8.3.3). */
  Future<DownloadSegment.Response> onSegment() {
    if (state != State.AWAITING) {
      return failedFuture(Served.outOfSequence());
    }
    state = State.ANSWERING;
    silence.cancel();
    return feed.beyond(lane.room())
        .map(content -> new DownloadSegment.Response(cut(content), !feed.isDone()))
        .andThen(
            answer -> {
              state =
                  answer.failed()
                      ? State.REFUSED
                      : answer.result().moreFollows() ? State.AWAITING : State.SENT;
              expectRequest();
            })
        .recover(failure -> failedFuture(Served.transferProblem()));
  }

  void onTerminate(TerminateDownloadSequence.Request request) {
    // The answer to it goes out first, since the job may go on to send more.
    requireNonNull(Vertx.currentContext()).runOnContext(unused -> terminated.tryComplete(request));
  }

  void onAssociationLost(MmsException cause) {
    requireNonNull(Vertx.currentContext())
        .runOnContext(
            unused -> terminated.tryFail(state == State.SENT ? cause.withUnknownOutcome() : cause));
  }

  private LoadData cut(ByteBuf content) {
    try {
      return LoadData.cut(content, lane.room(), coded);
    } catch (BerException e) {
      throw feed.spoil(
          "coded content must be whole EXTERNALs of at most "
              + lane.room()
              + " octets: "
              + e.getMessage());
    }
  }

  /**
   * A client cannot end a download. Only the loss of the association makes the device discard it.
   */
  private void expectRequest() {
    if (state != State.ANSWERING && !terminated.future().isComplete()) {
      silence.set(
          timeout.toMillis(),
          () -> {
            MmsException cause =
                new MmsException(
                    Kind.TIMED_OUT,
                    "timeout",
                    "the device did not go on with the download within "
                        + timeout.toMillis()
                        + " ms");
            terminated.tryFail(state == State.SENT ? cause.withUnknownOutcome() : cause);
            lane.link().association().abort(cause.getMessage());
          });
    }
  }

  private Future<Void> judge(TerminateDownloadSequence.Request end) {
    if (end.discard() != null) {
      return failedFuture(
          requireNonNullElse(
              feed.failure(), MmsException.of(end.discard()).about("the download was discarded")));
    }
    if (state == State.SENT) {
      return succeededFuture();
    }
    // It counts as discarded (NIST, 8.3.4), but the device may be keeping a part as the whole.
    MmsException cause =
        requireNonNullElse(
            feed.failure(), Served.transferProblem().about("the device ended the download early"));
    return lane.request(new DeleteDomain.Request(end.domainName()))
        .transform(
            deleted ->
                failedFuture(
                    deleted.succeeded()
                            || MmsException.from(deleted.cause()).kind() == Kind.NOT_FOUND
                        ? cause
                        : cause.withUnknownOutcome()));
  }
}
