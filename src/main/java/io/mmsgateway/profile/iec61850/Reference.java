package io.mmsgateway.profile.iec61850;

import static java.util.stream.Collectors.joining;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.Step;
import io.mmsgateway.mms.variable.VariablePath;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The dotted spelling of IEC 61850: {@code LD0/MMXU1.TotW.mag.f[MX]} for {@code
 * LD0/MMXU1$MX$TotW$mag$f}.
 */
public final class Reference {
  /** Possessive: backtracking over a long name that does not match would take seconds. */
  private static final Pattern DOTTED =
      Pattern.compile("([^/]++/[^.\\[(]++)([^\\[(]*+)(.*)\\[([A-Z]{2})]");

  private static final Pattern FLAT = Pattern.compile("([^$]+)\\$([A-Z]{2})((?:\\$.+)?)");

  private static final Pattern CONTROL_BLOCK = Pattern.compile("[^$]+\\$(BR|RP)\\$[^$]+");

  private Reference() {}

  /** Reads a variable in either spelling, or throws {@link IllegalArgumentException}. */
  public static VariablePath parse(String text) {
    Matcher dotted = text.endsWith("]") ? DOTTED.matcher(text) : null;
    if (dotted == null || !dotted.matches()) {
      return VariablePath.parse(text);
    }
    if (dotted.group(2).endsWith(".") || dotted.group(2).contains("..")) {
      throw new IllegalArgumentException("a part between dots is empty");
    }
    // The flat name ends at the first array; the rest is alternate access.
    String parts = dotted.group(3).replace('(', '[').replace(')', ']');
    return VariablePath.parse(
        dotted.group(1) + "$" + dotted.group(4) + dotted.group(2).replace('.', '$') + parts);
  }

  /** The dotted spelling where there is one, else the plain. */
  public static String spell(VariablePath path) {
    Matcher flat = FLAT.matcher(path.name().item());
    if (!(path.name() instanceof ObjectName.DomainSpecific name) || !flat.matches()) {
      return path.toString();
    }
    String dotted =
        name.domain()
            + "/"
            + flat.group(1)
            + flat.group(3).replace('$', '.')
            + path.steps().stream().map(Step::toString).collect(joining())
            + "["
            + flat.group(2)
            + "]";
    // A name may hold the very characters that the dotted spelling is made of.
    try {
      return parse(dotted).equals(path) ? dotted : path.toString();
    } catch (IllegalArgumentException e) {
      return path.toString();
    }
  }

  /** Whether the name has the form LN$FC$…, whose components are variables too. */
  public static boolean isFlat(ObjectName name) {
    return name instanceof ObjectName.DomainSpecific && FLAT.matcher(name.item()).matches();
  }

  /** The variable that a component of {@code parent} also is. */
  public static ObjectName child(ObjectName parent, String component) {
    return parent.withItem(parent.item() + "$" + component);
  }

  /**
   * The same part, with leading components moved into a flat name, so that spellings compare equal.
   */
  public static VariablePath flatten(VariablePath path) {
    ObjectName name = path.name();
    int moved = 0;
    while (moved < path.steps().size()
        && path.steps().get(moved) instanceof Step.Component component
        && isFlat(child(name, component.name()))) {
      name = child(name, component.name());
      moved++;
    }
    return new VariablePath(name, path.steps().subList(moved, path.steps().size()));
  }

  /**
   * Reads the name of a report control block, or throws {@link IllegalArgumentException}: {@code
   * LD0/LLN0.BR.brcb}, {@code LD0/LLN0$BR$brcb} or {@code LD0/LLN0.brcb[BR]}.
   */
  public static ObjectName controlBlock(String text) {
    VariablePath path = flatten(parse(text));
    if (!path.steps().isEmpty() || !isControlBlock(path.name())) {
      throw new IllegalArgumentException(
          "a report control block is named like LD0/LLN0.BR.brcbEvents, or with RP if it is unbuffered");
    }
    return path.name();
  }

  /** Whether a block is the one that is named, or one of its indexed instances. */
  public static boolean isInstance(ObjectName block, ObjectName name) {
    return block.equals(name)
        || block.toString().replaceFirst("[0-9]{2}$", "").equals(name.toString());
  }

  public static boolean isControlBlock(ObjectName name) {
    return name instanceof ObjectName.DomainSpecific
        && CONTROL_BLOCK.matcher(name.item()).matches();
  }

  /**
   * Reads the name of a data set or a log, with a dot or a $, or throws {@link
   * IllegalArgumentException}.
   */
  public static ObjectName object(String text) {
    ObjectName name = ObjectName.parse(text);
    return name instanceof ObjectName.DomainSpecific
        ? name.withItem(name.item().replace('.', '$'))
        : name;
  }

  /** The name of a data set, a log or a control block, like {@code LD0/LLN0.Events}. */
  public static String dotted(ObjectName name) {
    return (name instanceof ObjectName.DomainSpecific
            ? name.withItem(name.item().replace('$', '.'))
            : name)
        .toString();
  }

  /** A reference as a device gives it; null where it is empty or no name. */
  public static @Nullable ObjectName dataSet(String text) {
    try {
      return object(text.startsWith("/") ? text.substring(1) : text);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
