package io.mmsgateway.device;

import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.event.DisplayEnhancement;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.pdu.PduCodec;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.outbox.Message;
import io.mmsgateway.outbox.MessageKind;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.Termination;
import io.vertx.core.Future;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what a device sends unasked into messages, in its order. */
final class Notifications {
  private static final Duration LIST_LIFETIME = Duration.ofMinutes(1);

  private record ListMembers(List<Member> members, long askedAt) {}

  final String device;
  final ValueTopics topics;
  final ReportedSamples samples;
  private final Pool pool;
  private final List<ReportSubscription> blocks;
  private final Consumer<Message> outbox;
  private final InOrder order;
  private final Map<ObjectName, ListMembers> lists = new Lru<>(1000);

  Notifications(
      String device,
      Pool pool,
      Types types,
      ValueTopics topics,
      List<ReportSubscription> blocks,
      Consumer<Message> outbox) {
    this.device = device;
    this.pool = pool;
    this.samples = new ReportedSamples(types);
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

  /** A step that may have to wait for the device, and holds up those behind it. */
  void offer(LongSupplier size, Supplier<Future<?>> step) {
    order.offer(size, step);
  }

  /** Only for a step whose turn it is. */
  void send(Message message) {
    outbox.accept(message);
  }

  Message report(String name, ObjectNode body, Instant received) {
    return Message.of(
        device, MessageKind.REPORT, name, received, Json.object().put("name", name).setAll(body));
  }

  void forgetLists() {
    lists.clear();
    samples.forget();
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
                      members ->
                          publish(list.value().toString(), members, results, received, true)));
      return;
    }
    List<Member> members =
        ((VariableAccessSpecification.ListOfVariable) specification)
            .value().stream().map(Member::of).toList();
    if (members.size() == results.size()) {
      order.offer(
          size(report),
          () -> publish("_variables", members, results, received, Termination.of(report) == null));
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
      if (block.take(report, size(raw), received)) {
        return true;
      }
    }
    return false;
  }

  private Future<?> publish(
      String name,
      List<Member> members,
      List<AccessResult> results,
      Instant received,
      boolean current) {
    return samples
        .of(members, results, received)
        .onSuccess(
            read -> {
              send(report(name, Json.object("values", Json.array(read, Sample::toJson)), received));
              for (int i = 0; current && i < read.size(); i++) {
                if (members.get(i).path() != null) {
                  topics.offer(read.get(i), BigDecimal.ZERO);
                }
              }
            });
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
                members = answer.result().listOfVariable().stream().map(Member::of).toList();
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
