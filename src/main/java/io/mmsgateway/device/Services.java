package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.Answer;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.domain.InitiateDownloadSequence;
import io.mmsgateway.mms.unit.InitiateUnitControlLoad;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.variable.Write;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Any confirmed service, sent as the caller gave it. All go on the primary association, so that
 * handles stay good.
 */
public final class Services {
  private final Gate gate;

  Services(Gate gate) {
    this.gate = gate;
  }

  public <R extends ConfirmedResponse> CompletableFuture<R> request(ConfirmedRequest<R> request) {
    return call(Call.of(request), null).thenApply(answer -> answer.to(request));
  }

  /** A null timeout is the device's. */
  public CompletableFuture<Answer> call(Call call, @Nullable Duration timeout) {
    return call(call, timeout, new CompletableFuture<>());
  }

  /** The call is cancelled once {@code callerGone} completes. */
  public CompletableFuture<Answer> call(
      Call call, @Nullable Duration timeout, CompletionStage<?> callerGone) {
    Future<?> gone = Future.fromCompletionStage(callerGone, gate.context());
    Duration patience = requireNonNullElse(timeout, gate.config().dialer().timeout());
    if (!(call.request() instanceof Write.Request write)) {
      Function<Channel, Future<Answer>> work =
          channel -> send(channel.lane(), call, patience, gone);
      return call.changes() ? gate.change(work) : gate.read(work);
    }
    Function<Channel, Future<Answer>> work =
        channel -> {
          Lane lane = channel.lane();
          MmsException refusal = lane.link().association().negotiated().refusal(call);
          return refusal != null
              ? failedFuture(refusal)
              : channel
                  .writer
                  .inTime(new WriteGuard(gate.config(), channel).check(write))
                  .compose(
                      checked ->
                          lane.call(
                              new Call(checked, call.modifiers(), call.detail()), patience, gone));
        };
    return call.modifiers().isEmpty() ? gate.write(work) : gate.change(work);
  }

  /** A download whose content the configuration names is seen through to its end. */
  private Future<Answer> send(Lane lane, Call call, Duration timeout, Future<?> gone) {
    if (call.request() instanceof Read.Request read
        && read.variableAccessSpecification()
            instanceof VariableAccessSpecification.ListOfVariable list) {
      list.value().stream()
          .map(VariablePath::of)
          .filter(Objects::nonNull)
          .forEach(gate::requireReadable);
    }
    LocalStore local = lane.link().served().local();
    if (lane.link().served().reading.contains(Uploads.handleIn(call.request()))) {
      throw new MmsException(
          MmsException.Kind.CONFLICT,
          "transfer-in-progress",
          "this handle belongs to another caller's transfer");
    }
    if (call.request() instanceof InitiateDownloadSequence.Request download) {
      MmsException refusal = lane.link().association().negotiated().refusal(call);
      if (refusal != null || !local.serves(download.domainName())) {
        throw requireNonNullElse(
            refusal,
            new MmsException(
                MmsException.Kind.NOT_FOUND,
                "no-content",
                "files.serve has no "
                    + download.domainName()
                    + "; to supply content, PUT it to the domain"));
      }
      return local
          .reading(
              download.domainName(),
              0,
              feed -> new DomainDownload(lane, feed, false, timeout).run(call))
          .map(Answer.of(new InitiateDownloadSequence.Response()));
    }
    if (call.request() instanceof InitiateUnitControlLoad.Request load
        && local.serves(load.value())) {
      return local
          .reading(load.value(), 0, feed -> new UnitLoad(lane, feed).run(call, timeout))
          .map(Answer.of(new InitiateUnitControlLoad.Response()));
    }
    return lane.call(call, timeout, gone);
  }
}
