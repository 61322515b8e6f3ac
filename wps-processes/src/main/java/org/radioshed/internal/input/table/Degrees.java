package org.radioshed.internal.input.table;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Numerals;

/**
 * Reads a column of longitudes or latitudes, with what its header and its neighbours add: a
 * hemisphere, minutes and seconds, or radians.
 */
final class Degrees {
  private static final Pattern RADIANS = Pattern.compile("(?i).*[^a-z]rad(ians?)?[)\\]]?");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile("(?i).*[(\\[]\\s*(dms|ddm|d+\\W?mm[.ms]*)\\s*[)\\]]");

  /** Degrees, with two digits of minutes and two of seconds after the point. */
  private static final Pattern PACKED = Pattern.compile("[+-]?\\d+[.,][0-5]\\d[0-5]\\d*");

  private final Table table;
  private final int index;
  private final String hemispheres;
  private final String negative;
  private final boolean countsNegative;
  private final boolean inRadians;
  private final boolean saysSexagesimal;
  private final int sideColumn;
  private final int minutesColumn;
  private final int secondsColumn;

  Degrees(Table table, int index, Field field) {
    this.table = table;
    this.index = index;
    boolean isLon = field == Field.LON;
    hemispheres = isLon ? "EW" : "NS";
    negative = isLon ? "(?i:w|west)" : "(?i:s|south)";
    String header = Numerals.trim(table.columns().get(index));
    countsNegative =
        header.matches(
            "(?i).*([(\\[]\\s*(°|deg\\w*\\.?)?\\s*"
                + negative
                + "\\s*[)\\]]|°\\s?"
                + negative
                + "|[ _](west|south))");
    inRadians = RADIANS.matcher(header).matches();
    saysSexagesimal = SEXAGESIMAL.matcher(header).matches();
    String name = isLon ? "(lon|long|lng|longitude)" : "(lat|latitude)";
    sideColumn =
        find(
            ".*" + name + ".*|hemi.*|" + (isLon ? "e(or)?w" : "n(or)?s"),
            "dir|direction",
            1,
            negative + (isLon ? "|(?i:e|east)" : "|(?i:n|north)"));
    // Beside decimal degrees a lat_min is the edge of a box.
    boolean whole = holdsOnly(index, "[+-]?\\d{1,3}(\\.0*)?°?");
    String sixtieths = "[0-5]?\\d([.,]\\d*)?";
    minutesColumn = whole ? find(name + "(m|mins?|minutes?)", "mins?|minutes?", 1, sixtieths) : -1;
    secondsColumn =
        minutesColumn >= 0
            ? find(name + "(s|secs?|seconds?)", "secs?|seconds?", 2, sixtieths + "|60([.,]0*)?")
            : -1;
  }

  /** The other columns that it reads. */
  IntStream neighbours() {
    return IntStream.of(sideColumn, minutesColumn, secondsColumn).filter(i -> i >= 0);
  }

  /** Whether a value could be decimal degrees, or the degrees and minutes that its header names. */
  boolean mayBePacked(String text) {
    return saysSexagesimal && PACKED.matcher(text).matches();
  }

  /** East or north; NaN if the text is no angle. */
  double read(Table.Row row, String text) {
    double degrees =
        row.get(index) instanceof Number number
            ? number.doubleValue()
            : Numerals.degrees(text, hemispheres);
    degrees = inRadians ? Math.toDegrees(degrees) : degrees;
    degrees +=
        Math.copySign(part(row, minutesColumn) / 60 + part(row, secondsColumn) / 3600, degrees);
    // A minus or a letter of the value's own already says the side.
    boolean isNegative =
        countsNegative || (sideColumn >= 0 && text(row, sideColumn).matches(negative));
    return isNegative && degrees > 0 && !text.matches("(?i)[EN].*|.*[EN]") ? -degrees : degrees;
  }

  private double part(Table.Row row, int column) {
    String text = text(row, column);
    return text.isEmpty() ? 0 : Double.parseDouble(text.replace(',', '.'));
  }

  /**
   * A column that has only some values, and a name of its own or a vague one close behind this.
   * Returns -1 if there is none.
   */
  private int find(String names, String vagueNames, int behind, String values) {
    return IntStream.range(0, table.columns().size())
        .filter(
            i -> {
              String key = Field.key(table.columns().get(i));
              return i != index
                  && (key.matches(names) || (i == index + behind && key.matches(vagueNames)));
            })
        .filter(i -> holdsOnly(i, values))
        .findFirst()
        .orElse(-1);
  }

  private boolean holdsOnly(int column, String values) {
    Predicate<String> isOne = Pattern.compile(values).asMatchPredicate();
    return table.rows().stream()
        .map(row -> text(row, column))
        .allMatch(text -> text.isEmpty() || isOne.test(text));
  }

  private static String text(Table.Row row, int column) {
    return column < 0 ? "" : Numerals.trim(Objects.toString(row.get(column), ""));
  }
}
