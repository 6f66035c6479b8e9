package io.mmsgateway.simulator;

import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.profile.iec61850.Trigger;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of an IEC 61850 model under one constraint: a logical node, a data object or an attribute.
 */
final class IedNode {
  final String name;
  final Map<String, IedNode> children = new LinkedHashMap<>();

  /** Why it is to be reported now. */
  final Set<Trigger> due = EnumSet.noneOf(Trigger.class);

  @Nullable IedNode parent;

  /** What a change of it triggers. */
  Set<Trigger> triggers = Set.of();

  /** The bType of a simple attribute. */
  String basicType = "";

  /** Takes a client's write in place of storing it. */
  @Nullable Function<Data, @Nullable DataAccessError> onWrite;

  /** Answers a client's read in place of the stored value. */
  @Nullable Supplier<Data> onRead;

  private @Nullable TypeDescription type;
  private @Nullable Data value;

  IedNode(String name) {
    this.name = name;
  }

  IedNode(String name, TypeDescription type, Data value) {
    this.name = name;
    this.type = type;
    this.value = value;
  }

  IedNode add(IedNode child) {
    children.put(child.name, child);
    child.parent = this;
    return child;
  }

  /** The part at the end of a path like {@code mag$f}, or null. */
  @Nullable IedNode find(String path) {
    IedNode at = this;
    for (String step : path.split("\\$", -1)) {
      at = at == null ? null : at.children.get(step);
    }
    return at;
  }

  boolean isLeaf() {
    return value != null;
  }

  Stream<IedNode> leaves() {
    return isLeaf() ? Stream.of(this) : children.values().stream().flatMap(IedNode::leaves);
  }

  /** Once it has been asked for, no part may be added. */
  TypeDescription type() {
    if (type == null) {
      type =
          new TypeDescription.Structure(
              false,
              children.values().stream()
                  .map(child -> TypeDescription.Component.of(child.name, child.type()))
                  .toList());
    }
    return type;
  }

  Data value() {
    return value != null
        ? value
        : new Data.Structure(children.values().stream().map(IedNode::value).toList());
  }

  /** Stores a value that conforms, and adds to {@code changed} each part that is now due. */
  void set(Data next, Collection<IedNode> changed) {
    if (value == null) {
      Iterator<Data> parts = next.parts().iterator();
      children.values().forEach(child -> child.set(parts.next(), changed));
      return;
    }
    boolean differs = !next.equals(value);
    value = next;
    for (Trigger trigger : triggers) {
      for (IedNode at = this;
          at != null && (differs || trigger == Trigger.DATA_UPDATE);
          at = at.parent) {
        at.due.add(trigger);
        changed.add(at);
      }
    }
  }
}
