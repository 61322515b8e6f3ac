package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.table.UnitColumn;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.input.value.Numerals;
import org.radioshed.internal.input.value.Range;
import org.radioshed.internal.run.Messages;

/**
 * Finds the height of each building or wood in a table: in metres, as OpenStreetMap writes it, or
 * in storeys.
 */
final class Heights {
  static final double STOREY_M = 3;

  /** Above the tallest building, and below the 999 that stands for unknown. */
  private static final Range PLAUSIBLE = new Range(Measure.LENGTH, 0.1, 990);

  /** A storey of 3 m is 10 feet, and few real ones are higher than this. */
  private static final double HIGHEST_STOREY_M = 7;

  /** Few roofs are this high in themselves, so a roof_height above it is that of the building. */
  private static final double HIGHEST_ROOF_M = 5;

  /** Every building may well be taller than the elevation of ground that is lower than this. */
  private static final double TELLING_GROUND_M = 15;

  private static final int FEWEST_TO_JUDGE = 3;
  private static final String UNIT = "(m|ft|feet|meters|metres|dm|cm|mm)?";
  private static final Pattern BUILDING =
      Pattern.compile(
          "(?:building|bldg|measured|est)?height(?:agl|aboveground)?" + UNIT + "|buildingh");
  private static final Pattern WOOD =
      Pattern.compile("(?:tree|canopy|measured|est)?height(?:agl|aboveground)?" + UNIT);
  private static final Pattern ROOF = Pattern.compile("roofheight" + UNIT);
  private static final Pattern UNIT_AT_END =
      Pattern.compile(
          "(?i)(?:.*[^\\p{L}]|.*height|.*agl|.*ground)(m|ft|feet|meters|metres|dm|cm|mm)[\\])]?");
  private static final Pattern BELOW_ROOF =
      Pattern.compile("(?:eaves?|wall|facade|gutter)(?:height|h)" + UNIT);
  private static final Pattern GROUND =
      Pattern.compile("(?:ground|base|terrain)(?:elev(?:ation)?|height|level|z)?m?|elev(?:ation)?");
  private static final Pattern STOREYS =
      Pattern.compile(
          "(?:building|num|numberof)?(?:levels?|floors|storeys|stories)(?:aboveground)?|building_?l(?:e|ev)?");

  /**
   * A column of heights.
   *
   * @param unit empty if neither its name nor the user states one
   * @param units where each row states its own
   */
  private record Column(int index, String unit, @Nullable UnitColumn units) {
    /** Null if the row's unit is no length. */
    @Nullable DoubleUnaryOperator toMetres(Table.Row row) {
      return Measure.LENGTH.from(isBare(row) ? "m" : units == null ? unit : units.text(row));
    }

    boolean isBare(Table.Row row) {
      return units == null ? unit.isEmpty() : units.text(row).isEmpty();
    }
  }

  private final Table table;
  private final Cover cover;
  private final List<Column> heightColumns = new ArrayList<>();
  private final List<Integer> storeyColumns = new ArrayList<>();
  private final Numerals numerals;
  private int roofColumn = -1;

