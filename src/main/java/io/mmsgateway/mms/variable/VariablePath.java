package io.mmsgateway.mms.variable;

import static java.util.stream.Collectors.joining;

import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import io.mmsgateway.mms.data.TypeSpecification;
import io.mmsgateway.mms.data.ValueJson;
import io.mmsgateway.mms.variable.AlternateAccess.Inner;
import io.mmsgateway.mms.variable.AlternateAccess.Last;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named variable or one part of it, like {@code Oven/Zones[2].setpoint}. */
public record VariablePath(ObjectName name, List<Step> steps) {
  private static final Pattern STEP =
      Pattern.compile("\\.([^.\\[\\]]+)|\\[([0-9]{1,9})(?:\\.\\.([0-9]{1,9}))?]");

  public VariablePath {
    steps = List.copyOf(steps);
  }

  public static VariablePath of(ObjectName name) {
    return new VariablePath(name, List.of());
  }

  /** Throws {@link IllegalArgumentException} with the reason. */
  public static VariablePath parse(String text) {
    int at = text.indexOf('/') + 1;
    while (at < text.length() && ".[]".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    ObjectName name = ObjectName.parse(text.substring(0, at));
    List<Step> steps = new ArrayList<>();
    while (at < text.length()) {
      Matcher step = STEP.matcher(text).region(at, text.length());
      if (!step.lookingAt()) {
        throw new IllegalArgumentException(
            "expected .component, [index] or [first..last] at character " + (at + 1));
      }
      if (steps.size() == Data.MAX_NESTING) {
        throw new IllegalArgumentException(
            "a name goes at most " + Data.MAX_NESTING + " levels deep");
      }
      steps.add(step(step));
      at = step.end();
    }
    return new VariablePath(name, steps);
  }

  /** The path of a listed variable; null for one without a name, or that selects several parts. */
  public static @Nullable VariablePath of(ListedVariable listed) {
    if (!(listed.variableSpecification() instanceof VariableSpecification.ByName named)) {
      return null;
    }
    List<Step> steps = new ArrayList<>();
    List<AlternateAccess> level = listed.alternateAccess();
    while (level != null && !level.isEmpty()) {
      if (level.size() != 1 || !(level.get(0) instanceof AlternateAccess.Unnamed unnamed)) {
        return null;
      }
      Step step;
      if (unnamed.value() instanceof AlternateAccess.SelectAlternateAccess deeper) {
        step = step(deeper.accessSelection());
        level = deeper.alternateAccess();
      } else {
        step = step(((AlternateAccess.SelectAccess) unnamed.value()).value());
        level = null;
      }
      if (step == null) {
        return null;
      }
      steps.add(step);
    }
    return new VariablePath(named.value(), steps);
  }

  public VariablePath then(Step step) {
    return new VariablePath(name, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  public ListedVariable toListed() {
    List<AlternateAccess> access = null;
    for (int i = steps.size() - 1; i >= 0; i--) {
      access =
          List.of(
              new AlternateAccess.Unnamed(
                  access == null
                      ? new AlternateAccess.SelectAccess(last(steps.get(i)))
                      : new AlternateAccess.SelectAlternateAccess(inner(steps.get(i)), access)));
    }
    return new ListedVariable(new VariableSpecification.ByName(name), access);
  }

  /**
   * The type of this part, given that of the whole. Throws {@link MmsException} if it has none
   * such.
   */
  public TypeDescription select(TypeDescription whole) {
    return select(whole, 0);
  }

  @Override
  public String toString() {
    return steps.isEmpty()
        ? name.toString()
        : name + steps.stream().map(Step::toString).collect(joining());
  }

  private TypeDescription select(@Nullable TypeDescription type, int at) {
    if (type == null) {
      throw TypeSpecification.undescribed(upTo(at));
    }
    if (at == steps.size()) {
      return type;
    }
    Step step = steps.get(at);
    if (type instanceof TypeDescription.Structure structure
        && step instanceof Step.Component component
        && structure.indexOf(component.name()) >= 0) {
      return select(ValueJson.partType(type, structure.indexOf(component.name())), at + 1);
    }
    if (type instanceof TypeDescription.Array array) {
      if (step instanceof Step.Index index && index.index() < array.numberOfElements()) {
        return select(array.elementType().description(), at + 1);
      }
      if (step instanceof Step.Slice slice
          && slice.low() + slice.count() <= array.numberOfElements()) {
        return TypeDescription.Array.of(
            slice.count(), select(array.elementType().description(), at + 1));
      }
    }
    String size =
        type instanceof TypeDescription.Array array
            ? "; it has " + array.numberOfElements() + " elements, from 0"
            : "";
    throw new MmsException(
        MmsException.Kind.NOT_FOUND,
        MmsException.NON_EXISTENT,
        upTo(at) + " has no part " + step + size);
  }

  private VariablePath upTo(int count) {
    return new VariablePath(name, steps.subList(0, count));
  }

  private static Step step(Matcher match) {
    if (match.group(1) != null) {
      return new Step.Component(ObjectName.identifier(match.group(1)));
    }
    long low = Long.parseLong(match.group(2));
    if (match.group(3) == null) {
      return new Step.Index(low);
    }
    long high = Long.parseLong(match.group(3));
    if (high < low) {
      throw new IllegalArgumentException("the range " + match.group() + " ends before it starts");
    }
    return new Step.Slice(low, high - low + 1);
  }

  /** Null for all elements, which a range of none also means. */
  private static @Nullable Step step(Inner selection) {
    if (selection instanceof Inner.IndexRange range) {
      return range.numberOfElements() == 0
          ? null
          : new Step.Slice(range.lowIndex(), range.numberOfElements());
    }
    if (selection instanceof Inner.Index index) {
      return new Step.Index(index.value());
    }
    return selection instanceof Inner.Component component
        ? new Step.Component(component.value())
        : null;
  }

  private static @Nullable Step step(Last selection) {
    return step(selection.asInner());
  }

  private static Inner inner(Step step) {
    return last(step).asInner();
  }

  private static Last last(Step step) {
    if (step instanceof Step.Slice slice) {
      return new Last.IndexRange(slice.low(), slice.count());
    }
    return step instanceof Step.Index index
        ? new Last.Index(index.index())
        : new Last.Component(((Step.Component) step).name());
  }
}
