package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.vmd.GetNameList;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One device. Any thread may call it; results fail with {@link MmsException}. */
public final class Device {
  public static final int MAX_BATCH = 10_000;

  private final Gate gate;

  Device(Gate gate) {
    this.gate = gate;
  }

  DeviceConfig config() {
    return gate.config();
  }

  public String id() {
    return gate.config().id();
  }

  /** The same device, by way of an association that the caller holds; null for the pool. */
  public Device via(@Nullable String association) {
    return association == null
        ? this
        : new Device(new Gate(gate.config(), gate.context(), gate.session(), association));
  }

  public CompletableFuture<ObjectNode> describe() {
    return gate.onLoop(() -> succeededFuture(gate.session().toJson()));
  }

  /** The objects of a class that only the VMD's own scope has. */
  public CompletableFuture<Listing> list(ObjectClass objectClass) {
    return gate.read(
        channel -> new Browser(channel.pool, objectClass).in(new GetNameList.VmdSpecific()));
  }

  /** With no scope, those of the VMD and of every domain. */
  public CompletableFuture<Listing> list(
      ObjectClass objectClass, GetNameList.@Nullable Scope scope) {
    return gate.read(
        channel ->
            scope == null
                ? new Browser(channel.pool, objectClass).everywhere(name -> true)
                : new Browser(channel.pool, objectClass).in(scope));
  }

  public CompletableFuture<TypeDescription> type(Variable variable) {
    return gate.read(
        channel -> {
          channel.types.forget(variable.path().name());
          return channel.types.soon(variable.path()).map(Types.Known::description);
        });
  }

  /**
   * The variables' types by their spellings: empty where the device will not tell, and left out
   * where it did not answer.
   */
  public CompletableFuture<Map<String, Optional<TypeDescription>>> types(List<String> variables) {
    return gate.read(channel -> channel.types.ofAll(variables));
  }

  /** A value read after this call, or one asked for less than {@code maxAge} ago. */
  public CompletableFuture<Sample> read(Variable variable, Duration maxAge) {
    return gate.onLoop(
        () -> {
          gate.requireReadable(variable.path());
          Sample recent = maxAge.isZero() ? null : gate.channel().samples.recent(variable, maxAge);
          return recent != null
              ? succeededFuture(recent)
              : gate.admit(channel -> channel.samples.read(List.of(variable)))
                  .map(read -> read.get(0))
                  .compose(
                      sample ->
                          sample.error() == null
                              ? succeededFuture(sample)
                              : failedFuture(sample.error().about(variable.spelling())));
        });
  }

  /**
   * A sample for each variable, in order. Fails as a whole only if the device answered for none.
   */
  public CompletableFuture<List<Sample>> read(List<Variable> variables) {
    return gate.read(
        channel -> {
          variables.forEach(variable -> gate.requireReadable(variable.path()));
          return channel.samples.read(variables).compose(Device::unlessUnanswered);
        });
  }

  /** A result for each assignment, in order. Nothing is ever sent twice. */
  public CompletableFuture<List<Written>> write(List<Assignment> assignments) {
    return write(assignments, Instant.MAX);
  }

  /** What has not been sent by the deadline never is. */
  public CompletableFuture<List<Written>> write(List<Assignment> assignments, Instant deadline) {
    return gate.write(channel -> channel.writer.write(assignments, deadline));
  }

  /** By the configuration alone; the device may still refuse. */
  public boolean isWritable(Variable variable) {
    return gate.config().writable().allows(variable.path());
  }

  public AlarmList alarms() {
    return new AlarmList(gate);
  }

  public Controls controls() {
    return new Controls(gate);
  }

  public Model model() {
    return new Model(gate);
  }

  public Services services() {
    return new Services(gate);
  }

  public Associations associations() {
    return new Associations(gate);
  }

  public Transfers transfers() {
    return new Transfers(gate);
  }

  public Catalogues catalogues() {
    return new Catalogues(gate);
  }

  public Tracing trace() {
    return new Tracing(gate);
  }

  void start() {
    gate.context().runOnContext(unused -> gate.session().start());
  }

  /** The reason and the cause are for the gap. */
  CompletableFuture<Void> stop(String reason, String cause) {
    return gate.onLoop(() -> gate.session().stop(reason, cause));
  }

  private static Future<List<Sample>> unlessUnanswered(List<Sample> samples) {
    boolean silent =
        !samples.isEmpty()
            && samples.stream()
                .allMatch(sample -> sample.error() != null && sample.error().isUnanswered());
    return silent ? failedFuture(requireNonNull(samples.get(0).error())) : succeededFuture(samples);
  }
}
