package org.radioshed.internal.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.value.ColumnChoices;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.input.value.Numerals;
import org.radioshed.internal.input.value.Range;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.run.Problems;

/** A table's columns by their meaning. A value that cannot be read is added to the problems. */
public final class Columns {
  private static final Set<String> NO_VALUE =
      Set.of("", "-", "na", "n/a", "#n/a", "null", "none", "nan");

  /** Frequencies with no unit are taken as MHz only where no other unit makes sense. */
  private static final Range PLAINLY_MHZ = new Range(Measure.FREQUENCY, 100, 100_000);

  /** No transmitter has more megawatts, so a larger number under MW is in milliwatts. */
  private static final double MOST_MEGAWATTS = 5;

  private record Column(int index, String header, String unit, boolean chosen) {}

  public final Table table;
  public final Problems problems;
  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final Map<Field, UnitColumn> unitColumns = new EnumMap<>(Field.class);
  private final Map<Field, Degrees> degrees = new EnumMap<>(Field.class);
  private final Set<Field> lackingUnit = EnumSet.noneOf(Field.class);
  private final Numerals numerals;
  private final boolean coordinatesInFeet;

  public Columns(Table table, Set<Field> fields, Reading reading) {
    this.table = table;
    problems = new Problems(table.subject());
    for (Field field : EnumSet.copyOf(fields)) {
      Optional<ColumnChoices.Choice> choice =
          reading.columns().choice(field, table.subject(), table.columns());
      if (choice.isEmpty()) {
        find(field, reading.columns());
      } else if (!choice.get().column().isEmpty()) {
        String header = choice.get().column();
        use(field, table.columns().indexOf(header), choice.get().unit(), true);
      }
    }
    coordinatesInFeet =
        Crs.isInFeet(table.crs() != null || has(Field.LON) ? table.crs() : reading.inputCrs());
    numerals =
        table.numerals(
            columns.entrySet().stream()
                .filter(e -> e.getKey().isNumeric())
                .map(e -> e.getValue().index())
                .toList());
  }

  private void find(Field field, ColumnChoices choices) {
    int bestRank = Integer.MAX_VALUE;
    List<Integer> best = new ArrayList<>();
    String unit = "";
    for (int i = 0; i < table.columns().size(); i++) {
      String header = table.columns().get(i);
      Field.Match match = choices.isChosen(header) ? null : field.match(header);
      if (match != null && match.rank() < bestRank) {
        bestRank = match.rank();
        unit = match.unit();
        best.clear();
      }
      if (match != null && match.rank() == bestRank) {
        best.add(i);
      }
    }
    if (best.size() > 1) {
      problems.add(
          "the columns "
              + Messages.some(best.stream().map(table.columns()::get).toList())
              + " could each be "
              + field.column()
              + ". Remove one, or choose with fieldMap.");
    }
    if (!best.isEmpty()) {
      use(field, best.get(0), unit, false);
    }
  }

  private void use(Field field, int index, String unit, boolean chosen) {
    String header = table.columns().get(index);
    boolean measured =
        field.isNumeric() && !EnumSet.of(Field.LON, Field.LAT, Field.X, Field.Y).contains(field);
    boolean known = measured && field.range().measure().from(unit) != null;
    if (measured && !unit.isEmpty() && !known) {
      problems.add(
          "column "
              + Messages.shown(header)
              + " has the unit "
              + Messages.shown(unit)
              + ", which is not one for "
              + field.column()
              + ". If its values are in "
              + field.range().measure().unit()
              + ", set fieldMap to "
              + field.column()
              + "="
              + Messages.shown(header)
              + "; otherwise convert them.");
      lackingUnit.add(field);
    } else if (measured && !known) {
      UnitColumn.find(table, index, field.range().measure())
          .ifPresent(units -> unitColumns.put(field, units));
    } else if (field == Field.LON || field == Field.LAT) {
      degrees.put(field, new Degrees(table, index, field));
    }
    columns.put(field, new Column(index, header, known ? unit : "", chosen));
  }

  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  /** The column's place in the table, or -1. */
  public int index(Field field) {
    Column column = columns.get(field);
    return column == null ? -1 : column.index();
  }

  /** Whether the column's unit was stated in fieldMap, or the column has our own name. */
  public boolean isSettled(Field field) {
    Column column = columns.get(field);
    return column != null
        && (column.header().equals(field.column())
            || (column.chosen() && !column.unit().isEmpty()));
  }

