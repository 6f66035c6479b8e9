package io.mmsgateway.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.mms.asn1.Spelling;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Drafts devices and their polls from a CSV tag list. */
public final class TagImport {
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "on", "w", "rw", "readwrite", "ja", "wahr", "oui", "vrai");
  private static final Set<String> NO =
      Set.of(
          "",
          "no",
          "n",
          "false",
          "0",
          "off",
          "r",
          "ro",
          "read",
          "readonly",
          "nein",
          "falsch",
          "non",
          "faux");

  private record Poll(Duration every, BigDecimal deadband, Set<String> variables) {}

  /** What the rows of one device have said so far. */
  private static final class Listed {
    final Map<String, Poll> polls = new LinkedHashMap<>();
    final Map<String, Boolean> writable = new LinkedHashMap<>();
    @Nullable String host;
    @Nullable Integer port;
  }

  private final Sheet sheet;
  private final String source;
  private final Set<Sheet.Column> filled = EnumSet.noneOf(Sheet.Column.class);
  private final Draft draft = new Draft();
  private final Map<String, Listed> devices = new LinkedHashMap<>();

  private TagImport(Sheet sheet, String source) {
    this.sheet = sheet;
    this.source = source;
  }

  /**
   * Throws {@link ConfigException} with every faulty row.
   *
   * @param name picks a device, or names the only one where the list names none
   * @param host replaces every address; its port may be 0 for the list's
   */
  public static Draft of(Path file, @Nullable String name, DeviceConfig.@Nullable Address host) {
    Faults faults = new Faults(file.toString());
    TagImport work = new TagImport(Sheet.read(ConfigText.read(file), faults), file.toString());
    String device = requireNonNullElse(name, "device-1");
    boolean named =
        work.sheet.rows.stream().anyMatch(row -> !row.get(Sheet.Column.DEVICE).isEmpty());
    boolean begun = false;
    for (Sheet.Row row : work.sheet.rows) {
      // Merged cells are saved with their text in the first row.
      begun |= !row.get(Sheet.Column.DEVICE).isEmpty();
      device = row.get(Sheet.Column.DEVICE).isEmpty() ? device : row.get(Sheet.Column.DEVICE);
      try {
        if (named && !begun) {
          throw new IllegalArgumentException("device: is empty");
        }
        work.take(row, device);
      } catch (IllegalArgumentException e) {
        faults.add(row.number(), String.valueOf(e.getMessage()));
      }
    }
    faults.throwIfAny();
    if (name != null && !work.devices.isEmpty() && !work.devices.containsKey(name)) {
      throw new ConfigException(
          List.of(
              file
                  + " has no device named "
                  + name
                  + "; it has "
                  + StringUtils.abbreviate(String.join(", ", work.devices.keySet()), 500)));
    }
    if (work.devices.isEmpty()) {
      throw new ConfigException(List.of(file + ": there is no row of a variable under the header"));
    }
    if (!work.sheet.ignored.isEmpty()) {
      work.draft.warn(
          "these columns are not used: "
              + String.join(", ", work.sheet.ignored).replaceAll("\\p{Cc}", " "));
    }
    work.devices.entrySet().stream()
        .filter(entry -> name == null || entry.getKey().equals(name))
        .forEach(entry -> work.draft(entry.getKey(), entry.getValue(), host));
    return work.draft;
  }

  private void take(Sheet.Row row, String name) {
    Listed device = devices.computeIfAbsent(name, unused -> new Listed());
    DeviceConfig.Address address =
        cell(row, Sheet.Column.HOST, text -> DeviceConfig.Address.parse(text, 0));
    Integer port =
        cell(
            row,
            Sheet.Column.PORT,
            text -> Scalars.integer(text.replaceFirst("[.,]00?$", ""), 1, 65_535));
    device.host = agreed("host", device.host, address == null ? null : address.host());
    device.port =
        agreed(
            "port",
            agreed("port", device.port, port),
            address == null || address.port() == 0 ? null : address.port());
    String variable = cell(row, Sheet.Column.VARIABLE, text -> variable(text, row));
    if (variable == null) {
      if (Stream.of(Sheet.Column.EVERY, Sheet.Column.DEADBAND, Sheet.Column.WRITABLE)
          .anyMatch(column -> !row.get(column).isEmpty())) {
        throw new IllegalArgumentException("variable: is empty");
      }
      draft.warn(source + ":" + row.number() + ": the row names no variable");
      return;
    }
    Duration every =
        requireNonNullElse(cell(row, Sheet.Column.EVERY, this::period), Duration.ofSeconds(1));
    BigDecimal deadband =
        requireNonNullElse(
                cell(row, Sheet.Column.DEADBAND, text -> Scalars.deadband(decimal(text))),
                BigDecimal.ZERO)
            .stripTrailingZeros();
    boolean writable = Boolean.TRUE.equals(cell(row, Sheet.Column.WRITABLE, TagImport::truth));
    device.writable.put(
        variable, requireNonNull(agreed("writable", device.writable.get(variable), writable)));
    String group = row.get(Sheet.Column.POLL);
    String rate =
        "every-"
            + TagList.text(every)
            + (deadband.signum() == 0 ? "" : "-deadband-" + deadband.toPlainString());
    Poll first = device.polls.get(group);
    String key =
        group.isEmpty()
            ? rate
            : first == null
                    || (first.every().equals(every) && first.deadband().compareTo(deadband) == 0)
                ? group
                : group + "-" + rate;
    if (!device
        .polls
        .computeIfAbsent(key, unused -> new Poll(every, deadband, new LinkedHashSet<>()))
        .variables()
        .add(variable)) {
      draft.warn(source + ":" + row.number() + ": " + variable + " is listed again");
    }
  }

  private void draft(String name, Listed listed, DeviceConfig.@Nullable Address forced) {
    String host = forced == null ? listed.host : forced.host();
    int port =
        forced != null && forced.port() != 0
            ? forced.port()
            : requireNonNullElse(listed.port, DeviceConfig.DEFAULT_PORT);
    Map<String, Object> device =
        draft.add(name, host == null ? null : new DeviceConfig.Address(host, port));
    List<String> writable =
        listed.writable.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .toList();
    if (!writable.isEmpty()) {
      device.put("writable", writable);
    }
    Map<String, Object> polls = new LinkedHashMap<>();
    listed.polls.forEach(
        (key, poll) -> {
          Map<String, Object> keys =
              new LinkedHashMap<>(Map.of("every", TagList.text(poll.every())));
          if (poll.deadband().signum() != 0) {
            keys.put(
                "deadband",
                poll.deadband().scale() > 0 ? poll.deadband() : poll.deadband().toBigInteger());
          }
          keys.put("variables", List.copyOf(poll.variables()));
          polls.put(key, keys);
        });
    device.put("polls", polls);
  }

  private String variable(String text, Sheet.Row row) {
    if (text.matches("[0-9.:#]+")) {
      throw new IllegalArgumentException(
          "this is a number or an address; name the column that has the variables variable");
    }
    // An empty cell may be a merged one, or may mean no domain.
    boolean whole = text.contains("/") || text.startsWith("@");
    for (Sheet.Column column :
        List.of(Sheet.Column.DOMAIN, Sheet.Column.NODE, Sheet.Column.CONSTRAINT)) {
      if (!row.get(column).isEmpty()) {
        filled.add(column);
      } else if (filled.contains(column) && !whole) {
        throw new IllegalArgumentException(
            "its "
                + Spelling.of(column)
                + " is empty, as in a merged cell; fill it in, or write - for none");
      }
    }
    Function<Sheet.Column, String> part =
        column -> row.get(column).equals("-") ? "" : row.get(column);
    BiFunction<Sheet.Column, String, String> before =
        (column, mark) -> whole || part.apply(column).isEmpty() ? "" : part.apply(column) + mark;
    String constraint = part.apply(Sheet.Column.CONSTRAINT).toUpperCase(Locale.ROOT);
    String name =
        before.apply(Sheet.Column.DOMAIN, "/")
            + before.apply(Sheet.Column.NODE, ".")
            + text
            + (constraint.isEmpty() || text.contains("$") || text.endsWith("[" + constraint + "]")
                ? ""
                : "[" + constraint + "]");
    // Such a cell is a note, a pattern or a row split at the wrong place; and beyond ASCII the code
    // page is a guess.
    if (!name.matches("[!-~&&[^*,;\"|]]+")) {
      throw new IllegalArgumentException(
          "a name is printable ASCII, with no space, quote, *, | or separator");
    }
    return Variable.parse(name).spelling();
  }

  private Duration period(String text) {
    Matcher clock =
        Pattern.compile("([0-9]{1,2}):([0-9]{2}):([0-9]{2}(?:[.,][0-9]{1,3})?)").matcher(text);
    if (clock.matches()) {
      return Scalars.duration(
          new BigDecimal(clock.group(3).replace(',', '.'))
                  .add(
                      BigDecimal.valueOf(
                          Integer.parseInt(clock.group(1)) * 3600L
                              + Integer.parseInt(clock.group(2)) * 60L))
              + "s");
    }
    Matcher parts = Pattern.compile("([0-9.,]+) *([A-Za-z]*)").matcher(text);
    if (parts.matches() && parts.group(2).isEmpty() && sheet.unit.isEmpty()) {
      throw new IllegalArgumentException(
          "give the unit, like 500ms or 2s, or put it in the header, like every (ms)");
    }
    return Scalars.duration(
        parts.matches()
            ? decimal(parts.group(1))
                + (parts.group(2).isEmpty()
                    ? sheet.unit
                    : parts.group(2).replaceFirst("(?i)^sec(onds?)?$", "s"))
            : text);
  }

  /**
   * Where commas separate cells, a dot is the decimal mark. Otherwise 1,500 and 1.500 can each be
   * read in two ways.
   */
  private String decimal(String text) {
    if (text.matches("[1-9][0-9]{0,2}" + (sheet.separator == ',' ? "," : "[.,]") + "[0-9]{3}")) {
      throw new IllegalArgumentException(
          "this may have a decimal mark or a thousands separator; write it with no separator, or with more or fewer decimals");
    }
    return text.replace(',', '.');
  }

  private static boolean truth(String text) {
    String word = text.toLowerCase(Locale.ROOT).replaceAll("[ /_-]", "");
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new IllegalArgumentException("expected yes or no");
    }
    return YES.contains(word);
  }

  private static <T> @Nullable T agreed(String what, @Nullable T before, @Nullable T now) {
    if (before != null && now != null && !before.equals(now)) {
      throw new IllegalArgumentException(what + ": is " + now + " here, but " + before + " before");
    }
    return now == null ? before : now;
  }

  /** Null for an empty one. */
  private static <T> @Nullable T cell(
      Sheet.Row row, Sheet.Column column, Function<String, T> parser) {
    String text = row.get(column);
    try {
      return text.isEmpty() ? null : parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Spelling.of(column)
              + ": "
              + e.getMessage()
              + " (found \""
              + StringUtils.abbreviate(text.replaceAll("\\p{Cc}", "?"), 100)
              + "\")",
          e);
    }
  }
}
