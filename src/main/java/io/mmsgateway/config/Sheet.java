package io.mmsgateway.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as a spreadsheet saves it: any usual separator, with titles and blank rows around the
 * header.
 */
final class Sheet {
  private static final int ROWS_BEFORE_HEADER = 50;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?:[(\\[][^(\\[]*[)\\]]|%|[ _/-](?:ms|msec|milliseconds|s|sec|seconds|min|minutes|h|hours|percent))$");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("\\A\"?sep=(.)\"?[,;\\t]*(?=\\R)");

  /** What a column can be called, the clearest name first. */
  enum Column {
    VARIABLE(
        "variable variablename variables mmsvariable mmsname reference objectreference address mmsaddress tagaddress item itemid path tag tags tagname name point object"),
    DOMAIN("domain domainid logicaldevice"),
    NODE("ln logicalnode"),
    CONSTRAINT("fc constraint functionalconstraint"),
    DEVICE("device devicename deviceid ied iedname vmd"),
    HOST("host hostname ip ipaddress"),
    PORT("port"),
    POLL("poll pollgroup group"),
    EVERY("every interval pollinterval period pollperiod scanrate pollrate rate cycle"),
    DEADBAND("deadband"),
    WRITABLE("writable writeable write access");

    private final String names;

    Column(String names) {
      this.names = names;
    }
  }

  /** {@code number} is as the spreadsheet shows it. */
  record Row(int number, Map<Column, String> cells) {
    String get(Column column) {
      return cells.getOrDefault(column, "");
    }
  }

  final char separator;
  final List<Row> rows = new ArrayList<>();
  final List<String> ignored = new ArrayList<>();

  /** The unit that the header gives for the period, or empty. */
  String unit = "";

  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private List<String> header = List.of();
  private int headerRow;

  private Sheet(char separator) {
    this.separator = separator;
  }

  /** Throws {@link ConfigException} if there is no table in it. */
  static Sheet read(String given, Faults faults) {
    Matcher declared = SEPARATOR_LINE.matcher(given);
    String separators = declared.find() ? declared.group(1) : ",;\t|";
    String text = declared.replaceFirst("");
    Sheet sheet =
        separators
            .chars()
            .mapToObj(separator -> new Sheet((char) separator).findHeader(text))
            .reduce(
                (best, next) ->
                    next.columns.size() > best.columns.size()
                            || (next.columns.size() == best.columns.size()
                                && next.header.size() > best.header.size())
                        ? next
                        : best)
            .orElseThrow();
    if (sheet.columns.isEmpty()) {
      faults.add(1, "no header row names a column variable (or tag, name, address, reference)");
    } else {
      sheet.readRows(text, faults);
    }
    faults.throwIfAny();
    return sheet;
  }

  /** A title may be one of the names too, so the row that has the most of them wins. */
  private Sheet findHeader(String text) {
    scan(
        text,
        ROWS_BEFORE_HEADER,
        (cells, number) -> {
          List<String> names =
              cells.stream().map(cell -> plain(UNIT.matcher(cell).replaceFirst(""))).toList();
          Map<Column, Integer> found = new EnumMap<>(Column.class);
          for (Column column : Column.values()) {
            Arrays.stream(column.names.split(" ", -1))
                .map(names::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .ifPresent(index -> found.put(column, index));
          }
          if (found.containsKey(Column.VARIABLE) && found.size() > columns.size()) {
            columns.clear();
            columns.putAll(found);
            header = cells;
            headerRow = number;
          }
        });
    return this;
  }

  private void readRows(String text, Faults faults) {
    for (int i = 0; i < header.size(); i++) {
      int position = i;
      if (!columns.containsValue(i) && !header.get(i).isEmpty()) {
        ignored.add(header.get(i));
        if (columns.values().stream()
            .anyMatch(used -> plain(header.get(used)).equals(plain(header.get(position))))) {
          faults.add(headerRow, "two columns are named " + header.get(i));
        }
      }
    }
    unit =
        unitOf(Column.EVERY)
            .replaceFirst("^(millisecond|msec)s?$", "ms")
            .replaceFirst("^(second|sec)s?$", "s")
            .replaceFirst("^minutes?$", "min")
            .replaceFirst("^hours?$", "h");
    if (unitOf(Column.DEADBAND).matches(".*(%|percent).*")) {
      faults.add(headerRow, "a deadband is an absolute amount, not a percentage");
    }
    int named =
        IntStream.range(0, header.size()).filter(i -> !header.get(i).isEmpty()).max().orElse(0) + 1;
    int broken =
        scan(
            text,
            Integer.MAX_VALUE,
            (cells, number) -> {
              if (number <= headerRow
                  || cells.equals(header)
                  || cells.stream().allMatch(String::isEmpty)
                  || isComment(cells)) {
                return;
              }
              if (cells.stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
                faults.add(
                    number,
                    "the row has more cells than the header; put quotes around a cell that has "
                        + (separator == '\t' ? "a tab" : separator)
                        + " in it");
                return;
              }
              Map<Column, String> row = new EnumMap<>(Column.class);
              columns.forEach(
                  (column, index) -> row.put(column, index < cells.size() ? cells.get(index) : ""));
              rows.add(new Row(number, row));
            });
    if (broken > 0) {
      faults.add(broken, "a quote is not closed, or text follows a closing quote");
    }
  }

  /** A row's number can start with # too. */
  private boolean isComment(List<String> cells) {
    int variable = requireNonNull(columns.get(Column.VARIABLE));
    return cells.get(0).startsWith("#")
        && (columns.containsValue(0) || variable >= cells.size() || cells.get(variable).isEmpty());
  }

  /** Gives the number of the row that cannot be read, or 0. */
  private int scan(String text, int most, ObjIntConsumer<List<String>> taker) {
    int number = 0;
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get())) {
      for (Iterator<CSVRecord> records = parser.iterator(); number < most && records.hasNext(); ) {
        taker.accept(records.next().stream().map(Sheet::trimmed).toList(), ++number);
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      return number + 1;
    }
  }

  /** An apostrophe, or ="…", is how a spreadsheet is told to keep a cell as text. */
  private static String trimmed(String cell) {
    return cell.replaceAll("\\p{Cf}", "")
        .replaceAll("\\h", " ")
        .strip()
        .replaceFirst("^'", "")
        .replaceFirst("^=\"(.*)\"$", "$1");
  }

  private String unitOf(Column column) {
    Matcher found =
        UNIT.matcher(columns.containsKey(column) ? header.get(columns.get(column)) : "");
    return found.find() ? found.group().replaceAll("[^\\p{L}%]", "").toLowerCase(Locale.ROOT) : "";
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
