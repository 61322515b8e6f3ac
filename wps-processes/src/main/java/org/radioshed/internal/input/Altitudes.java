package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.table.Columns;
import org.radioshed.internal.input.table.Positions;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.run.Messages;

/** Turns a table's heights above sea level into heights above the ground of the DEM. */
public final class Altitudes {
  /** Less is more likely the altitude of the ground itself, give or take the DEM's error. */
  private static final double LOWEST_ANTENNA_M = 1;

  /**
   * A height that is more than this, and a mast's worth above the ground's elevation, is suspect.
   */
  private static final double TALL_M = 100;

  private final Table table;
  private final Supplier<@Nullable HeightLayer> dem;
  private final Reading reading;
  private final Columns columns;

  private Altitudes(Table table, Supplier<@Nullable HeightLayer> dem, Reading reading) {
    this.table = table;
    this.dem = dem;
    this.reading = reading;
    Set<Field> fields = EnumSet.of(Field.HEIGHT, Field.ALTITUDE);
    fields.addAll(Positions.FIELDS);
    columns = new Columns(table, fields, reading);
  }

  /**
   * For transmitters. A bare altitude is often that of the site's ground, so it counts only where
   * nothing else gives a height.
   *
   * @param dem opens the DEM, and is called at most once and only if it is needed
   * @param hasOtherHeight whether heightM is given for rows that have none
   */
  public static Table ofTransmitters(
      Table table, Supplier<@Nullable HeightLayer> dem, boolean hasOtherHeight, Reading reading) {
    return ofTransmitters(table, dem, hasOtherHeight, null, reading);
  }

  /**
   * The same for a map to which only some rows matter.
   *
   * @param faults takes the problems of each row that has any, by its index; null if they are
   *     errors
   */
  public static Table ofTransmitters(
      Table table,
      Supplier<@Nullable HeightLayer> dem,
      boolean hasOtherHeight,
      @Nullable Map<Integer, List<String>> faults,
      Reading reading) {
    Altitudes altitudes = new Altitudes(table, dem, reading);
    Columns columns = altitudes.columns;
    return altitudes.resolve(
        columns.isSettled(Field.ALTITUDE)
            ? columns.has(Field.HEIGHT) || !hasOtherHeight || altitudes.isChosen()
            : !columns.has(Field.HEIGHT) && !hasOtherHeight,
        faults);
  }

  /** For receivers, where a logger's bare altitude is too rough to use. */
  public static Table ofReceivers(
      Table table, Supplier<@Nullable HeightLayer> dem, Reading reading) {
    Altitudes altitudes = new Altitudes(table, dem, reading);
    int index = altitudes.columns.index(Field.ALTITUDE);
    String header = index < 0 ? "" : table.columns().get(index);
    return altitudes.resolve(
        altitudes.isChosen()
            || (!altitudes.columns.has(Field.HEIGHT)
                && Field.saysAboveSea(header)
                && Field.key(header).contains("height")),
        null);
  }

  private boolean isChosen() {
    return reading.columns().choice(Field.ALTITUDE, table.subject(), table.columns()).isPresent();
  }

  private Table resolve(boolean used, @Nullable Map<Integer, List<String>> faults) {
    Positions positions = new Positions(columns, reading);
    checkReference();
    warnOfRoofs();
    if (!positions.exist()) {
      return table;
    } else if (!used || table.rows().stream().noneMatch(this::needsGround)) {
      warnOfDisguised(positions);
      return table;
    }
    String header = Messages.shown(table.columns().get(columns.index(Field.ALTITUDE)));
    HeightLayer ground = dem.get();
    if (ground == null) {
      throw new BadInputException(
          table.subject()
              + ": "
              + header
              + " counts from sea level, which needs a dem. Give one, or give heights above the ground as height_m.");
    }
    List<String> names = new ArrayList<>(table.columns());
    int index = columns.has(Field.HEIGHT) ? columns.index(Field.HEIGHT) : names.size();
    if (index == names.size()) {
      names.add(Field.HEIGHT.column());
    }
    if (faults != null) {
      columns.problems.throwIfAny();
    }
    List<Table.Row> rows = new ArrayList<>();
    DoubleSummaryStatistics foundM = new DoubleSummaryStatistics();
    for (Table.Row row : table.rows()) {
      List<@Nullable Object> values = new ArrayList<>(row.values());
      values.addAll(Collections.nCopies(names.size() - values.size(), null));
      if (needsGround(row)) {
        double heightM = heightM(row, positions, ground);
        if (faults != null && columns.problems.count() > 0) {
          faults.put(rows.size(), columns.problems.withdraw());
        } else {
          foundM.accept(heightM);
        }
        // In a column of another unit the value brings its own, and no decimal mark.
        values.set(
            index,
            columns.has(Field.HEIGHT)
                ? (Object) (Math.round(100 * heightM) + " cm")
                : (Object) (Math.rint(100 * heightM) / 100));
      }
      rows.add(new Table.Row(row.place(), values, row.geometry()));
    }
    columns.problems.throwIfAny();
    reading
        .notices()
        .warn(
            String.format(
                Locale.ROOT,
                "%s: %s is taken as the height of the antenna above sea level, which makes %.1f to %.1f m above the ground of the dem.",
                table.subject(),
                header,
                foundM.getMin(),
                foundM.getMax()));
    return new Table(table.subject(), names, rows, table.crs());
  }

