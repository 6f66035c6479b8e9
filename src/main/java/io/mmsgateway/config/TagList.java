package io.mmsgateway.config;

import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A device's variables as CSV, in the form that {@link TagImport} reads. */
public final class TagList {
  private TagList() {}

  /** The variables that are polled, and then the others. */
  public static String of(DeviceConfig device, List<VariablePath> others) {
    StringBuilder text = new StringBuilder();
    Set<VariablePath> listed = new HashSet<>();
    try (CSVPrinter rows = new CSVPrinter(text, CSVFormat.RFC4180)) {
      rows.printRecord(
          "device", "host", "port", "variable", "poll", "every", "deadband", "writable");
      for (DeviceConfig.Poll poll : device.polls()) {
        for (Variable variable : poll.variables()) {
          listed.add(variable.path());
          rows.printRecord(row(device, variable, poll));
        }
      }
      for (VariablePath path : others) {
        if (listed.add(path)) {
          rows.printRecord(row(device, new Variable(Reference.spell(path), path), null));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
  public static String cell(String text) {
    return text.matches("(?s)[\\t\\r\\n'].*|\\s*[=+\\-@].*") ? "'" + text : text;
  }

  static String text(Duration time) {
    return time.toMillis() % 1000 == 0 ? time.toSeconds() + "s" : time.toMillis() + "ms";
  }

  private static List<Object> row(
      DeviceConfig device, Variable variable, DeviceConfig.@Nullable Poll poll) {
    return List.of(
        device.id(),
        device.dialer().host(),
        device.dialer().port(),
        cell(variable.spelling()),
        poll == null ? "" : cell(poll.name()),
        poll == null ? "" : text(poll.every()),
        poll == null || poll.deadband().signum() == 0 ? "" : poll.deadband().toPlainString(),
        device.writable().allows(variable.path()) ? "yes" : "no");
  }
}
