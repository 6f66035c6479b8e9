package io.mmsgateway.simulator;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.Rfc3339;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.UtcTime;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariableSpecification;
import io.mmsgateway.profile.iec61850.Reference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The IEC 61850 model of a simulated device: each part of it is a variable, and its changes are
 * reported.
 */
final class Ied {
  private static final Set<String> SETTABLE = Set.of("SP", "SV", "CF", "DC", "SE", "BL");

  final Vmd vmd;
  final Map<ObjectName, IedNode> nodes = new LinkedHashMap<>();
  final List<IedReports> blocks = new ArrayList<>();

  /** Each is told when there are changes, which it finds in {@link IedNode#due}. */
  final List<Runnable> watchers = new ArrayList<>();

  private final List<IedNode> changed = new ArrayList<>();

  Ied(Vmd vmd) {
    this.vmd = vmd;
  }

  /** Makes a variable of a logical node and of every part of it. */
  void add(String domain, IedNode node) {
    add(new ObjectName.DomainSpecific(domain, node.name), node, "");
  }

  /**
   * The node that a member of a data set is, or is a part of; null if it is none of the model's.
   */
  @Nullable IedNode find(ListedVariable member) {
    return member.variableSpecification() instanceof VariableSpecification.ByName named
        ? nodes.get(named.value())
        : null;
  }

  /** Changes a value and the time of its data object. It is reported at the next {@link #flush}. */
  void update(IedNode attribute, Data value) {
    attribute.set(value, changed);
    for (IedNode at = attribute.parent; at != null; at = at.parent) {
      IedNode time = at.children.get("t");
      if (time != null) {
        stamp(time);
        return;
      }
    }
  }

  void stamp(IedNode time) {
    if (time.type() instanceof TypeDescription.Utc) {
      // Leap seconds known, and ten bits of accuracy.
      byte[] octets = UtcTime.of(Rfc3339.now()).octets().toArray();
      octets[7] = (byte) 0x8a;
      time.set(new Data.Utc(new UtcTime(Octets.of(octets))), changed);
    }
  }

  void flush() {
    if (!changed.isEmpty()) {
      watchers.forEach(Runnable::run);
      changed.forEach(node -> node.due.clear());
      changed.clear();
    }
  }

  private void add(ObjectName name, IedNode node, String constraint) {
    nodes.put(name, node);
    vmd.variables.named.add(
        new Variables.Plain(
            name,
            new Cell(
                node.type(),
                () -> node.onRead == null ? node.value() : node.onRead.get(),
                value -> write(node, constraint, value)),
            null));
    node.children.forEach(
        (part, child) ->
            add(Reference.child(name, part), child, constraint.isEmpty() ? part : constraint));
  }

  private @Nullable DataAccessError write(IedNode node, String constraint, Data value) {
    if (node.onWrite != null) {
      return node.onWrite.apply(value);
    }
    if (!SETTABLE.contains(constraint)) {
      return DataAccessError.ACCESS_DENIED;
    }
    node.set(value, changed);
    flush();
    return null;
  }
}
