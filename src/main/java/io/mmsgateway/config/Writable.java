package io.mmsgateway.config;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.ControlName;
import io.mmsgateway.profile.iec61850.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What may be changed on a device: nothing, everything, or the variables that patterns name. */
public final class Writable {
  private final boolean everything;
  private final List<Glob> patterns;

  private Writable(boolean everything, List<Glob> patterns) {
    this.everything = everything;
    this.patterns = patterns;
  }

  static Writable of(Setting setting) {
    Boolean all = setting.isPresent() ? setting.asBoolean() : Boolean.FALSE;
    return all != null
        ? new Writable(all, List.of())
        : new Writable(
            false,
            setting.items().stream()
                .flatMap(item -> item.parsed(Writable::pattern).stream())
                .toList());
  }

  public boolean allowsEverything() {
    return everything;
  }

  public boolean allowsNothing() {
    return !everything && patterns.isEmpty();
  }

  /** Whether a pattern names this variable, or one that it is a part of. */
  public boolean allows(VariablePath path) {
    VariablePath flat = Reference.flatten(path);
    List<String> wholes = new ArrayList<>();
    for (int steps = 0; steps <= flat.steps().size(); steps++) {
      wholes.add(new VariablePath(flat.name(), flat.steps().subList(0, steps)).toString());
    }
    // Only under IEC 61850 does a $ make one variable a part of another.
    for (ObjectName name = flat.name(); Reference.isFlat(name); ) {
      name = name.withItem(name.item().substring(0, name.item().lastIndexOf('$')));
      wholes.add(name.toString());
    }
    wholes.add(Reference.spell(flat));
    wholes.add(path.toString());
    return everything
        || patterns.stream()
            .anyMatch(
                pattern -> pattern.isLiteral() && covers(VariablePath.parse(pattern.start()), flat))
        || patterns.stream().anyMatch(pattern -> wholes.stream().anyMatch(pattern::matches));
  }

  /** By the data object's own name, or by its variable under CO. */
  public boolean allows(ControlName control) {
    return allows(VariablePath.of(control.service("Oper")))
        || patterns.stream().anyMatch(pattern -> pattern.matches(control.toString()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Writable that
        && everything == that.everything
        && patterns.equals(that.patterns);
  }

  @Override
  public int hashCode() {
    return Objects.hash(everything, patterns);
  }

  private static Glob pattern(String text) {
    if (text.matches("(?i)true|false")) {
      throw new IllegalArgumentException("write it without the brackets of a list");
    }
    VariablePath path = Variable.parse(text.replace("[*]", "[0]")).path();
    return Glob.of(text.contains("*") ? text : Reference.flatten(path).toString());
  }

  /**
   * Whether each step of {@code allowed} takes in the same step of {@code path}, as a range does
   * its elements.
   */
  private static boolean covers(VariablePath allowed, VariablePath path) {
    return allowed.name().equals(path.name())
        && allowed.steps().size() <= path.steps().size()
        && IntStream.range(0, allowed.steps().size())
            .allMatch(i -> allowed.steps().get(i).contains(path.steps().get(i)));
  }
}
