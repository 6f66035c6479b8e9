package io.mmsgateway.config;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.association.Dialer;
import io.mmsgateway.mms.association.Terms;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.osi.Calling;
import io.mmsgateway.osi.OsiAddress;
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
    List<ReportBlock> reports) {
  public static final int DEFAULT_PORT = 102;

  /** The associations kept open and opened at most, and the requests that may wait for one. */
  public record PoolSize(int min, int max, int queue) {}

  public record Poll(String name, Duration every, List<Variable> variables, BigDecimal deadband) {}

  /** {@code values} says whether its members also go to the value topics. */
  public record ReportBlock(String spelling, ObjectName name, boolean values) {}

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
        dialer(device, enabled),
        device.get("heartbeat").parsed(Scalars::duration).orElse(Duration.ofSeconds(10)),
        device.get("pool").section(DeviceConfig::poolSize),
        Writable.of(device.get("writable")),
        List.copyOf(polls),
        device.get("events").distinct(event -> event.parsed(ObjectName::parse), name -> name),
        device.get("reports").distinct(DeviceConfig::reportBlock, ReportBlock::name));
  }

  private static Dialer dialer(Section device, boolean enabled) {
    Setting host = enabled ? device.require("host") : device.get("host");
    Calling usual = Calling.DEFAULT;
    Calling calling =
        new Calling(
            device.get("local").section(end -> address(end, usual.local())),
            device.get("remote").section(end -> address(end, usual.remote())),
            device
                .get("application-context")
                .parsed(Scalars::objectIdentifier)
                .orElse(usual.applicationContext()),
            device.get("password").secret(Scalars::password).orElse(null),
            device.get("tpdu-size").parsed(Scalars::tpduSize).orElse(usual.tpduSize()),
            device.get("source-reference").integer(0, 65_535, usual.sourceReference()));
    Terms terms =
        Terms.client(
            device.get("pdu-size").integer(Terms.MIN_PDU_SIZE, 1 << 24, Terms.DEFAULT_PDU_SIZE),
            device.get("window").integer(1, 1000, Terms.DEFAULT_WINDOW),
            device.get("nesting").integer(0, Data.MAX_NESTING, Terms.DEFAULT_NESTING));
    return new Dialer(
        host.parsed(Scalars::host).orElse(""),
        device.get("port").integer(1, 65_535, DEFAULT_PORT),
        calling,
        terms,
        new TextCoding(device.get("charset").parsed(Scalars::charset).orElse(null)),
        device.get("timeout").parsed(Scalars::duration).orElse(Duration.ofSeconds(5)));
  }

  private static OsiAddress address(Section end, OsiAddress usual) {
    Setting title = end.get("ap-title");
    Setting qualifier = end.get("ae-qualifier");
    return new OsiAddress(
        end.get("tsel").parsed(Scalars::selector).orElse(usual.tsel()),
        end.get("ssel").parsed(Scalars::selector).orElse(usual.ssel()),
        end.get("psel").parsed(Scalars::selector).orElse(usual.psel()),
        title.isText("none")
            ? null
            : title.parsed(Scalars::objectIdentifier).orElse(usual.apTitle()),
        // A qualifier means nothing without a title.
        qualifier.isText("none") || (title.isText("none") && !qualifier.isPresent())
            ? null
            : qualifier.integer(
                Integer.MIN_VALUE, Integer.MAX_VALUE, requireNonNull(usual.aeQualifier())));
  }

  private static PoolSize poolSize(Section pool) {
    int min = pool.get("min").integer(1, 64, 1);
    Setting max = pool.get("max");
    PoolSize size =
        new PoolSize(
            min, max.integer(1, 64, Math.max(2, min)), pool.get("queue").integer(1, 100_000, 1000));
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
