package io.mmsgateway.config;

import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.scl.Element;
import io.mmsgateway.profile.iec61850.scl.Scl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drafts a device for each server of an SCL file. */
public final class SclImport {
  private record Block(String name, Element control) {
    /** Each ClientLN has the instance of its own number. */
    Stream<String> unassigned() {
      long clients = control.all("RptEnabled", "ClientLN").count();
      long instances =
          control.flag("indexed", true)
              ? Math.min(
                  99,
                  control.first("RptEnabled").map(enabled -> enabled.number("max", 1)).orElse(1L))
              : 1;
      return clients == 0
          ? Stream.of(name)
          : LongStream.rangeClosed(clients + 1, instances)
              .mapToObj(index -> name + "%02d".formatted(index));
    }
  }

  private final Scl scl;
  private final DeviceConfig.@Nullable Address forced;
  private final Draft draft = new Draft();
  private final Map<String, List<Element>> connected;

  private SclImport(Scl scl, DeviceConfig.@Nullable Address forced) {
    this.scl = scl;
    this.forced = forced;
    this.connected =
        scl.root()
            .all("Communication", "SubNetwork", "ConnectedAP")
            .collect(Collectors.groupingBy(point -> point.get("iedName")));
  }

  /** {@code host} replaces every address; its port may be 0 for the file's. */
  public static Draft of(Scl scl, @Nullable String ied, DeviceConfig.@Nullable Address host) {
    SclImport work = new SclImport(scl, host);
    scl.ieds(ied).forEach(work::add);
    return work.draft;
  }

  private void add(Element ied) {
    String name = ied.get("name");
    List<Element> servers =
        ied.all("AccessPoint").filter(point -> point.first("Server").isPresent()).toList();
    if (servers.isEmpty()) {
      draft.warn(scl.about(ied, name + " has no server, as is usual for a client"));
      draft.add(name, null);
    }
    if (name.equals("TEMPLATE")) {
      draft.warn(
          scl.about(
              ied,
              "this is a template, and a real device has its own name in place of TEMPLATE; reports: auto finds its blocks"));
    }
    for (Element server : servers) {
      SclAddress address = addressOf(ied, server, servers.size() == 1);
      String host = forced != null ? forced.host() : address == null ? null : address.host();
      int port =
          forced != null && forced.port() != 0
              ? forced.port()
              : address == null ? DeviceConfig.DEFAULT_PORT : address.port(draft);
      Map<String, Object> device =
          draft.add(
              server.equals(servers.get(0)) ? name : name + "-" + server.get("name"),
              host == null ? null : new DeviceConfig.Address(host, port));
      Map<String, Object> remote = address == null ? Map.of() : address.remote(draft);
      if (!remote.isEmpty()) {
        device.put("remote", remote);
      }
      List<Object> reports = reports(ied, server);
      if (reports.isEmpty()) {
        draft.warn(
            scl.about(
                server,
                "no report control block of "
                    + name
                    + " at "
                    + server.get("name")
                    + " has a data set; add polls, or a block with variables"));
      } else {
        device.put("reports", reports);
      }
    }
  }

  /**
   * The server's own access point is best, then one that leads to it; but first of all one with a
   * host.
   */
  private @Nullable SclAddress addressOf(Element ied, Element server, boolean only) {
    Set<String> points =
        ied.all("AccessPoint")
            .filter(
                point ->
                    point.equals(server)
                        || point
                            .all("ServerAt")
                            .anyMatch(at -> at.get("apName").equals(server.get("name"))))
            .map(point -> point.get("name"))
            .collect(Collectors.toSet());
    Set<String> known =
        ied.all("AccessPoint").map(point -> point.get("name")).collect(Collectors.toSet());
    SclAddress best =
        connected.getOrDefault(ied.get("name"), List.of()).stream()
            .filter(
                point ->
                    points.contains(point.get("apName"))
                        || (only && !known.contains(point.get("apName"))))
            .map(point -> new SclAddress(scl, point))
            .min(
                Comparator.<SclAddress, Boolean>comparing(address -> address.host() == null)
                    .thenComparing(
                        address -> !address.accessPoint().get("apName").equals(server.get("name"))))
            .orElse(null);
    if (best != null
        && forced == null
        && !best.accessPoint().get("apName").equals(server.get("name"))
        && best.host() != null) {
      draft.warn(
          scl.about(
              best.accessPoint(),
              ied.get("name")
                  + " has no address at "
                  + server.get("name")
                  + ", so that of "
                  + best.accessPoint().get("apName")
                  + " is taken"));
    }
    return best;
  }

  /** One entry for each data set. Its other blocks will do if the first is taken. */
  private List<Object> reports(Element ied, Element server) {
    Map<String, List<Block>> byDataSet = new LinkedHashMap<>();
    server
        .all("Server", "LDevice")
        .forEach(
            device ->
                device
                    .children()
                    .forEach(
                        node -> {
                          String prefix = Scl.domain(ied, device) + "/" + Scl.nodeName(node);
                          node.all("ReportControl")
                              .filter(block -> !block.get("datSet").isEmpty())
                              .sorted(Comparator.comparing(block -> !block.flag("buffered", false)))
                              .forEach(
                                  block -> {
                                    String name =
                                        prefix
                                            + (block.flag("buffered", false) ? ".BR." : ".RP.")
                                            + block.get("name");
                                    try {
                                      Reference.controlBlock(name);
                                      Element set =
                                          Scl.dataSet(node, block)
                                              .orElseThrow(
                                                  () ->
                                                      new IllegalArgumentException(
                                                          "its data set "
                                                              + block.get("datSet")
                                                              + " is not in the file"));
                                      byDataSet
                                          .computeIfAbsent(
                                              prefix + set.get("name"), unused -> new ArrayList<>())
                                          .add(new Block(name, block));
                                    } catch (IllegalArgumentException e) {
                                      draft.warn(
                                          scl.about(
                                              block, name + " is left out: " + e.getMessage()));
                                    }
                                  });
                        }));
    Set<String> listed = new HashSet<>();
    return byDataSet.values().stream()
        .map(this::choose)
        .filter(names -> listed.add(names.get(0)))
        .map(SclImport::entry)
        .toList();
  }

  /** Where all are given to clients, the gateway may be one of those; only the user knows. */
  private List<String> choose(List<Block> blocks) {
    List<String> free = blocks.stream().flatMap(Block::unassigned).distinct().toList();
    if (free.isEmpty()) {
      draft.warn(
          scl.about(
              blocks.get(0).control(),
              "the file gives "
                  + blocks.get(0).name()
                  + " to a client; remove it unless that is this gateway"));
    }
    return free.isEmpty() ? List.of(blocks.get(0).name()) : free;
  }

  private static Object entry(List<String> names) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", names.get(0));
    entry.put("fallback", names.subList(1, names.size()));
    return names.size() == 1 ? names.get(0) : entry;
  }
}
