package io.mmsgateway.device;

import static io.vertx.core.Future.failedFuture;
import static io.vertx.core.Future.succeededFuture;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.config.DeviceConfig;
import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.ControlBlock;
import io.mmsgateway.profile.iec61850.DataSets;
import io.mmsgateway.profile.iec61850.Reference;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds a device's report control blocks after each connect, and subscribes once to each data set.
 */
final class AutoReports implements Subscription {
  private final Plant plant;
  private final DeviceConfig.ReportBlock template;
  private final Channel channel;
  private final Notifications out;
  private final List<ReportSubscription> blocks;
  private final Map<ObjectName, ReportSubscription> found = new LinkedHashMap<>();

  /** {@code blocks} are all of the device's; those found are added. */
  AutoReports(
      Plant plant,
      DeviceConfig.ReportBlock template,
      Channel channel,
      Notifications out,
      List<ReportSubscription> blocks) {
    this.plant = plant;
    this.template = template;
    this.channel = channel;
    this.out = out;
    this.blocks = blocks;
  }

  @Override
  public String kind() {
    return "report";
  }

  @Override
  public String name() {
    return template.spelling();
  }

  @Override
  public List<Subscription> found() {
    return List.copyOf(found.values());
  }

  /** What can be found is subscribed to, even if it fails for the rest. */
  @Override
  public Future<Void> start() {
    return new Browser(channel.pool, ObjectClass.NAMED_VARIABLE)
        .everywhere(Reference::isControlBlock)
        .compose(
            listing -> {
              List<ObjectName> names =
                  listing.names().stream()
                      .map(ObjectName::parse)
                      .sorted(Comparator.comparing(name -> !ControlBlock.isBuffered(name)))
                      .toList();
              return channel
                  .samples
                  .read(
                      names.stream()
                          .map(
                              name ->
                                  new Variable(
                                      Reference.dotted(name),
                                      VariablePath.of(Reference.child(name, "DatSet"))))
                          .toList())
                  .compose(
                      dataSets -> {
                        List<MmsException> failures = new ArrayList<>();
                        listing
                            .errors()
                            .forEach(
                                (domain, error) -> {
                                  if (!domain.isEmpty()) {
                                    failures.add(error.about(domain));
                                  }
                                });
                        dataSets.stream()
                            .map(Sample::error)
                            .filter(Objects::nonNull)
                            .filter(MmsException::isUnanswered)
                            .forEach(failures::add);
                        follow(byDataSet(names, dataSets), failures.isEmpty());
                        if (failures.isEmpty() && found.isEmpty() && blocks.isEmpty()) {
                          failures.add(
                              new MmsException(
                                  MmsException.Kind.NOT_FOUND,
                                  "no-data-set",
                                  "none of the device's "
                                      + names.size()
                                      + " report control blocks has a data set"));
                        }
                        return failures.isEmpty()
                            ? succeededFuture()
                            : failedFuture(failures.get(0));
                      });
            });
  }

  @Override
  public Future<Void> stop() {
    return succeededFuture();
  }

  @Override
  public void onAssociationLost() {}

  /** A set that a client has created is that client's, and may go at any time. */
  private static Map<ObjectName, List<ObjectName>> byDataSet(
      List<ObjectName> names, List<Sample> dataSets) {
    Map<ObjectName, List<ObjectName>> groups = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      JsonNode text = dataSets.get(i).value();
      ObjectName dataSet = text == null ? null : Reference.dataSet(text.asText());
      if (dataSet != null && !DataSets.isCreated(dataSet)) {
        groups.computeIfAbsent(dataSet, unused -> new ArrayList<>()).add(names.get(i));
      }
    }
    return groups;
  }

  private void follow(Map<ObjectName, List<ObjectName>> groups, boolean complete) {
    blocks.stream()
        .filter(block -> !found.containsValue(block))
        .forEach(
            named ->
                groups.entrySet().removeIf(group -> named.isFor(group.getKey(), group.getValue())));
    if (complete) {
      found
          .entrySet()
          .removeIf(
              entry ->
                  !groups.containsKey(entry.getKey())
                      && entry.getValue().dataSet() == null
                      && blocks.remove(entry.getValue()));
    }
    groups.forEach(
        (dataSet, names) ->
            found
                .computeIfAbsent(
                    dataSet,
                    unused -> {
                      ReportSubscription block =
                          new ReportSubscription(
                              plant,
                              template.of(Reference.dotted(dataSet), names),
                              channel,
                              out,
                              blocks);
                      blocks.add(block);
                      return block;
                    })
                .chooseFrom(names));
  }
}
