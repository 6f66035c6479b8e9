package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.profile.iec61850.Report;
import io.vertx.core.Future;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what a device sends unasked into messages, in its order. */
final class Notifications {
  private static final Duration LIST_LIFETIME = Duration.ofMinutes(1);

  /** For this long after a type could not be had, no report waits for it again. */
  private static final Duration FAILURE_LIFETIME = Duration.ofSeconds(10);

  private record ListMembers(List<Member> members, long askedAt) {}

  private final String device;
  private final Pool pool;
  private final Types types;
  private final ValueTopics topics;
  private final List<ReportSubscription> blocks;
  private final Consumer<Message> outbox;
  private final InOrder order;
  private final Map<ObjectName, ListMembers> lists = new Lru<>(1000);
  private final Map<VariablePath, Long> undescribedAt = new Lru<>(1000);

  Notifications(
      String device,
      Pool pool,
      Types types,
      ValueTopics topics,
      List<ReportSubscription> blocks,
      Consumer<Message> outbox) {
    this.device = device;
    this.pool = pool;
    this.types = types;
    this.topics = topics;
    this.blocks = blocks;
    this.outbox = outbox;
    this.order =
        new InOrder(
            count ->
                outbox.accept(
                    Message.gap(
                        device,
                        "notifications-dropped",
                        count + " notifications came faster than they could be handled")));
  }

  /** Runs once everything received so far has been handed on. */
  void then(Runnable step) {
    order.then(step);
  }

  void gap(String reason, String detail) {
    Message gap = Message.gap(device, reason, detail);
    order.offerUrgent(gap.payload().length(), () -> outbox.accept(gap));
  }

  void forgetLists() {
    lists.clear();
    undescribedAt.clear();
  }

  void onEvent(EventNotification event, @Nullable DisplayEnhancement display) {
    Instant received = Rfc3339.now();
    if (event.notificationLost()) {
      gap("notification-lost", "the device lost a notification of " + event.eventConditionName());
    }
    Message message =
        Message.of(
            device,
            MessageKind.EVENT,
            event.eventConditionName().toString(),
            received,
            EventJson.of(event, display));
    order.offerUrgent(message.payload().length(), () -> outbox.accept(message));
  }

  void onReport(InformationReport report) {
    Instant received = Rfc3339.now();
    if (Report.isOne(report) && !blocks.isEmpty() && onControlBlockReport(report, received)) {
      return;
    }
    List<AccessResult> results = report.listOfAccessResult();
    VariableAccessSpecification specification = report.variableAccessSpecification();
    if (specification instanceof VariableAccessSpecification.VariableListName list) {
      order.offer(
          size(report),
          () ->
              members(list.value(), results.size())
                  .compose(
                      members -> publish(list.value().toString(), members, results, received)));
      return;
    }
    List<Member> members =
        ((VariableAccessSpecification.ListOfVariable) specification)
            .value().stream().map(listed -> Member.of(listed, VariablePath::toString)).toList();
    if (members.size() == results.size()) {
      order.offer(size(report), () -> publish("_variables", members, results, received));
    } else {
      gap(
          "unreadable-notification",
          "a report has " + results.size() + " values for " + members.size() + " variables");
    }
  }

  private static LongSupplier size(InformationReport report) {
    return () -> PduCodec.DEFAULT.sizeOf(InformationReport.class, report);
  }

  /** Says whether a control block of ours took it. */
  private boolean onControlBlockReport(InformationReport raw, Instant received) {
    Report report;
    try {
      report = Report.parse(raw);
    } catch (ValueException e) {
      gap("unreadable-notification", e.getMessage());
      return true;
    }
    for (ReportSubscription block : blocks) {
      List<Member> dataSet = block.take(report);
      if (dataSet == null) {
        continue;
      }
      if (report.bufferOverflow()) {
        gap("buffer-overflow", "the buffer of " + block.name() + " overflowed in the device");
      }
      if (dataSet.size() == report.dataSetSize()) {
        order.offer(size(raw), () -> publish(block, report, dataSet, received));
      } else {
        gap(
            "unreadable-notification",
            "a report of "
                + block.name()
                + " is for "
                + report.dataSetSize()
                + " members, but its data set has "
                + dataSet.size());
      }
      return true;
    }
    return false;
  }

  private Future<?> publish(
      ReportSubscription block, Report report, List<Member> dataSet, Instant received) {
    List<Member> members =
        report.members().stream().map(member -> dataSet.get(member.index())).toList();
    return samples(members, report.members().stream().map(Report.Member::value).toList(), received)
        .onSuccess(
            samples -> {
              ArrayNode values = Json.array(samples, Sample::toJson);
              for (int i = 0; i < samples.size(); i++) {
                if (!report.members().get(i).reasons().isEmpty()) {
                  ((ObjectNode) values.get(i))
                      .set("reasons", Json.strings(report.members().get(i).reasons()));
                }
              }
              send(
                  block.name(),
                  Json.object().<ObjectNode>setAll(report.header()).set("values", values),
                  received);
              if (block.feedsValueTopics()) {
                updateTopics(members, samples);
              }
            });
  }

  private Future<?> publish(
      String name, List<Member> members, List<AccessResult> results, Instant received) {
    return samples(members, results, received)
        .onSuccess(
            samples -> {
              send(name, Json.object("values", Json.array(samples, Sample::toJson)), received);
              updateTopics(members, samples);
            });
  }

  private void send(String name, ObjectNode body, Instant received) {
    outbox.accept(
        Message.of(
            device,
            MessageKind.REPORT,
            name,
            received,
            Json.object().put("name", name).setAll(body)));
  }

  private void updateTopics(List<Member> members, List<Sample> samples) {
    for (int i = 0; i < samples.size(); i++) {
      if (members.get(i).path() != null) {
        topics.offer(samples.get(i), BigDecimal.ZERO);
      }
    }
  }

  /** A value whose type cannot be had is still passed on, with its structures as arrays. */
  private Future<List<Sample>> samples(
      List<Member> members, List<AccessResult> results, Instant received) {
    List<Future<Sample>> samples = new ArrayList<>(members.size());
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      AccessResult result = results.get(i);
      Future<Typed> typed = Futures.attempt(() -> typed(member.path(), result.orThrow(), received));
      samples.add(typed.transform(value -> succeededFuture(Sample.of(member.spelling(), value))));
    }
    return Futures.all(samples);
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

  /** Another client can redefine a list, so what is known of it does not last. */
  private Future<List<Member>> members(ObjectName list, int count) {
    ListMembers known = lists.get(list);
    if (known != null
        && known.members().size() == count
        && System.nanoTime() - known.askedAt() < LIST_LIFETIME.toNanos()) {
      return succeededFuture(known.members());
    }
    return pool.requestOnPrimary(new GetNamedVariableListAttributes.Request(list))
        .transform(
            answer -> {
              List<Member> members;
              if (answer.succeeded() && answer.result().listOfVariable().size() == count) {
                members =
                    answer.result().listOfVariable().stream()
                        .map(listed -> Member.of(listed, VariablePath::toString))
                        .toList();
              } else if (answer.failed() && known != null && known.members().size() == count) {
                members = known.members();
              } else {
                members = IntStream.range(0, count).mapToObj(i -> Member.at(list, i)).toList();
              }
              lists.put(list, new ListMembers(members, System.nanoTime()));
              return succeededFuture(members);
            });
  }
}
