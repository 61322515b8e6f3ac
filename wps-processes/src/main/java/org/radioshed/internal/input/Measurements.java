package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.table.Columns;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.scene.Measurement;
import org.radioshed.internal.scene.Target;

/**
 * Reads a drive test: receivers with a measured signal or loss. A row with neither is a lost
 * reading. What phones log in place of a position, a cell or a level is left out, and counted.
 */
public final class Measurements {
  /** Levels outside these two are placeholders, unless the whole survey is that strong. */
  private static final double STRONGEST_DBM = -2;

  private static final double WEAKEST_DBM = -199;
  private static final double HIGHEST_RXLEV = 63;

  /** The bottom of GSM's scale; those of later systems are lower. */
  private static final double HIGHEST_FLOOR_DBM = -110;

  private static final Set<Double> ENDS_OF_SCALES_DBM = Set.of(-140.0, -141.0, -156.0, -157.0);
  private static final double FLOOR_GAP_DB = 10;
  private static final int FEWEST_REPEATS = 3;
  private static final int FEWEST_TO_JUDGE = 10;

  /** With a mast on its roof. */
  private static final double HIGHEST_VEHICLE_M = 15;

  private Measurements() {}

  /**
   * Reads the rows.
   *
   * @param keepLost whether lost readings are of use, as they are once the floor is known
   */
  public static List<Measurement> read(
      Table log, Transmitters transmitters, double heightM, boolean keepLost, Reading reading) {
    LeftOut leftOut = new LeftOut();
    Table all =
        RangeTest.recognises(log) ? RangeTest.convert(log, transmitters, leftOut, reading) : log;
    Columns columns = columns(all, reading);
    if (!columns.has(Field.MEASURED_SIGNAL) && !columns.has(Field.MEASURED_LOSS)) {
      columns.addMissing(
          "measured_dbm or measured_loss_db",
          LogColumn.find(all, "snr", "rxsnr", "sinr").isPresent()
              ? "; an SNR is no level without the noise"
              : "");
    }
    columns.problems.throwIfAny();
    Table table = leftOut.drop(all, new LostFixes(columns), "have no position, or a poor one");
    String unit = indexUnit(columns, table, reading);
    table =
        leftOut.drop(
            table,
            placeholder(columns, table, unit),
            "have a placeholder such as 0 or -200 for their reading");
    ServingCells cells = new ServingCells(columns, all, transmitters, reading);
    table = leftOut.drop(table, cells::isUnknown, cells.unknownReason(table));
    table =
        leftOut.drop(
            table,
            row -> hasReading(columns, row) && cells.isUnnamed(row),
            "name no cell, though others do");
    if (!keepLost) {
      double floorDbm = loneFloorDbm(columns, table, unit);
      table =
          leftOut.drop(
              table,
              row -> columns.written(row, Field.MEASURED_SIGNAL) == floorDbm,
              "have "
                  + Messages.shown(floorDbm)
                  + ", far under all other readings, which is taken as no signal (with floorDbm they count as lost)");
      table =
          leftOut.drop(
              table,
              row -> !hasReading(columns, row),
              "have no reading (with floorDbm they count as lost)");
    }
    leftOut.report(table, otherLevels(columns), reading.notices());
    warnOfAltitude(columns, table, reading);
    Columns kept = columns(table, reading);
    if (!unit.isEmpty()) {
      kept.assumeUnit(Field.MEASURED_SIGNAL, unit);
    }
    return measurements(kept, Receivers.read(kept, cells::of, heightM, reading).targets(), reading);
  }

  private static boolean hasReading(Columns columns, Table.Row row) {
    return columns.text(row, Field.MEASURED_SIGNAL) != null
        || columns.text(row, Field.MEASURED_LOSS) != null;
  }

