package io.mmsgateway.simulator;

import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.TypeSpecification;
import io.mmsgateway.mms.variable.AlternateAccess;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies alternate access (14.3) to a variable. */
final class Selections {
  private Selections() {}

  /** The selected parts as one variable; null if the variable has none such. */
  static @Nullable Cell apply(Cell whole, @Nullable List<AlternateAccess> access) {
    if (access == null || access.isEmpty()) {
      return whole;
    }
    if (access.size() == 1 && access.get(0) instanceof AlternateAccess.Unnamed only) {
      return select(whole, only.value());
    }
    List<Cell> parts = new ArrayList<>();
    List<TypeDescription.Component> components = new ArrayList<>();
    for (AlternateAccess one : access) {
      Cell part =
          select(
              whole,
              one instanceof AlternateAccess.Named named
                  ? named.access()
                  : ((AlternateAccess.Unnamed) one).value());
      if (part == null) {
        return null;
      }
      parts.add(part);
      components.add(
          new TypeDescription.Component(
              one instanceof AlternateAccess.Named named ? named.componentName() : null,
              new TypeSpecification.Described(part.type())));
    }
    return Cell.gather(new TypeDescription.Structure(false, components), parts);
  }

  private static @Nullable Cell select(Cell whole, AlternateAccess.Selection selection) {
    return selection instanceof AlternateAccess.SelectAlternateAccess deeper
        ? select(whole, deeper.accessSelection(), deeper.alternateAccess())
        : select(whole, ((AlternateAccess.SelectAccess) selection).value().asInner(), List.of());
  }

  private static @Nullable Cell select(
      Cell whole, AlternateAccess.Inner step, List<AlternateAccess> rest) {
    if (step instanceof AlternateAccess.Inner.Component component) {
      int index =
          whole.type() instanceof TypeDescription.Structure structure
              ? structure.indexOf(component.value())
              : -1;
      return index < 0 ? null : apply(whole.part(index), rest);
    }
    long length =
        whole.type() instanceof TypeDescription.Array array ? array.numberOfElements() : 0;
    if (step instanceof AlternateAccess.Inner.Index index) {
      return index.value() < length ? apply(whole.part((int) index.value()), rest) : null;
    }
    long low = step instanceof AlternateAccess.Inner.IndexRange range ? range.lowIndex() : 0;
    long count =
        step instanceof AlternateAccess.Inner.IndexRange range && range.numberOfElements() > 0
            ? range.numberOfElements()
            : length - low;
    if (count <= 0 || low + count > length) {
      return null;
    }
    List<Cell> elements = new ArrayList<>();
    for (long i = low; i < low + count; i++) {
      Cell element = apply(whole.part((int) i), rest);
      if (element == null) {
        return null;
      }
      elements.add(element);
    }
    return Cell.gather(TypeDescription.Array.of(count, elements.get(0).type()), elements);
  }
}
