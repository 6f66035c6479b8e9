package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.mms.Call;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.MmsException.Kind;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.association.Association;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.ValueFitter;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.mms.variable.Write;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks writes against the policy and the device's types, and sends each exactly once. */
final class VariableWriter {
  private record Prepared(VariablePath path, ListedVariable variable, Data value) {}

  private final Vertx vertx;
  private final DeviceConfig config;
  private final Pool pool;
  private final Types types;
  private final ValueFitter fitter;

  VariableWriter(Vertx vertx, DeviceConfig config, Pool pool, Types types) {
    this.vertx = vertx;
    this.config = config;
    this.pool = pool;
    this.types = types;
    this.fitter = new ValueFitter(config.dialer().coding());
  }

  Future<List<Written>> write(List<Assignment> assignments, Instant deadline) {
    List<Future<Prepared>> prepared = assignments.stream().map(this::prepare).toList();
    return inTime(Futures.settled(prepared))
        .compose(done -> new Run(assignments, prepared, pool.until(deadline)).send());
  }

  /**
   * Bounds the checks before a write. One that went out long after its call could undo a newer one.
   */
  <T> Future<T> inTime(Future<T> checks) {
    if (checks.isComplete()) {
      return checks;
    }
    long millis = config.dialer().timeout().toMillis();
    Promise<T> bounded = Promise.promise();
    long timer =
        vertx.setTimer(
            millis,
            unused ->
                bounded.tryFail(
                    new MmsException(
                        Kind.TIMED_OUT,
                        "timeout",
                        "the device did not tell the types within "
                            + millis
                            + " ms; nothing was sent")));
    checks
        .onSuccess(bounded::tryComplete)
        .onFailure(bounded::tryFail)
        .onComplete(done -> vertx.cancelTimer(timer));
    return bounded.future();
  }

  private Future<Prepared> prepare(Assignment assignment) {
    VariablePath path = assignment.variable().path();
    if (!config.writable().allows(path)) {
      return failedFuture(
          new MmsException(
              Kind.FORBIDDEN,
              "not-writable",
              "writable does not allow "
                  + assignment.variable().spelling()
                  + " on "
                  + config.id()));
    }
    return types
        .soon(path)
        .map(type -> new Prepared(path, path.toListed(), fit(assignment.value(), type)));
  }

  private Data fit(JsonNode value, Types.Known type) {
    if (type.assembled()) {
      throw new MmsException(
          Kind.PAST_LIMIT, "pdu-size", "the variable is too large to write whole; write its parts");
    }
    try {
      return fitter.fit(value, type.description());
    } catch (ValueException e) {
      throw new MmsException(
          Kind.DOES_NOT_FIT, "value-does-not-fit", e.within("value").getMessage());
    }
  }

  /** One call's writes, in their order, in as few Writes as hold them. */
  private final class Run {
    private final List<Assignment> assignments;
    private final List<Future<Prepared>> prepared;
    private final Client sender;
    private final Map<Integer, MmsException> errors = new HashMap<>();
    private @Nullable MmsException halted;

    Run(List<Assignment> assignments, List<Future<Prepared>> prepared, Client sender) {
      this.sender = sender;
      this.assignments = assignments;
      this.prepared = prepared;
    }

    Future<List<Written>> send() {
      Link primary = pool.primary();
      if (primary == null) {
        return failedFuture(pool.notConnected());
      }
      return Futures.inTurn(chunks(primary.association()), this::send)
          .map(
              done ->
                  IntStream.range(0, assignments.size())
                      .mapToObj(
                          i -> new Written(assignments.get(i).variable().spelling(), errors.get(i)))
                      .toList());
    }

    private List<List<Integer>> chunks(Association association) {
      List<List<Integer>> chunks = new ArrayList<>();
      long size = 0;
      for (int i = 0; i < prepared.size(); i++) {
        Prepared write = prepared.get(i).result();
        MmsException refusal =
            write == null
                ? MmsException.from(prepared.get(i).cause())
                : association
                    .negotiated()
                    .refusal(Call.of(Write.of(List.of(write.variable()), List.of(write.value()))));
        if (write == null || refusal != null) {
          errors.put(i, requireNonNull(refusal));
          continue;
        }
        int more =
            association.codec().sizeOf(ListedVariable.class, write.variable())
                + association.codec().sizeOf(Data.class, write.value());
        if (chunks.isEmpty()
            || size + more > association.negotiated().pduSize()
            || chunks.get(chunks.size() - 1).size() == ReadLimits.MAX_VARIABLES) {
          chunks.add(new ArrayList<>());
          size = ReadLimits.ENVELOPE_OCTETS;
        }
        size += more;
        chunks.get(chunks.size() - 1).add(i);
      }
      return chunks;
    }

    private Future<Void> send(List<Integer> chunk) {
      MmsException earlier = halted;
      if (earlier != null) {
        chunk.forEach(
            i ->
                errors.put(
                    i,
                    new MmsException(
                        earlier.kind(),
                        "not-sent",
                        "not sent, because an earlier part of the batch failed: "
                            + earlier.getMessage())));
        return succeededFuture();
      }
      List<Prepared> writes = chunk.stream().map(i -> prepared.get(i).result()).toList();
      return sender
          .request(
              Write.of(
                  writes.stream().map(Prepared::variable).toList(),
                  writes.stream().map(Prepared::value).toList()))
          .<Void>compose(response -> note(chunk, response.value()))
          .recover(
              failure -> {
                MmsException cause = MmsException.from(failure);
                chunk.forEach(i -> refused(i, cause));
                if (cause.isUnanswered() || cause.isOutcomeUnknown()) {
                  halted = cause;
                }
                return succeededFuture();
              });
    }

    private Future<Void> note(List<Integer> chunk, List<Write.Result> results) {
      if (results.size() != chunk.size()) {
        return failedFuture(
            new MmsException(
                    Kind.FAILED,
                    "protocol-error",
                    "the device gave "
                        + results.size()
                        + " results for "
                        + chunk.size()
                        + " variables")
                .withUnknownOutcome());
      }
      for (int i = 0; i < results.size(); i++) {
        if (results.get(i) instanceof Write.Failure failure) {
          refused(chunk.get(i), failure.value().toException());
        }
      }
      return succeededFuture();
    }

    /** The type may have changed since it was asked for. */
    private void refused(int index, MmsException cause) {
      errors.put(index, cause);
      types.forget(prepared.get(index).result().path().name());
    }
  }
}
