package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.radioshed.internal.input.table.Columns;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.Field;

/** Tells the rows of a drive test that have no position, or one that the logger did not trust. */
final class LostFixes implements Predicate<Table.Row> {
  /** A position that is less sure than this came from the network, or from a lost fix. */
  private static final double WORST_ACCURACY_M = 100;

  private static final double WORST_HDOP = 20;
  private static final int FEWEST_SATELLITES = 3;

  /** About 10 m, around the zeros that a logger starts with. */
  private static final double NULL_ISLAND_DEG = 1e-4;

  /** A stale place is one of a few, this many times further from the middle than all others. */
  private static final double STALE_RATIO = 10;

  private static final int MOST_STALE_PLACES = 2;
  private static final int FEWEST_PLACES = 15;

  /** From 15 to 30 km. */
  private static final double OTHER_TOWN_DEG = 0.3;

  private static final String OF_GPS = "(gps|gnss|loc|location|position)?";
  private static final Pattern NO_FIX =
      Pattern.compile("(?i)0|false|no|none|no[ _]?fix|v|void|invalid");

  private final Columns columns;
  private final List<Predicate<Table.Row>> signs = new ArrayList<>();

  LostFixes(Columns columns) {
    this.columns = columns;
    String accuracy = OF_GPS + "(h|hor|horiz|horizontal)?(accuracy|acc)(m|meters|metres)?";
    addSign(accuracy, (column, row) -> column.metres(row) > WORST_ACCURACY_M);
    addSign(OF_GPS + "hdop", (column, row) -> column.number(row) > WORST_HDOP);
    addSign(
        OF_GPS + "fix|fix(quality|type)",
        (column, row) -> NO_FIX.matcher(column.text(row)).matches());
    // iOS gives a negative accuracy for a position that is not valid.
    addDoubtfulSign(accuracy, (column, row) -> column.metres(row) < 0);
    addDoubtfulSign(
        "(gps|gnss|fix)(status|valid)|valid",
        (column, row) -> NO_FIX.matcher(column.text(row)).matches());
    addDoubtfulSign(
        OF_GPS + "(num)?(sats|satellites)(used)?",
        (column, row) -> column.number(row) < FEWEST_SATELLITES);
    addDoubtfulSign(
        OF_GPS + "(provider|source)",
        (column, row) -> column.text(row).equalsIgnoreCase("network"));
    if (columns.table.rows().stream().anyMatch(row -> row.geometry() != null)) {
      signs.add(LostFixes::hasNoPoint);
    } else if (columns.has(Field.LON) && columns.has(Field.LAT)) {
      signs.add(row -> isPlaceholder(row, Field.LON, Field.LAT));
      addUnlessMost(
          row ->
              Math.abs(columns.written(row, Field.LON)) > 360
                  || Math.abs(columns.written(row, Field.LAT)) > 90);
      addStaleFixes();
    } else if (columns.has(Field.X) && columns.has(Field.Y)) {
      signs.add(row -> isPlaceholder(row, Field.X, Field.Y));
    }
  }

  @Override
  public boolean test(Table.Row row) {
    return signs.stream().anyMatch(sign -> sign.test(row));
  }

  private void addSign(String names, BiPredicate<LogColumn, Table.Row> isLost) {
    LogColumn.matching(columns.table, names)
        .ifPresent(column -> signs.add(row -> isLost.test(column, row)));
  }

  private void addDoubtfulSign(String names, BiPredicate<LogColumn, Table.Row> isLost) {
    LogColumn.matching(columns.table, names)
        .ifPresent(column -> addUnlessMost(row -> isLost.test(column, row)));
  }

  /**
   * What most rows have is no lost fix: the logger does not fill that column, or two are swapped.
   */
  private void addUnlessMost(Predicate<Table.Row> sign) {
    if (2 * columns.table.rows().stream().filter(sign).count() <= columns.table.rows().size()) {
      signs.add(sign);
    }
  }

  /** Until it has a fix, a phone may give the place where it was last used, in another town. */
  private void addStaleFixes() {
    List<Coordinate> places =
        columns.table.rows().stream()
            .filter(negate())
            .map(this::place)
            .filter(Coordinate::isValid)
            .distinct()
            .toList();
    if (places.size() < FEWEST_PLACES) {
      return;
    }
    Coordinate middle =
        new Coordinate(
            median(places.stream().mapToDouble(Coordinate::getX)),
            median(places.stream().mapToDouble(Coordinate::getY)));
    double[] awayDeg = places.stream().mapToDouble(middle::distance).sorted().toArray();
    double farDeg =
        Math.max(OTHER_TOWN_DEG, STALE_RATIO * awayDeg[awayDeg.length - 1 - MOST_STALE_PLACES]);
    signs.add(row -> place(row).distance(middle) > farDeg);
  }

  private Coordinate place(Table.Row row) {
    return new Coordinate(columns.written(row, Field.LON), columns.written(row, Field.LAT));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static boolean hasNoPoint(Table.Row row) {
    Geometry point = row.geometry();
    return point == null
        || point.isEmpty()
        || (point.getCoordinate().x == 0 && point.getCoordinate().y == 0);
  }

  /** Loggers write zeros, or the same impossible number twice. */
  private boolean isPlaceholder(Table.Row row, Field first, Field second) {
    double x = columns.written(row, first);
    double y = columns.written(row, second);
    return LogColumn.isWordOrBlank(columns.text(row, first))
        || LogColumn.isWordOrBlank(columns.text(row, second))
        || Math.hypot(x, y) < NULL_ISLAND_DEG
        || (x == y && (x == -1 || (first == Field.LON && Math.abs(y) > 90)));
  }
}
