package io.mmsgateway.config;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.ReportSettings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One device.
 *
 * @param backup another address of the same device, or null
 */
public record DeviceConfig(
    String id,
    boolean enabled,
    Dialer dialer,
    @Nullable Address backup,
    Duration heartbeat,
    PoolSize pool,
    Writable writable,
    List<Poll> polls,
    List<EventSource> events,
    List<Journal> journals,
    List<ReportBlock> reports,
    LocalFiles files) {
  public static final int DEFAULT_PORT = 102;

  /**
   * The associations kept open and opened at most, the requests that may wait for one, and the
   * further associations that callers may hold.
   */
  public record PoolSize(int min, int max, int queue, int held) {}

  public record Poll(String name, Duration every, List<Variable> variables, BigDecimal deadband) {}

  /**
   * Reports to subscribe to.
   *
   * @param names the blocks that will do, the best first; none stands for one of each data set
   * @param values whether the members also go to the value topics
   */
  public record ReportBlock(
      String spelling, List<ObjectName> names, ReportSettings settings, boolean values) {
    /** The same options, for other blocks. */
    public ReportBlock of(String otherSpelling, List<ObjectName> others) {
      return new ReportBlock(otherSpelling, others, settings, values);
    }
  }

  /** A journal to follow, and how often to look for new entries. */
  public record Journal(String spelling, ObjectName name, Duration every) {}

  public record Address(String host, int port) {
    /** Reads HOST or HOST:PORT, or throws {@link IllegalArgumentException}. */
    public static Address parse(String text, int usualPort) {
      Matcher withPort = Pattern.compile("([^:]+|\\[.+]):([0-9]+)").matcher(text);
      return withPort.matches()
          ? new Address(
              Scalars.host(withPort.group(1)), Scalars.integer(withPort.group(2), 1, 65_535))
          : new Address(Scalars.host(text), usualPort);
    }
  }

  /** Null without TLS. */
  public @Nullable DeviceTls tls() {
    return dialer.tls() instanceof DeviceTls tls ? tls : null;
  }

  /** The variables of all polls, as they are spelled. */
  public Set<String> polled() {
    return polls.stream()
        .flatMap(poll -> poll.variables().stream())
        .map(Variable::spelling)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The same device, for a pool of the one association that a caller holds. */
  public DeviceConfig held(Dialer learnt) {
    return new DeviceConfig(
        id,
        enabled,
        learnt,
        null,
        heartbeat,
        new PoolSize(1, 1, pool.queue(), 0),
        writable,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        files);
  }

  static DeviceConfig of(String id, Section device) {
    boolean enabled = device.get("enabled").bool(true);

    Dialer dialer = DialerConfig.of(device, enabled);
    List<Poll> polls = new ArrayList<>();
    device
        .get("polls")
        .entries()
        .forEach((name, poll) -> polls.add(poll.section(section -> poll(name, section))));
    return new DeviceConfig(
        id,
        enabled,
        dialer,
        backup(device.get("backup"), dialer),
        device.get("heartbeat").parsed(Scalars::duration).orElse(Duration.ofSeconds(10)),
        device.get("pool").section(DeviceConfig::poolSize),
        Writable.of(device.get("writable")),
        List.copyOf(polls),
        device
            .get("events")
            .distinct(
                EventSource::of, source -> (source.isList() ? "the list " : "") + source.name()),
        device.get("journals").distinct(DeviceConfig::journal, Journal::name),
        device
            .get("reports")
            .distinct(
                ReportConfig::of,
                block -> block.names().isEmpty() ? block.spelling() : block.names().get(0)),
        device.get("files").section(LocalFiles::of));
  }

  /** What it leaves out is as in the main address. */
  private static @Nullable Address backup(Setting backup, Dialer main) {
    if (!backup.isPresent()) {
      return null;
    }
    Address address =
        backup.isMap()
            ? backup.section(
                parts ->
                    new Address(
                        parts.get("host").parsed(Scalars::host).orElse(main.host()),
                        parts.get("port").integer(1, 65_535, main.port())))
            : backup.parsed(text -> Address.parse(text, main.port())).orElse(null);
    if (new Address(main.host(), main.port()).equals(address)) {
      backup.fault("is the same as the main address");
    }
    return address;
  }

  private static Optional<Journal> journal(Setting entry) {
    Duration usual = Duration.ofSeconds(1);
    return entry.isMap()
        ? entry.section(
            options ->
                journal(
                    options.require("name"),
                    options.get("every").parsed(Scalars::duration).orElse(usual)))
        : journal(entry, usual);
  }

  private static Optional<Journal> journal(Setting name, Duration every) {
    return name.parsed(text -> new Journal(text, Reference.object(text), every));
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
}
