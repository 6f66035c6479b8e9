package io.mmsgateway.config;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.profile.iec61850.Reference;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One device.
 *
 * @param events the event conditions to enroll for
 */
public record DeviceConfig(
    String id,
    boolean enabled,
    Dialer dialer,
    Duration heartbeat,
    PoolSize pool,
    Writable writable,
    List<Poll> polls,
    List<ObjectName> events,
    List<ReportBlock> reports,
    LocalFiles files) {
  public static final int DEFAULT_PORT = 102;

  /**
   * The associations kept open and opened at most, the requests that may wait for one, and the
   * further associations that callers may hold.
   */
  public record PoolSize(int min, int max, int queue, int held) {}

  public record Poll(String name, Duration every, List<Variable> variables, BigDecimal deadband) {}

  /** {@code values} says whether its members also go to the value topics. */
  public record ReportBlock(String spelling, ObjectName name, boolean values) {}

  /** The same device, for a pool of the one association that a caller holds. */
  public DeviceConfig held(Dialer learnt) {
    return new DeviceConfig(
        id,
        enabled,
        learnt,
        heartbeat,
        new PoolSize(1, 1, pool.queue(), 0),
        writable,
        List.of(),
        List.of(),
        List.of(),
        files);
  }

  static DeviceConfig of(String id, Section device) {
    boolean enabled = device.get("enabled").bool(true);
    device.refuse("tls", "MMS over TLS");
    device.refuse("backup", "a backup address");
    List<Poll> polls = new ArrayList<>();
    device
        .get("polls")
        .entries()
        .forEach((name, poll) -> polls.add(poll.section(section -> poll(name, section))));
    return new DeviceConfig(
        id,
        enabled,
        DialerConfig.of(device, enabled),
        device.get("heartbeat").parsed(Scalars::duration).orElse(Duration.ofSeconds(10)),
        device.get("pool").section(DeviceConfig::poolSize),
        Writable.of(device.get("writable")),
        List.copyOf(polls),
        device.get("events").distinct(event -> event.parsed(ObjectName::parse), name -> name),
        device.get("reports").distinct(DeviceConfig::reportBlock, ReportBlock::name),
        device.get("files").section(LocalFiles::of));
  }

  private static PoolSize poolSize(Section pool) {
    int min = pool.get("min").integer(1, 64, 1);
    Setting max = pool.get("max");
    PoolSize size =
        new PoolSize(
            min,
            max.integer(1, 64, Math.max(2, min)),
            pool.get("queue").integer(1, 100_000, 1000),
            pool.get("held").integer(0, 64, 4));
    if (size.max() < min) {
      max.fault("must be at least min, which is " + min);
    }
    return size;
  }

  private static Poll poll(String name, Section poll) {
    Setting listed = poll.require("variables");
    if (listed.isPresent() && listed.items().isEmpty()) {
      listed.fault("a poll needs at least one variable");
    }
    return new Poll(
        name,
        poll.get("every").parsed(Scalars::duration).orElse(Duration.ofSeconds(1)),
        listed.distinct(variable -> variable.parsed(Variable::parse), Variable::spelling),
        poll.get("deadband").parsed(Scalars::deadband).orElse(BigDecimal.ZERO));
  }

  private static Optional<ReportBlock> reportBlock(Setting entry) {
    return entry.isMap()
        ? entry.section(
            options -> reportBlock(options.require("name"), options.get("values").bool(true)))
        : reportBlock(entry, true);
  }

  private static Optional<ReportBlock> reportBlock(Setting name, boolean values) {
    return name.parsed(text -> new ReportBlock(text, Reference.controlBlock(text), values));
  }
}