  /**
   * Without a signal, some phones repeat the bottom of their scale, such as -140. Real readings
   * would lead down to it. Returns NaN if there is no such value.
   */
  private static double loneFloorDbm(Columns columns, Table table, String assumedUnit) {
    double[] levelsDbm =
        table.rows().stream()
            .mapToDouble(row -> columns.written(row, Field.MEASURED_SIGNAL))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int repeats = 0;
    while (repeats < levelsDbm.length && levelsDbm[repeats] == levelsDbm[0]) {
      repeats++;
    }
    return assumedUnit.isEmpty()
            && columns.unit(Field.MEASURED_SIGNAL).matches("(?i)|dbm")
            && repeats > 0
            && levelsDbm.length - repeats >= FEWEST_TO_JUDGE
            && levelsDbm[0] <= HIGHEST_FLOOR_DBM
            && levelsDbm[repeats] - levelsDbm[0]
                >= (repeats < FEWEST_REPEATS ? 2 : 1) * FLOOR_GAP_DB
            && (repeats >= FEWEST_REPEATS || ENDS_OF_SCALES_DBM.contains(levelsDbm[0]))
        ? levelsDbm[0]
        : Double.NaN;
  }

  /** A sentence on another column that holds levels in dBm; empty if there is none. */
  private static String otherLevels(Columns columns) {
    Table table = columns.table;
    for (int i = 0; i < table.columns().size(); i++) {
      String header = table.columns().get(i);
      if (i != columns.index(Field.MEASURED_SIGNAL)
          && (Field.MEASURED_SIGNAL.match(header) != null || Field.key(header).endsWith("dbm"))
          && table.rows().stream()
              .mapToDouble(LogColumn.of(table, i)::number)
              .anyMatch(value -> value < -20 && value > WEAKEST_DBM)) {
        return " Its column "
            + Messages.shown(header)
            + " has values like dBm. To use those, set fieldMap to measured_dbm="
            + Messages.shown(header)
            + ".";
      }
    }
    return "";
  }

  /** Some loggers call the GPS's altitude height. */
  private static void warnOfAltitude(Columns columns, Table table, Reading reading) {
    String header =
        columns.has(Field.HEIGHT) ? table.columns().get(columns.index(Field.HEIGHT)) : "";
    double[] heights =
        table.rows().stream()
            .mapToDouble(row -> columns.written(row, Field.HEIGHT))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (Field.key(header).matches("heightm?")
        && !columns.isSettled(Field.HEIGHT)
        && heights.length > 0
        && heights[heights.length / 2] > HIGHEST_VEHICLE_M
        && heights[0] < heights[heights.length - 1]) {
      reading
          .notices()
          .warn(
              table.subject()
                  + ": "
                  + Messages.shown(header)
                  + " is taken as above the ground, but with values about "
                  + Math.round(heights[heights.length / 2])
                  + " it may be the altitude of a GPS. If so, set fieldMap to measurements.height_m= to pass it over.");
    }
  }

  private static Columns columns(Table table, Reading reading) {
    Set<Field> fields = EnumSet.of(Field.MEASURED_SIGNAL, Field.MEASURED_LOSS);
    fields.addAll(Receivers.FIELDS);
    // G-NetTrack's Height is a difference of two GPS altitudes.
    if (LogColumn.find(table, "networktech").isPresent()
        && reading.columns().choice(Field.HEIGHT, table.subject(), table.columns()).isEmpty()) {
      fields.remove(Field.HEIGHT);
    }
    return new Columns(table, fields, reading);
  }

  private static List<Measurement> measurements(
      Columns columns, List<Target> targets, Reading reading) {
    Table table = columns.table;
    boolean isLora =
        LogColumn.find(table, "modulation", "datarate", "spreadingfactor", "gwaddr").isPresent()
            && !columns.isSettled(Field.MEASURED_SIGNAL);
    LogColumn snr = isLora ? LogColumn.find(table, "snr").orElse(null) : null;
    List<Measurement> measurements = new ArrayList<>();
    for (int r = 0; r < targets.size(); r++) {
      Table.Row row = table.rows().get(r);
      Double signalDbm = columns.number(row, Field.MEASURED_SIGNAL);
      // Under the noise, a LoRa receiver's RSSI is that of the noise (Semtech SX1276, 5.5.5).
      if (signalDbm != null && snr != null && snr.number(row) < 0 && snr.number(row) > -35) {
        signalDbm += snr.number(row);
        reading
            .notices()
            .note(
                table.subject() + ": where the SNR of LoRa is negative, it is added to the RSSI.");
      }
      Double valueDb = signalDbm != null ? signalDbm : columns.number(row, Field.MEASURED_LOSS);
      measurements.add(
          new Measurement(
              targets.get(r), -1, valueDb == null ? Double.NaN : valueDb, signalDbm == null));
    }
    columns.problems.throwIfAny();
    columns.report(reading.notices(), false);
    return measurements;
  }

