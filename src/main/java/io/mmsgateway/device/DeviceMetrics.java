package io.mmsgateway.device;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.Service;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One device's meters. No label holds a variable's name or a caller's text. */
final class DeviceMetrics {
  private static final Duration[] WAIT_BUCKETS =
      LongStream.of(1, 5, 25, 100, 500, 2500).mapToObj(Duration::ofMillis).toArray(Duration[]::new);

  /** A device answers these at once; others wait for a semaphore, a transfer or a machine. */
  private static final Set<Service> PROMPT =
      EnumSet.of(Service.READ, Service.STATUS, Service.IDENTIFY);

  final AtomicInteger connecting = new AtomicInteger();
  final AtomicInteger idle = new AtomicInteger();
  final AtomicInteger busy = new AtomicInteger();
  final AtomicInteger waiting = new AtomicInteger();
  final AtomicInteger inFlight = new AtomicInteger();

  private final MeterRegistry registry;
  private final Tags device;
  private final Timer wait;
  private final Counter overruns;
  private final Map<Service, Map<String, Timer>> requests = new EnumMap<>(Service.class);
  private final Map<String, Counter> notifications = new HashMap<>();
  private long responseNanos;

  DeviceMetrics(MeterRegistry registry, String id) {
    this.registry = registry;
    this.device = Tags.of("device", id);
    Map.of("connecting", connecting, "idle", idle, "busy", busy)
        .forEach(
            (state, count) ->
                gauge(
                    "mms.pool.associations",
                    "Associations, by state",
                    device.and("state", state),
                    count));
    gauge("mms.pool.waiting", "Requests that wait for a place in a window", device, waiting);
    gauge("mms.requests.in.flight", "Requests sent and not yet answered", device, inFlight);
    wait =
        Timer.builder("mms.pool.wait")
            .description("Time spent waiting for a place in a window")
            .serviceLevelObjectives(WAIT_BUCKETS)
            .register(registry);
    overruns =
        Counter.builder("mms.poll.overruns")
            .description(
                "Polls skipped because the last one had not ended, or the gateway was late")
            .tags(device)
            .register(registry);
    // A counter that starts at zero shows its first step as a rate.
    List.of("success", "failure").forEach(this::connects);
    for (String kind : List.of("report", "event", "status")) {
      notifications.put(
          kind,
          Counter.builder("mms.notifications")
              .description("Notifications received")
              .tags(device.and("kind", kind))
              .register(registry));
    }
  }

  static void remove(MeterRegistry registry, Set<String> devices) {
    registry.getMeters().stream()
        .filter(meter -> devices.contains(requireNonNullElse(meter.getId().getTag("device"), "")))
        .forEach(registry::remove);
  }

  void waited(long nanos) {
    wait.record(nanos, TimeUnit.NANOSECONDS);
  }

  void requested(Service service, @Nullable Throwable failure, long nanos) {
    if (failure == null && PROMPT.contains(service)) {
      responseNanos += responseNanos == 0 ? nanos : (nanos - responseNanos) / 4;
    }
    requests
        .computeIfAbsent(service, unused -> new HashMap<>())
        .computeIfAbsent(
            outcome(failure),
            outcome ->
                Timer.builder("mms.request")
                    .description("Time from a request to its answer")
                    .tags(device.and("service", service.toString(), "outcome", outcome))
                    .register(registry))
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  /** A moving average, in which the last answer counts a quarter; 0 before the first. */
  long responseNanos() {
    return responseNanos;
  }

  void connected(boolean success) {
    connects(success ? "success" : "failure").increment();
  }

  void notified(String kind) {
    requireNonNull(notifications.get(kind)).increment();
  }

  void overran(long polls) {
    overruns.increment((double) polls);
  }

  private Counter connects(String outcome) {
    return Counter.builder("mms.connects")
        .description("Attempts to associate")
        .tags(device.and("outcome", outcome))
        .register(registry);
  }

  private void gauge(String name, String description, Tags tags, AtomicInteger value) {
    Gauge.builder(name, value, AtomicInteger::get)
        .description(description)
        .tags(tags)
        .strongReference(true)
        .register(registry);
  }

  private static String outcome(@Nullable Throwable failure) {
    if (failure instanceof MmsException known && known.isUnanswered()) {
      return known.kind() == MmsException.Kind.TIMED_OUT ? "timeout" : "lost";
    }
    return failure == null ? "success" : "error";
  }
}
