package io.mmsgateway.simulator;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.FloatingPoint;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What goes on behind a simulated IED: measurements drift, indications change in turn, and controls
 * take effect.
 */
final class IedProcess {
  static final Duration TICK = Duration.ofSeconds(1);

  /** These stay as they are, since a change would stop a real device or its controls. */
  private static final Set<String> STEADY =
      Set.of(
          "Mod",
          "Beh",
          "Health",
          "EEHealth",
          "PhyHealth",
          "Loc",
          "LocKey",
          "LocSta",
          "Proxy",
          "Sim",
          "EnaCls",
          "EnaOpn",
          "BlkOpn",
          "BlkCls");

  private static final Set<String> STATES = Set.of("stVal", "general", "actVal");

  private final Ied ied;
  private final List<IedNode> measurements = new ArrayList<>();
  private final Set<IedNode> indications = new LinkedHashSet<>();
  private long ticks;

  IedProcess(Ied ied) {
    this.ied = ied;
    ied.nodes.forEach(
        (name, node) -> {
          String[] parts = name.item().split("\\$", -1);
          if (!node.isLeaf()
              || parts.length < 4
              || !(parts[1].equals("ST") || parts[1].equals("MX"))) {
            return;
          }
          IedNode model = ied.nodes.get(name.withItem(parts[0] + "$CF$" + parts[2] + "$ctlModel"));
          boolean driven =
              (model != null && !Fields.signed(0).equals(model.value()))
                  || (parts[2].equals("Pos")
                      && ied.nodes.containsKey(
                          name.withItem(parts[0].replaceFirst("XCBR|XSWI", "CSWI") + "$CO$Pos")));
          if (node.name.equals("t")) {
            ied.stamp(node);
          } else if (node.basicType.equals("Dbpos")
              && node.value().equals(new Data.BitField(BitString.parse("00")))) {
            ied.update(node, position(true));
          } else if (node.basicType.equals("BOOLEAN")
              && parts[0].contains("CILO")
              && parts[2].startsWith("Ena")
              && node.name.equals("stVal")) {
            ied.update(node, new Data.Bool(true));
          }
          if (!driven && parts[1].equals("MX") && node.name.matches("[fi]")) {
            measurements.add(node);
          } else if (!driven
              && STATES.contains(node.name)
              && !STEADY.contains(parts[2])
              && !node.basicType.equals("Enum")) {
            indications.add(node);
          }
        });
    drift();
    ied.flush();
  }

  static Data position(boolean on) {
    return new Data.BitField(BitString.parse(on ? "10" : "01"));
  }

  /** Gives a control's status its value; a switch controller moves its switch too. */
  static void apply(Ied ied, ControlName control, Data value) {
    ObjectName status = Reference.child(control.under("ST"), "stVal");
    Stream.of(
            status,
            status.withItem(status.item().replace("CSWI", "XCBR")),
            status.withItem(status.item().replace("CSWI", "XSWI")),
            status.withItem(status.item().replace("$Mod$", "$Beh$")),
            Reference.child(control.under("MX"), "mxVal"),
            Reference.child(control.under("ST"), "valWTr$posVal"))
        .distinct()
        .map(ied.nodes::get)
        .filter(Objects::nonNull)
        .forEach(
            node -> {
              Long now = Fields.number(node.value());
              Data next =
                  value instanceof Data.Bool on && node.basicType.equals("Dbpos")
                      ? position(on.value())
                      : value instanceof Data.BitField step && now != null
                          ? Fields.signed(
                              Math.max(
                                  -64,
                                  Math.min(
                                      63,
                                      now
                                          + (step.value().get(0) ? 1 : 0)
                                          - (step.value().get(1) ? 1 : 0))))
                          : value;
              if (ValueJson.conforms(next, node.type())) {
                ied.update(node, next);
              }
            });
    ied.flush();
  }

  /** One indication of each data set changes, so that each has something to report. */
  void tick() {
    ticks++;
    drift();
    Set<IedNode> changing = new LinkedHashSet<>();
    for (Variables.NamedList dataSet : ied.vmd.variables.lists.all()) {
      List<IedNode> own =
          dataSet.members.stream()
              .map(ied::find)
              .filter(Objects::nonNull)
              .flatMap(IedNode::leaves)
              .filter(indications::contains)
              .toList();
      if (!own.isEmpty()) {
        changing.add(own.get((int) (ticks % own.size())));
      }
    }
    for (IedNode node : changing) {
      Long count = Fields.number(node.value());
      if (count != null) {
        ied.update(node, whole(node, (count + 1) % 100));
      } else if (node.value() instanceof Data.Bool on) {
        ied.update(node, new Data.Bool(!on.value()));
      } else if (node.basicType.equals("Dbpos")) {
        ied.update(node, position(!node.value().equals(position(true))));
      }
    }
    ied.flush();
  }

  private void drift() {
    for (int i = 0; i < measurements.size(); i++) {
      IedNode node = measurements.get(i);
      double value = Math.round((100 + 10 * Math.sin((ticks + 7.0 * i) / 5)) * 100) / 100.0;
      if (node.type() instanceof TypeDescription.Floating floating) {
        ied.update(
            node,
            new Data.Floating(
                floating.formatWidth() == 64
                    ? FloatingPoint.of(value)
                    : FloatingPoint.of((float) value)));
      } else if (Fields.number(node.value()) != null) {
        ied.update(node, whole(node, Math.round(value)));
      }
    }
  }

  private static Data whole(IedNode node, long value) {
    return node.type() instanceof TypeDescription.Unsigned
        ? Fields.unsigned(value)
        : Fields.signed(value);
  }
}