  /**
   * Finds the columns.
   *
   * @param attribute the column that the user named, perhaps followed by a unit in brackets
   */
  Heights(Table table, Cover cover, @Nullable String attribute) {
    this.table = table;
    this.cover = cover;
    List<String> keys = table.columns().stream().map(Field::key).toList();
    String wanted = attribute == null ? null : Field.key(attribute);
    String unit = attribute == null ? "" : unitOf(attribute);
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      String name = table.columns().get(i);
      if (wanted == null
          ? (cover == Cover.BUILDINGS ? BUILDING : WOOD).matcher(key).matches()
          : wanted.equals(key)
              || (wanted.equals(key + unit) && !key.isEmpty() && !keys.contains(wanted))) {
        heightColumns.add(
            key.startsWith("height") ? 0 : heightColumns.size(),
            column(i, unit.isEmpty() ? unitOf(name) : unit));
      } else if (STOREYS.matcher(key).matches() && !key.equals("level")) {
        storeyColumns.add(i);
      } else if (ROOF.matcher(key).matches() && !name.contains(":")) {
        roofColumn = i;
      }
    }
    numerals = table.numerals(heightColumns.stream().map(Column::index).toList());
    // OpenStreetMap and Overture mean the roof alone by it. A cadastre with no other height does
    // not.
    if (wanted == null
        && roofColumn >= 0
        && heightColumns.isEmpty()
        && storeyColumns.isEmpty()
        && keys.stream().noneMatch(BELOW_ROOF.asMatchPredicate())) {
      heightColumns.add(column(roofColumn, unitOf(table.columns().get(roofColumn))));
      if (!(quantile(table.rows().stream().mapToDouble(this::statedM), 0.5) > HIGHEST_ROOF_M)) {
        heightColumns.clear();
      }
    }
  }

  private Column column(int index, String unit) {
    return new Column(
        index,
        unit,
        unit.isEmpty() ? UnitColumn.find(table, index, Measure.LENGTH).orElse(null) : null);
  }

  private static String unitOf(String name) {
    Matcher unit = UNIT_AT_END.matcher(name.strip());
    return unit.matches() ? unit.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /** Refuses a column with no unit whose values do not agree with metres above the ground. */
  void checkUnit(Reading reading) {
    for (Column column : heightColumns) {
      String name = Messages.shown(table.columns().get(column.index()));
      if (column.index() == roofColumn) {
        reading
            .notices()
            .warn(table.subject() + ": " + name + " is taken as the height of the whole building.");
      }
      checkUnitsOfRows(column, name);
      warnIfOverGround(column, name, reading);
      if (!column.unit().isEmpty()) {
        continue;
      }
      // A value that has its own unit, or that stands for unknown, comes out as NaN.
      ToDoubleFunction<Table.Row> bare =
          row -> {
            double value = number(row.get(column.index()), Measure.NUMBER, n -> n);
            return value == 999 || value == 9999 || !column.isBare(row) ? Double.NaN : value;
          };
      // A hall or a church has one storey of any height.
      double[] storeysM =
          table.rows().stream()
              .filter(row -> fromStoreysM(row) > STOREY_M)
              .mapToDouble(row -> STOREY_M * bare.applyAsDouble(row) / fromStoreysM(row))
              .filter(storeyM -> storeyM > 0)
              .toArray();
      double perStoreyM = quantile(Arrays.stream(storeysM), 0.25);
      boolean enough = storeysM.length >= FEWEST_TO_JUDGE;
      double lowM = quantile(table.rows().stream().mapToDouble(bare), 0.1);
      String doubt = "";
      if (perStoreyM > HIGHEST_STOREY_M) {
        doubt = "comes to " + Math.round(perStoreyM) + " or more for each storey";
      } else if (Double.isNaN(perStoreyM) && lowM > (cover == Cover.BUILDINGS ? 100 : 50)) {
        doubt = "is over " + (long) (lowM - 1) + " for nearly every feature";
        enough = table.rows().size() >= FEWEST_TO_JUDGE;
      }
      if (!(perStoreyM <= HIGHEST_STOREY_M)
          && lowM > 0
          && Crs.isInFeet(table.crs() != null ? table.crs() : projectedInputCrs(reading))) {
        doubt = "stands beside coordinates in feet";
        enough = true;
      }
      String message =
          table.subject()
              + ": its column "
              + name
              + " states no unit and "
              + doubt
              + ", so it may be in feet or centimetres, or count from sea level. Set "
              + cover.attributeInput
              + " to "
              + name
              + "[ft], "
              + name
              + "[cm] or "
              + name
              + "[m], or to a column of heights above the ground.";
      if (!doubt.isEmpty() && enough) {
        throw new BadInputException(message);
      } else if (!doubt.isEmpty()) {
        reading.notices().warn(message);
      }
    }
  }

  private void checkUnitsOfRows(Column column, String name) {
    UnitColumn units = column.units();
    for (Table.Row row : table.rows()) {
      if (units != null && column.toMetres(row) == null) {
        throw new BadInputException(
            table.subject()
                + ": "
                + row.place()
                + ", column "
                + Messages.shown(units.header())
                + " is "
                + Messages.shown(units.text(row))
                + ", but a unit of length is expected. Or set "
                + cover.attributeInput
                + " to "
                + name
                + "[m] or "
                + name
                + "[ft].");
      }
    }
  }

  /** On low ground, heights above sea level are small enough to pass for those of buildings. */
  private void warnIfOverGround(Column column, String name, Reading reading) {
    for (int i = 0; i < table.columns().size(); i++) {
      int ground = i;
      if (!GROUND.matcher(Field.key(table.columns().get(i))).matches()) {
        continue;
      }
      ToDoubleFunction<Table.Row> groundM = row -> number(row.get(ground), Measure.NUMBER, n -> n);
      double[] overM =
          table.rows().stream()
              .mapToDouble(
                  row ->
                      number(row.get(column.index()), Measure.NUMBER, n -> n > 0 ? n : Double.NaN)
                          - groundM.applyAsDouble(row))
              .filter(Double::isFinite)
              .toArray();
      if (overM.length >= FEWEST_TO_JUDGE
          && Arrays.stream(overM).allMatch(m -> m > 0)
          && quantile(table.rows().stream().mapToDouble(groundM), 0.5) > TELLING_GROUND_M) {
        reading
            .notices()
            .warn(
                table.subject()
                    + ": "
                    + name
                    + " is taken as above the ground, but is over "
                    + Messages.shown(table.columns().get(i))
                    + " in every feature, so it may count from sea level. If so, make a column of their difference, and name it as "
                    + cover.attributeInput
                    + ".");
      }
    }
  }

  /** Null where the coordinates are plainly degrees, and inputCrs is for another file. */
  private @Nullable ReferenceSystem projectedInputCrs(Reading reading) {
    return table.rows().stream()
            .map(Table.Row::geometry)
            .filter(Objects::nonNull)
            .anyMatch(
                shape -> new Envelope(-360, 360, -90, 90).contains(shape.getEnvelopeInternal()))
        ? null
        : reading.inputCrs();
  }

  /** Of the positive values; NaN if there are none. */
  private static double quantile(DoubleStream values, double share) {
    double[] sorted = values.filter(value -> value > 0).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }

  /** Why a column of heights gave none, for a message; empty if there is no such column. */
  Optional<String> whyUnusable() {
    return heightColumns.stream()
        .findFirst()
        .map(
            column -> {
              List<Object> values =
                  table.rows().stream()
                      .map(row -> row.get(column.index()))
                      .filter(value -> value != null && !value.equals(""))
                      .distinct()
                      .limit(3)
                      .toList();
              return "Its column "
                  + Messages.shown(table.columns().get(column.index()))
                  + (values.isEmpty()
                      ? " is blank."
                      : " holds values such as "
                          + Messages.some(values)
                          + ", but zero, negative numbers and those over 990 m stand for unknown.");
            });
  }

  boolean hasHeightColumn() {
    return !heightColumns.isEmpty();
  }

  boolean hasStoreyColumn() {
    return !storeyColumns.isEmpty();
  }

  /** NaN if the row gives no height that can be true. Surveys write zero or less for none. */
  double statedM(Table.Row row) {
    for (Column column : heightColumns) {
      DoubleUnaryOperator unit = column.toMetres(row);
      double heightM =
          unit == null ? Double.NaN : number(row.get(column.index()), Measure.LENGTH, unit);
      if (PLAUSIBLE.holds(heightM)) {
        return heightM;
      }
    }
    return Double.NaN;
  }

  /** NaN if the row gives no number of storeys. */
  double fromStoreysM(Table.Row row) {
    for (int column : storeyColumns) {
      double heightM = STOREY_M * number(row.get(column), Measure.NUMBER, storeys -> storeys);
      if (PLAUSIBLE.holds(heightM)) {
        return heightM;
      }
    }
    return Double.NaN;
  }

  /** The columns among which a height may hide, for a message. */
  String candidates() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      int column = i;
      if (heightColumns.stream().noneMatch(used -> used.index() == column)
          && table.rows().stream()
              .anyMatch(row -> !Double.isNaN(number(row.get(column), Measure.LENGTH, n -> n)))) {
        names.add(Messages.shown(table.columns().get(i)));
      }
    }
    String other = hasHeightColumn() ? "other " : "";
    return names.isEmpty()
        ? "It has no " + other + "numeric columns."
        : "Its " + other + "numeric columns are " + String.join(", ", names) + ".";
  }

  private double number(@Nullable Object value, Measure measure, DoubleUnaryOperator unit) {
    if (value instanceof Number number) {
      return unit.applyAsDouble(number.doubleValue());
    }
    return value instanceof String text ? numerals.parse(text, measure, unit) : Double.NaN;
  }
}
