package org.radioshed.internal.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.OtherFormats;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.value.ColumnChoices;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.input.value.Numerals;
import org.radioshed.internal.run.Limits;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Problems;

/**
 * Makes a table of the rows of a CSV file or a worksheet. The header is the row that shows the most
 * known column names, so a title may stand above it. Units may stand below it, and notes and totals
 * among the rows.
 */
final class SheetRows {
  static final int HEADER_WITHIN_ROWS = 30;

  private static final int LONGEST_UNIT = 12;

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt|somme|suma|razem|toplam|итого|всего|合计|合計|count|average|avg|mean|mittelwert|moyenne|min|max)[:.]?");

  /** The label of a remark or of totals, with more words after it. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?ius)((grand |sub)?totals?\\b(?= ?[(:]| (sites|rows|records|count|of)\\b)|(sum|count|average|number) of |gesamtergebnis|page \\d"
              + "|(exported|generated|created|printed|prepared) (by|on|at|from)\\b|(notes?|source|remarks?|legend|count|total|sum|date):).*");

  private static final Pattern FEET = Pattern.compile("(?i)\\b(in|units?:?|are)\\s+(feet|ft)\\b");

  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

  /** One row, with its blank cells as empty text and none after its last value. */
  record Line(long number, List<Object> cells) {}

  private final Content content;
  private final Reading reading;
  private final Problems problems;
  private final long headerLine;
  private final boolean numbered;
  private final List<Table.Row> rows = new ArrayList<>();
  private final List<String> strays = new ArrayList<>();
  private List<String> header = List.of();
  private List<Integer> positionColumns = List.of();
  private int idColumn = -1;
  private long cellCount;
  private List<Object> aboveHeader = List.of();
  private @Nullable String remarkOnFeet;

  /** Finds the header among the first lines. */
  SheetRows(Content content, List<Line> start, Reading reading) {
    this.content = content;
    this.reading = reading;
    problems = new Problems(content.subject());
    Line best = best(start, reading);
    // In a row of data a name such as North or Site may look like that of a column.
    boolean isData =
        known(best, reading) < 2 && best.cells().stream().filter(SheetRows::isNumber).count() >= 2;
    numbered = isData && reading.columns().hasPositions();
    if (isData && !numbered && known(best, reading) == 0) {
      OtherFormats.refuse(content);
      throw content.fault(
          "it has no row of column names. Add one, or number its columns with fieldMap, such as lon=1,lat=2,height_m=3.");
    }
    headerLine = numbered ? 0 : best.number();
  }

  /** How well some lines show a header, for choosing among separators and sheets. */
  static long score(List<Line> start, Reading reading) {
    return score(best(start, reading), reading);
  }

  /** Whether some lines have at least two known column names in one of them. */
  static boolean hasHeader(List<Line> start, Reading reading) {
    return known(best(start, reading), reading) >= 2;
  }

  /** Whether a line's number is one after the header's. */
  boolean isBelowHeader(long number) {
    return number > headerLine;
  }

  int width() {
    return numbered ? 0 : header.size();
  }

  /** Returns whether the line became a row of the table. */
  boolean add(Line line, double otherBytes) {
    List<Object> cells = line.cells();
    String place = "row " + line.number();
    if (line.number() < headerLine || cells.isEmpty()) {
      aboveHeader = header.isEmpty() ? cells : aboveHeader;
      return skip(place, cells);
    } else if (numbered && cells.size() > header.size()) {
      header = IntStream.range(0, cells.size()).mapToObj(ColumnChoices::numbered).toList();
      findColumns();
    } else if (header.isEmpty()) {
      header = cells.stream().map(Object::toString).toList();
      if (aboveHeader.size() <= header.size()
          && areUnits(aboveHeader)
          && aboveHeader.stream()
              .allMatch(cell -> bare(cell).matches("-?") || isUnit(bare(cell)))) {
        header = withUnits(aboveHeader);
      }
      findColumns();
      return false;
    }
    if (cells.equals(header) || (cells.size() == 1 && cells.get(0).toString().startsWith("#"))) {
      return skip(place, cells);
    } else if (rows.isEmpty() && !numbered && cells.size() <= header.size() && areUnits(cells)) {
      header = withUnits(cells);
      return false;
    } else if (isStray(cells)) {
      strays.add(place);
      return skip(place, cells);
    } else if (cells.size() > header.size()) {
      problems.add(
          String.format(
              Locale.ROOT,
              "%s has %d values under %d column names. A decimal comma or a name with a separator in it needs quotes.",
              place,
              cells.size(),
              header.size()));
      return false;
    }
    rows.add(new Table.Row(place, new ArrayList<>(cells), null));
    cellCount += cells.size();
    reading.counted(rows.size(), content.subject());
    Limits.checkMemory(
        otherBytes + 200.0 * rows.size() + 60.0 * cellCount, content.subject(), "Split it.");
    return true;
  }

  /** A line that is no row may still say what the numbers mean. Returns false. */
  private boolean skip(String place, List<Object> cells) {
    if (remarkOnFeet == null
        && cells.stream().anyMatch(cell -> FEET.matcher(cell.toString()).find())) {
      remarkOnFeet = place;
    }
    return false;
  }

  /** A remark is no statement that could be relied on, and too much of one to be passed over. */
  private void warnOfFeet() {
    for (String name : remarkOnFeet == null ? List.<String>of() : header) {
      Field.Match match = Field.HEIGHT.match(name);
      if (match != null && match.unit().isEmpty() && !reading.columns().isChosen(name)) {
        reading
            .notices()
            .warn(
                content.subject()
                    + ": "
                    + remarkOnFeet
                    + " speaks of feet, but "
                    + Messages.shown(name)
                    + " is taken as metres. If it is in feet, set fieldMap to height_ft="
                    + Messages.shown(name)
                    + ".");
      }
    }
  }

  Table build() {
    if (header.stream().noneMatch(reading.columns()::knows) && !numbered) {
      OtherFormats.refuse(content);
      if (rows.isEmpty()) {
        throw content.fault("it is text, but not a table or another format that this input takes.");
      }
    }
    problems.throwIfAny();
    warnOfFeet();
    if (!strays.isEmpty()) {
      reading
          .notices()
          .warn(
              content.subject()
                  + ": stray text or totals were skipped in "
                  + Messages.some(strays)
                  + ".");
    }
    return new Table(content.subject(), header, rows, null);
  }

  private void findColumns() {
    Columns columns =
        new Columns(
            new Table(content.subject(), header, List.of(), null),
            EnumSet.range(Field.ID, Field.WKT),
            reading);
    idColumn = columns.index(Field.ID);
    positionColumns =
        Stream.of(List.of(Field.LON, Field.LAT), List.of(Field.X, Field.Y), List.of(Field.WKT))
            .filter(fields -> fields.stream().allMatch(columns::has))
            .findFirst()
            .orElse(List.of())
            .stream()
            .map(columns::index)
            .toList();
  }

  /** A lone remark, a rule of dashes, or a row of totals. None of them has a usable position. */
  private boolean isStray(List<Object> cells) {
    long placed =
        positionColumns.stream()
            .filter(i -> i < cells.size() && DIGIT.matcher(cells.get(i).toString()).find())
            .count();
    boolean complete = placed > 0 && placed == positionColumns.size();
    List<String> filled =
        cells.stream().map(Object::toString).filter(cell -> !cell.isEmpty()).toList();
    if (!filled.isEmpty()
        && REMARK.matcher(filled.get(0)).matches()
        && positionColumns.size() == 2
        && positionColumns.stream()
            .anyMatch(i -> i >= cells.size() || !isCoordinate(cells.get(i).toString()))) {
      return true;
    } else if (complete) {
      // A site may be called Total. So a row with coordinates is skipped only if it is labelled as
      // a mean, or if its coordinates look like sums.
      return !rows.isEmpty()
          && TOTAL.matcher(filled.get(0)).matches()
          && (filled.get(0).matches("(?i)(av|me|mit|moy).*") || isBeyondAllRows(cells));
    }
    return filled.stream().allMatch(cell -> cell.codePoints().noneMatch(Character::isLetterOrDigit))
        || TOTAL.matcher(filled.get(0)).matches()
        || (filled.size() == 1 && !positionColumns.isEmpty())
        || (placed == 0
            && positionColumns.size() == 2
            && idColumn == 0
            && cells.get(0).equals("")
            && !rows.isEmpty());
  }

  private static boolean isCoordinate(String cell) {
    return isNumber(cell)
        || !Double.isNaN(Numerals.degrees(cell, "EW"))
        || !Double.isNaN(Numerals.degrees(cell, "NS"));
  }

  /** A sum of coordinates is at least half as large again as the first of them. */
  private boolean isBeyondAllRows(List<Object> cells) {
    return positionColumns.stream()
        .allMatch(i -> Math.abs(number(cells.get(i))) > 1.5 * Math.abs(number(rows.get(0).get(i))));
  }

  /** Whether a row has units and no number, as under the header of a logger's export. */
  private static boolean areUnits(List<Object> cells) {
    return cells.stream().noneMatch(cell -> DIGIT.matcher(cell.toString()).find())
        && cells.stream().map(SheetRows::bare).anyMatch(SheetRows::isUnit);
  }

  /** Also one that says what a height counts from, such as m ASL. */
  private static boolean isUnit(String text) {
    return text.matches("[^?].*")
        && (Arrays.stream(Measure.values()).anyMatch(measure -> measure.from(text) != null)
            || (Field.mentionsSeaLevel(text) && text.length() <= LONGEST_UNIT));
  }

  private List<String> withUnits(List<Object> units) {
    List<String> names = new ArrayList<>(header);
    for (int i = 0; i < units.size(); i++) {
      String unit = bare(units.get(i));
      if (!unit.isEmpty() && !unit.equals("-")) {
        names.set(i, header.get(i) + " [" + unit + "]");
      }
    }
    return names;
  }

  private static String bare(Object unit) {
    return unit.toString().replaceAll("^[(\\[]|[)\\]]$", "");
  }

  private static Line best(List<Line> start, Reading reading) {
    Line best = new Line(0, List.of());
    long bestScore = 0;
    for (Line line : start) {
      long score = score(line, reading);
      if (score > bestScore) {
        best = line;
        bestScore = score;
      }
    }
    return best;
  }

  private static long score(Line line, Reading reading) {
    return known(line, reading) * 100_000 + line.cells().size();
  }

  private static long known(Line line, Reading reading) {
    return line.cells().stream()
        .map(Object::toString)
        .distinct()
        .filter(reading.columns()::knows)
        .count();
  }

  private static boolean isNumber(Object cell) {
    return !Double.isNaN(number(cell));
  }

  private static double number(@Nullable Object cell) {
    return Numerals.UNDECIDED.parse(String.valueOf(cell), Measure.NUMBER, value -> value);
  }
}