  /**
   * The unit of a column of levels that are not in dBm, if its name and values agree on one; empty
   * if they are in dBm or a stated unit.
   */
  private static String indexUnit(Columns columns, Table table, Reading reading) {
    Field field = columns.has(Field.MEASURED_SIGNAL) ? Field.MEASURED_SIGNAL : Field.MEASURED_LOSS;
    double[] values =
        table.rows().stream()
            .mapToDouble(row -> columns.written(row, field))
            .filter(
                value ->
                    value != 0
                        && Math.abs(value) < 199
                        && value != 99
                        && value != 127
                        && value != -1)
            .sorted()
            .toArray();
    if (values.length == 0
        || columns.isSettled(field)
        || !columns.unit(field).matches("(?i)|dbm?")) {
      return "";
    }
    double median = values[values.length / 2];
    String header = Messages.shown(table.columns().get(columns.index(field)));
    if (field == Field.MEASURED_LOSS) {
      if (median < 20) {
        throw new BadInputException(
            table.subject()
                + ": its column "
                + header
                + " has values about "
                + Messages.shown(median)
                + ", which is no path loss in dB. Name the right column with fieldMap, as measured_loss_db or measured_dbm.");
      }
      return "";
    } else if (median < -20) {
      return "";
    } else if (Field.key(header).matches("rxlev(sub|full)?")
        && values[0] > 0
        && values[values.length - 1] <= HIGHEST_RXLEV
        && Arrays.stream(values).allMatch(value -> value % 1 == 0)) {
      reading
          .notices()
          .warn(
              table.subject()
                  + ": "
                  + header
                  + " is taken as the index of GSM, in which 0 is -110 dBm and 63 is -47 dBm.");
      return "rxlev";
    }
    throw new BadInputException(
        table.subject()
            + ": its column "
            + header
            + " has values about "
            + Messages.shown(median)
            + ", like an index, a quality or a percentage, and not a level in dBm. State what it is with fieldMap, such as measured_rxlev="
            + header
            + ": measured_rxlev is 0 to 63 in GSM, measured_rsrp_index 0 to 97 in LTE, measured_csq 0 to 31 from a modem, measured_negated dBm without the sign, and measured_dbm dBm."
            + otherLevels(columns));
  }

  private static Predicate<Table.Row> placeholder(
      Columns columns, Table table, String assumedUnit) {
    String unit =
        (assumedUnit.isEmpty() ? columns.unit(Field.MEASURED_SIGNAL) : assumedUnit)
            .toLowerCase(Locale.ROOT);
    long negative =
        table.rows().stream()
            .filter(row -> columns.written(row, Field.MEASURED_SIGNAL) < -20)
            .count();
    long near =
        table.rows().stream()
            .filter(
                row ->
                    columns.written(row, Field.MEASURED_SIGNAL) >= -20
                        && columns.written(row, Field.MEASURED_SIGNAL) < STRONGEST_DBM)
            .count();
    DoublePredicate isReading =
        switch (unit) {
          // The lowest index only says that the level is under the scale.
          case "rxlev" -> value -> value > 0 && value <= HIGHEST_RXLEV;
          case "rsrpindex" -> value -> value > 0 && value <= 97;
          case "csq" -> value -> value > 0 && value <= 31;
          case "negated" -> value -> value > 0 && value < -WEAKEST_DBM;
          // A survey that comes close to 0 dBm may also pass it.
          case "", "dbm" ->
              value ->
                  value > WEAKEST_DBM
                      && (value < STRONGEST_DBM
                          || (value != 0
                              && value < 50
                              && (negative == 0 || (near > 0 && value != -1))));
          default -> value -> value != 0;
        };
    return row -> {
      Field field =
          columns.text(row, Field.MEASURED_SIGNAL) != null
              ? Field.MEASURED_SIGNAL
              : Field.MEASURED_LOSS;
      String text = columns.text(row, field);
      double value = columns.written(row, field);
      if (text == null || Double.isNaN(value)) {
        // Scanners write <-120 for a level under their range.
        return text != null && (LogColumn.isWordOrBlank(text) || text.startsWith("<"));
      }
      return field == Field.MEASURED_LOSS ? value <= 0 || value >= 999 : !isReading.test(value);
    };
  }
}