  /** Whether fieldMap names the column. */
  public boolean isChosen(Field field) {
    Column column = columns.get(field);
    return column != null && column.chosen();
  }

  /** Reads a column in a unit that its values have shown. */
  public void assumeUnit(Field field, String unit) {
    columns.computeIfPresent(
        field, (key, column) -> new Column(column.index(), column.header(), unit, true));
  }

  /**
   * The number in a cell as it is written, with no unit applied and no problem added; NaN if it has
   * none.
   */
  public double written(Table.Row row, Field field) {
    String text = text(row, field);
    if (text == null) {
      return Double.NaN;
    } else if (degrees.containsKey(field)) {
      return degrees.get(field).read(row, text);
    }
    return row.get(index(field)) instanceof Number number
        ? number.doubleValue()
        : numerals.parse(text, field.range().measure(), number -> number);
  }

  /** Empty if the header states none. */
  public String unit(Field field) {
    Column column = columns.get(field);
    return column == null ? "" : column.unit();
  }

  /** The problem of a table that lacks a column, with the way out. */
  public void addMissing(String what, String otherwise) {
    problems.add(
        "there is no column for "
            + what
            + " among "
            + Messages.some(table.columns())
            + ". Name it with fieldMap"
            + otherwise
            + ".");
  }

  /** Null if the column or the value is missing. */
  public @Nullable String text(Table.Row row, Field field) {
    Object value = has(field) ? row.get(index(field)) : null;
    String text =
        value instanceof Double number ? Messages.shown(number) : Objects.toString(value, "");
    text = Numerals.trim(text);
    return text.isEmpty() || (field.isNumeric() && NO_VALUE.contains(text.toLowerCase(Locale.ROOT)))
        ? null
        : text;
  }

  /** Null if the column or the value is missing, and NaN if the value is a problem. */
  public @Nullable Double number(Table.Row row, Field field) {
    Column column = columns.get(field);
    String text = text(row, field);
    if (column == null || text == null) {
      return null;
    }
    Range range = field.range();
    boolean[] unitNeeded = {false};
    UnitColumn units = column.unit().isEmpty() ? unitColumns.get(field) : null;
    String unitText = units == null ? column.unit() : units.text(row);
    DoubleUnaryOperator stated = unitText.isEmpty() ? null : range.measure().from(unitText);
    if (units != null && !unitText.isEmpty() && stated == null) {
      problems.add(
          row.place()
              + ", column "
              + Messages.shown(units.header())
              + " is "
              + Messages.shown(unitText)
              + ", but a unit such as "
              + range.measure().unit()
              + " is expected. Or state one for all rows with fieldMap, such as "
              + field.column()
              + "="
              + Messages.shown(column.header())
              + ".");
      return Double.NaN;
    }
    DoubleUnaryOperator unit =
        stated != null
            ? stated
            : number -> {
              unitNeeded[0] = needsUnit(field, number);
              return number;
            };
    double value;
    Degrees angle = degrees.get(field);
    if (angle != null && !column.chosen() && angle.mayBePacked(text)) {
      addProblem(
          row,
          field,
          "a value such as 49 30 15 (or, for decimal degrees, "
              + field.column()
              + "="
              + Messages.shown(column.header())
              + " in fieldMap)");
      return Double.NaN;
    } else if (angle != null) {
      value = angle.read(row, text);
    } else if (row.get(column.index()) instanceof Number number) {
      value = unit.applyAsDouble(number.doubleValue());
    } else {
      value = numerals.parse(text, range.measure(), unit);
    }
    if (unitNeeded[0]
        || mayBeMegawatts(field, column, units == null ? text : text + unitText, value)) {
      addUnitNeeded(field, column, text, !unitNeeded[0]);
      return Double.NaN;
    } else if (!range.holds(value)) {
      addProblem(
          row,
          field,
          numerals.isAmbiguous(text)
              ? "a number without a comma that could mark either thousands or decimals"
              : range.describe()
                  + (field == Field.LAT && Math.abs(value) <= 180
                      ? " (are latitude and longitude swapped?)"
                      : ""));
      return Double.NaN;
    }
    return value;
  }

