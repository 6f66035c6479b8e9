package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.profile.iec61850.AddCause;
import io.mmsgateway.profile.iec61850.ControlModel;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Order;
import io.mmsgateway.profile.iec61850.Termination;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call on a control, from its first request to its termination. Nothing of it is sent twice.
 */
final class ControlRun {
  /** Some devices send the cause just after the refusal. */
  private static final long CAUSE_MILLIS = 250;

  private final Vertx vertx;
  private final Lane lane;
  private final ControlCall call;
  private final ControlModel model;
  private final Map<String, Data> values;
  private final Instant deadline;
  final Order.Numbered order;
  private String service = "";
  private String stage = "";
  private Promise<Termination> news = Promise.promise();
  private @Nullable Termination hint;
  private @Nullable Long addCause;

  /** {@code values} has what to write, for each service that may be needed. */
  ControlRun(
      Vertx vertx,
      Lane lane,
      ControlCall call,
      ControlModel model,
      Order.Numbered order,
      Map<String, Data> values,
      Instant deadline) {
    this.vertx = vertx;
    this.lane = lane;
    this.call = call;
    this.model = model;
    this.order = order;
    this.values = values;
    this.deadline = deadline;
  }

  Future<ControlResult> run() {
    Future<String> outcome =
        switch (call.action()) {
          case SELECT -> select().map("selected");
          case OPERATE -> operate();
          case CANCEL -> write("Cancel", "cancel").map("cancelled");
          case PERFORM ->
              model.selects()
                  ? select().compose(selected -> operate().recover(this::deselectIfUnsent))
                  : operate();
        };
    return outcome.transform(
        ended -> {
          MmsException error = ended.failed() ? MmsException.from(ended.cause()) : null;
          if (error != null
              && call.action() == ControlCall.Action.PERFORM
              && stage.equals("select")) {
            // Whatever became of the select, nothing was operated.
            error = new MmsException(error.kind(), error.code(), error.getMessage());
          }
          return succeededFuture(
              new ControlResult(
                  call.control(),
                  model,
                  error == null ? ended.result() : error.isOutcomeUnknown() ? "unknown" : "failed",
                  stage,
                  error,
                  addCause));
        });
  }

  /** Says whether it was for this call. */
  boolean take(Termination termination) {
    if (!termination.control().equals(call.control()) || !termination.service().equals(service)) {
      return false;
    }
    if (isOwn(termination)) {
      return news.tryComplete(termination);
    }
    // One with another number may be a late word on an earlier call, so it can explain a refusal
    // but decide nothing.
    hint = termination.ended() ? hint : termination;
    return false;
  }

  void onAssociationLost() {
    news.tryFail(
        new MmsException(
                MmsException.Kind.FAILED,
                "association-lost",
                "the association ended before the device told how the control ended")
            .withUnknownOutcome());
  }

  private boolean isOwn(Termination termination) {
    return termination.ctlNum() == null || termination.ctlNum() == order.ctlNum();
  }

  private Future<Void> select() {
    if (model.terminates()) {
      return write("SBOw", "select");
    }
    begin("SBO", "select");
    return Fields.read(lane.until(deadline), call.control().service("SBO"))
        .compose(
            granted ->
                granted instanceof Data.VisibleString name && !name.value().isEmpty()
                    ? succeededFuture()
                    : refused(
                        new MmsException(
                            MmsException.Kind.CONFLICT,
                            "select-failed",
                            "the device did not grant the selection")));
  }

  private Future<String> operate() {
    return write("Oper", "operate")
        .compose(
            accepted -> {
              if (!model.terminates()) {
                return succeededFuture("accepted");
              }
              stage = "termination";
              return within(call.timeout().toMillis()).compose(this::ended);
            },
            failure -> {
              Termination told = news.future().result();
              return MmsException.from(failure).isOutcomeUnknown() && told != null && told.ended()
                  ? ended(told)
                  : failedFuture(failure);
            });
  }

  private Future<String> ended(Termination termination) {
    stage = "termination";
    return termination.addCause() == null
        ? succeededFuture("completed")
        : failedFuture(cause(termination.addCause()));
  }

  /** A selection that is left standing would lock others out. */
  private Future<String> deselectIfUnsent(Throwable failure) {
    MmsException error = MmsException.from(failure);
    Data cancel = values.get("Cancel");
    boolean unsent =
        !error.isOutcomeUnknown() && (error.isUnanswered() || error.code().equals("expired"));
    return (unsent && cancel != null
            ? Fields.write(lane, call.control().service("Cancel"), cancel)
            : succeededFuture())
        .transform(done -> failedFuture(failure));
  }

  private Future<Void> write(String next, String nextStage) {
    begin(next, nextStage);
    return Fields.write(
            lane.until(deadline), call.control().service(next), requireNonNull(values.get(next)))
        .recover(failure -> refused(MmsException.from(failure)));
  }

  private void begin(String next, String nextStage) {
    service = next;
    stage = nextStage;
    news = Promise.promise();
    hint = null;
  }

  private Future<Void> refused(MmsException refusal) {
    if (refusal.isUnanswered() || refusal.isOutcomeUnknown()) {
      return failedFuture(refusal);
    }
    return within(CAUSE_MILLIS)
        .transform(
            told -> {
              Termination why = told.succeeded() ? told.result() : hint;
              return failedFuture(
                  why != null && why.addCause() != null ? cause(why.addCause()) : refusal);
            });
  }

  private Future<Termination> within(long millis) {
    Promise<Termination> awaited = news;
    long timer =
        vertx.setTimer(
            millis,
            unused ->
                awaited.tryFail(
                    new MmsException(
                            MmsException.Kind.TIMED_OUT,
                            "timeout",
                            "the device accepted the control, but did not tell its end within "
                                + millis
                                + " ms")
                        .withUnknownOutcome()));
    return awaited.future().andThen(done -> vertx.cancelTimer(timer));
  }

  private MmsException cause(long number) {
    addCause = number;
    return new MmsException(
        MmsException.Kind.CONFLICT,
        AddCause.nameOf(number),
        "the "
            + stage
            + " of "
            + call.control()
            + " failed with AddCause "
            + number
            + ", "
            + AddCause.nameOf(number));
  }
}
