package io.mmsgateway.profile.iec61850;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.Read;
import io.mmsgateway.mms.variable.Write;
import io.vertx.core.Future;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Single attributes, as they are read and written. */
public final class Fields {
  private Fields() {}

  /** Devices mix up signed and unsigned. Null for anything else. */
  public static @Nullable Long number(@Nullable Data data) {
    if (data instanceof Data.Signed signed) {
      return signed.value().longValue();
    }
    return data instanceof Data.Unsigned unsigned ? unsigned.value().longValue() : null;
  }

  public static Data signed(long value) {
    return new Data.Signed(BigInteger.valueOf(value));
  }

  public static Data unsigned(long value) {
    return new Data.Unsigned(BigInteger.valueOf(value));
  }

  public static Future<Data> read(Client client, ObjectName name) {
    return client
        .request(Read.of(List.of(ListedVariable.of(name))))
        .map(read -> counted(read.listOfAccessResult(), 1).get(0).orThrow());
  }

  /** For each variable why it was refused, or nothing. */
  static Future<List<Optional<MmsException>>> write(
      Client client, List<ObjectName> names, List<Data> values) {
    return client
        .request(Write.of(names.stream().map(ListedVariable::of).toList(), values))
        .map(
            response -> {
              try {
                return counted(response.value(), names.size()).stream()
                    .map(
                        result ->
                            result instanceof Write.Failure failure
                                ? Optional.of(failure.value().toException())
                                : Optional.<MmsException>empty())
                    .toList();
              } catch (MmsException e) {
                throw e.withUnknownOutcome();
              }
            });
  }

  public static Future<Void> write(Client client, ObjectName name, Data value) {
    return write(client, List.of(name), List.of(value))
        .compose(
            refusals -> refusals.get(0).map(Future::<Void>failedFuture).orElse(succeededFuture()));
  }

  /** Says whether the device did it; fails only if there is no telling. */
  static Future<Boolean> attempted(Future<?> work) {
    return work.map(true)
        .recover(
            failure ->
                MmsException.from(failure).isUnanswered()
                    ? failedFuture(failure)
                    : succeededFuture(false));
  }

  private static <T> List<T> counted(List<T> results, int asked) {
    if (results.size() != asked) {
      throw new MmsException(
          MmsException.Kind.FAILED,
          "protocol-error",
          "the device gave " + results.size() + " results for " + asked + " variables");
    }
    return results;
  }
}