  /** Adds the problem that a cell holds something other than what is expected. */
  public void addProblem(Table.Row row, Field field, String expected) {
    addProblem(
        row,
        field,
        has(field) && row.get(index(field)) instanceof String written
            ? written
            : Objects.toString(text(row, field), ""),
        expected);
  }

  /** As above, for a value that may be a literal's. */
  public void addProblem(Table.Row row, Field field, String value, String expected) {
    Column column = columns.get(field);
    String where =
        column == null
            ? (table.columns().isEmpty() ? field.literal() : row.place() + ", " + field.column())
            : row.place() + ", column " + Messages.shown(column.header());
    String found = column == null && value.isEmpty() ? "missing" : Messages.shown(value);
    problems.add(where + " is " + found + ", but " + expected + " is expected.");
  }

  /** Says how the columns were understood, unless each has our own name. */
  public void report(Notices notices, boolean mentionOthers) {
    List<String> used = new ArrayList<>();
    Set<String> others = new LinkedHashSet<>(table.columns());
    // An indoor map reads this one itself.
    others.removeIf("floor"::equalsIgnoreCase);
    columns.forEach(
        (field, column) -> {
          others.remove(column.header());
          String header = Messages.shown(column.header());
          String unit =
              column.unit().isEmpty() ? "" : " (from " + Messages.shown(column.unit()) + ")";
          List<String> helpers = helpers(field);
          others.removeAll(helpers);
          used.add(
              (header.equals(field.column()) ? header : header + " as " + field.column() + unit)
                  + (helpers.isEmpty() ? "" : " (with " + Messages.some(helpers) + ")"));
        });
    if (!used.isEmpty()) {
      notices.note(
          table.subject()
              + ": using "
              + String.join(", ", used)
              + (mentionOthers && !others.isEmpty() ? "; not using " + Messages.some(others) : "")
              + ".");
    }
  }

  /** The other columns that say how a field's values are to be read. */
  private List<String> helpers(Field field) {
    if (degrees.containsKey(field)) {
      return degrees.get(field).neighbours().mapToObj(table.columns()::get).toList();
    }
    return unitColumns.containsKey(field) ? List.of(unitColumns.get(field).header()) : List.of();
  }

  /** Headers in capitals write milliwatts as MW, which is also the symbol of megawatts. */
  private static boolean mayBeMegawatts(Field field, Column column, String text, double valueDbm) {
    return field.range().measure() == Measure.POWER
        && valueDbm <= 10 * Math.log10(MOST_MEGAWATTS)
        && !column.chosen()
        && (text.endsWith("MW")
            || (column.unit().equalsIgnoreCase("mw") && column.header().matches(".*MW\\W*")));
  }

  /**
   * Watts and dBm cannot be told apart by their size, nor can GHz and low MHz, nor feet and metres.
   */
  private boolean needsUnit(Field field, double number) {
    return switch (field) {
      case POWER, EIRP, ERP -> number > 0;
      case FREQUENCY -> number > 0 && !PLAINLY_MHZ.holds(number);
      case HEIGHT, ALTITUDE -> number != 0 && coordinatesInFeet;
      default -> false;
    };
  }

  private void addUnitNeeded(Field field, Column column, String text, boolean megawatts) {
    if (!lackingUnit.add(field)) {
      return;
    }
    String header = Messages.shown(column.header());
    String name = field.column().replaceFirst("_.*", "_");

    Measure measure = field.range().measure();
    String doubt =
        measure == Measure.FREQUENCY
            ? "MHz or another unit"
            : measure == Measure.LENGTH ? "metres or, like the coordinates, feet" : "dBm or watts";
    String other =
        measure == Measure.FREQUENCY
            ? (text.matches("\\d{8,}.*") ? "hz" : text.matches("\\d{6,}.*") ? "khz" : "ghz")
            : measure == Measure.LENGTH ? "ft" : "w";
    problems.add(
        "column "
            + header
            + (megawatts
                ? " has MW, which could be milliwatts or megawatts. Write mW or megawatts, or set fieldMap to "
                    + name
                    + "mw="
                    + header
                    + " or "
                    + name
                    + "megawatts="
                    + header
                : " states no unit, so "
                    + Messages.shown(text)
                    + " could be "
                    + doubt
                    + ". Put the unit in the header, or set fieldMap to "
                    + field.column()
                    + "="
                    + header
                    + " or "
                    + name
                    + other
                    + "="
                    + header)
            + ".");
  }
}
