package io.mmsgateway.profile.iec61850;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.VariablePath;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A controllable data object, like {@code LD0/CSWI1.Pos}.
 *
 * @param name the variable under the constraint CO
 */
public record ControlName(ObjectName name) {
  private static final Pattern OBJECT =
      Pattern.compile("([^$]+)\\$CO\\$(.+?)(?:\\$(?:Oper|SBOw|SBO|Cancel))?");

  /**
   * With or without its constraint, in either spelling. Throws {@link IllegalArgumentException}.
   */
  public static ControlName parse(String text) {
    VariablePath path =
        Reference.flatten(
            Reference.parse(
                text.matches(".*(]|[$.]CO[$.].+)") ? text : text.replace('$', '.') + "[CO]"));
    ControlName name = path.steps().isEmpty() ? of(path.name()) : null;
    if (name == null) {
      throw new IllegalArgumentException("a control is named like LD0/CSWI1.Pos");
    }
    return name;
  }

  /** The control that a variable is, or is a service of; null for any other. */
  public static @Nullable ControlName of(ObjectName variable) {
    Matcher parts = OBJECT.matcher(variable.item());
    return variable instanceof ObjectName.DomainSpecific && parts.matches()
        ? new ControlName(variable.withItem(parts.group(1) + "$CO$" + parts.group(2)))
        : null;
  }

  public ObjectName service(String service) {
    return Reference.child(name, service);
  }

  /** The same data object under another constraint. */
  public ObjectName under(String constraint) {
    return name.withItem(name.item().replaceFirst("\\$CO\\$", "\\$" + constraint + "\\$"));
  }

  @Override
  public String toString() {
    return Reference.dotted(name.withItem(name.item().replaceFirst("\\$CO\\$", "\\$")));
  }
}
