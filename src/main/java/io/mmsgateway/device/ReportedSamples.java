package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.variable.VariablePath;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes samples of reported values. One whose type cannot be had is still passed on, with its
 * structures as arrays.
 */
final class ReportedSamples {
  /** For this long after a type could not be had, no report waits for it again. */
  private static final Duration FAILURE_LIFETIME = Duration.ofSeconds(10);

  private final Types types;
  private final Map<VariablePath, Long> undescribedAt = new Lru<>(1000);

  ReportedSamples(Types types) {
    this.types = types;
  }

  Future<List<Sample>> of(List<Member> members, List<AccessResult> results, Instant received) {
    List<Future<Sample>> samples = new ArrayList<>(members.size());
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      AccessResult result = results.get(i);
      if (result instanceof AccessResult.Success plain && !plain.value().hasStructure()) {
        samples.add(
            succeededFuture(
                Sample.of(
                    member.spelling(),
                    member.path(),
                    succeededFuture(new Typed(plain.value(), null, received)))));
        continue;
      }
      samples.add(
          Futures.attempt(() -> typed(member.path(), result.orThrow(), received))
              .transform(
                  value -> succeededFuture(Sample.of(member.spelling(), member.path(), value))));
    }
    return Futures.all(samples);
  }

  void forget() {
    undescribedAt.clear();
  }

  private Future<Typed> typed(@Nullable VariablePath path, Data value, Instant received) {
    Typed bare = new Typed(value, null, received);
    Long failedAt = undescribedAt.get(path);
    return path == null
            || (failedAt != null && System.nanoTime() - failedAt < FAILURE_LIFETIME.toNanos())
        ? succeededFuture(bare)
        : types
            .describing(path, value, true)
            .onFailure(failure -> undescribedAt.put(path, System.nanoTime()))
            .map(
                type ->
                    type.filter(known -> !known.assembled())
                        .map(known -> new Typed(value, known.description(), received))
                        .orElse(bare))
            .otherwise(bare);
  }
}