  /** Refuses heights that another column, such as height_type, marks as above sea level. */
  private void checkReference() {
    if (!columns.has(Field.HEIGHT) || columns.isChosen(Field.HEIGHT)) {
      return;
    }
    String header = table.columns().get(columns.index(Field.HEIGHT));
    Optional<LogColumn> reference =
        LogColumn.matching(table, "(ant(enna)?)?height(type|ref|reference|mode|basis)");
    for (Table.Row row : reference.isEmpty() ? List.<Table.Row>of() : table.rows()) {
      String text = reference.get().text(row);
      if (Field.mentionsSeaLevel(text) && columns.text(row, Field.HEIGHT) != null) {
        throw new BadInputException(
            table.subject()
                + ": in "
                + row.place()
                + ", "
                + Messages.shown(reference.get().header())
                + " is "
                + Messages.shown(text)
                + ", so its height counts from sea level. If all do, set fieldMap to altitude_m="
                + Messages.shown(header)
                + ", or altitude_ft for feet; otherwise move those that do to a column altitude_m.");
      }
    }
  }

  /** Lists of rooftop sites often give the building's height, and the mast's from its roof. */
  private void warnOfRoofs() {
    Optional<LogColumn> roof = LogColumn.matching(table, "(building|bldg|roof(top)?)heightm?");
    if (roof.isEmpty() || !columns.has(Field.HEIGHT) || columns.isSettled(Field.HEIGHT)) {
      return;
    }
    String header = table.columns().get(columns.index(Field.HEIGHT));
    List<String> below =
        table.rows().stream()
            .filter(row -> columns.written(row, Field.HEIGHT) < roof.get().number(row))
            .map(Table.Row::place)
            .toList();
    if (!below.isEmpty() && Field.key(header).matches("(mast|tower|ant).*")) {
      reading
          .notices()
          .warn(
              table.subject()
                  + ": "
                  + Messages.shown(header)
                  + " is taken as above the ground, but is less than "
                  + Messages.shown(roof.get().header())
                  + " in "
                  + Messages.some(below)
                  + ". If it counts from the roof, give their sum as height_m.");
    }
  }

  private boolean needsGround(Table.Row row) {
    return columns.text(row, Field.HEIGHT) == null && columns.text(row, Field.ALTITUDE) != null;
  }

  private double heightM(Table.Row row, Positions positions, HeightLayer ground) {
    double altitudeM = Objects.requireNonNull(columns.number(row, Field.ALTITUDE));
    double[] at = positions.point(row);
    double groundM = at == null ? Double.NaN : ground.heightAtM(at[0], at[1]);
    if (at != null && Double.isNaN(groundM)) {
      columns.problems.add(
          row.place() + " is off the dem, so its altitude gives no height above the ground.");
    } else if (altitudeM - groundM < LOWEST_ANTENNA_M) {
      columns.addProblem(
          row,
          Field.ALTITUDE,
          "the altitude of an antenna at least 1 m above the ground at "
              + Math.round(groundM)
              + " m, or else a height_m,");
    }
    return altitudeM - groundM;
  }

  /**
   * Heights that all lie a mast's worth above the ground's elevation probably count from sea level.
   */
  private void warnOfDisguised(Positions positions) {
    List<Table.Row> rows =
        table.rows().stream()
            .filter(row -> columns.text(row, Field.HEIGHT) != null)
            .limit(20)
            .toList();
    if (rows.isEmpty()
        || !rows.stream()
            .allMatch(row -> Objects.requireNonNull(columns.number(row, Field.HEIGHT)) > TALL_M)) {
      return;
    }
    HeightLayer ground = dem.get();
    for (Table.Row row : rows) {
      double[] at = positions.point(row);
      double groundM = at == null || ground == null ? Double.NaN : ground.heightAtM(at[0], at[1]);
      double restM = Objects.requireNonNull(columns.number(row, Field.HEIGHT)) - groundM;
      if (!(groundM > TALL_M / 2 && restM > -20 && restM < TALL_M)) {
        return;
      }
    }
    String header = Messages.shown(table.columns().get(columns.index(Field.HEIGHT)));
    reading
        .notices()
        .warn(
            table.subject()
                + ": "
                + header
                + " is taken as above the ground, but is so near the elevation of the ground that it may count from sea level. If so, set fieldMap to altitude_m="
                + header
                + ".");
  }
}
