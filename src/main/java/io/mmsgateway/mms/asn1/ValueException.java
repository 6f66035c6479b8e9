package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** JSON that does not fit a type, or a device's value that has no meaning. */
public final class ValueException extends RuntimeException {
  private static final int SHOWN = 60;
  private static final String PASSWORD = "password";

  private final String path;
  private final String fault;

  public ValueException(String fault) {
    this("", fault);
  }

  private ValueException(String path, String fault) {
    super(null, null, false, false);
    this.path = path;
    this.fault = fault;
  }

  public static ValueException expected(String what, JsonNode found) {
    String text = found.findValue(PASSWORD) == null ? found.toString() : "this";
    return new ValueException(
        "expected "
            + what
            + ", not "
            + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text));
  }

  /** Runs {@code step} on a named part, and puts the name before the path of what it throws. */
  public static <T> T within(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (ValueException e) {
      throw e.within(name);
    }
  }

  public ValueException within(String name) {
    return new ValueException(
        path.isEmpty() || path.startsWith("[") ? name + path : name + "." + path,
        // The message may come to a log.
        name.equals(PASSWORD) ? StringUtils.substringBefore(fault, ", not ") : fault);
  }

  public ValueException within(int index) {
    return within("[" + index + "]");
  }

  /** Where the bad part is, like {@code zones[2].setpoint}; empty for the whole. */
  public String path() {
    return path;
  }

  @Override
  public String getMessage() {
    return path.isEmpty() ? fault : path + ": " + fault;
  }
}
