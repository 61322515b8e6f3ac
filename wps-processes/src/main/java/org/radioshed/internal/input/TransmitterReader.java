package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.scene.Antenna;
import org.radioshed.internal.scene.BeamAntenna;
import org.radioshed.internal.scene.LocalFrame;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Polarization;
import org.radioshed.internal.scene.Transmitter;

/**
 * Makes transmitters of a table's rows. Literal inputs fill what the table lacks, or stand for it.
 */
public final class TransmitterReader {
  private static final double DEFAULT_POWER_DBM = 43;

  /** A site this far from every other is more likely a slip than part of the same network. */
  private static final double LONELY_M = 500_000;

  private static final Set<Field> FIELDS = EnumSet.range(Field.ID, Field.POLARIZATION);

  private final Columns columns;
  private final Positions positions;
  private final Map<Field, Object> literals;
  private final Set<Field> literalsUsed = EnumSet.noneOf(Field.class);
  private final Reading reading;
  private final Map<String, List<String>> idsByWarning = new LinkedHashMap<>();
  private boolean powerMatters;

  /**
   * Prepares to read.
   *
   * @param table null for a single transmitter made of the literals
   * @param literals numbers in our units, and text
   */
  public TransmitterReader(@Nullable Table table, Map<Field, Object> literals, Reading reading) {
    if (table == null && !(literals.containsKey(Field.LON) && literals.containsKey(Field.LAT))) {
      throw new BadInputException(
          "There is no transmitter. Give transmitters, or lon, lat, heightM and frequencyMhz for a single one.");
    }
    Table.Row blank = new Table.Row("the transmitter", List.of(), null);
    Table source =
        table != null ? table : new Table("transmitter", List.of(), List.of(blank), null);
    this.literals = literals;
    this.reading = reading;
    columns = new Columns(source, FIELDS, reading);
    positions = new Positions(columns, reading);
  }

  /**
   * Reads them all.
   *
   * @param needsPower whether the result depends on a lone transmitter's power
   */
  public Transmitters read(boolean needsPower) {
    Table table = columns.table;
    if (table.rows().isEmpty()) {
      throw new BadInputException(
          table.subject() + " has no rows, but at least one transmitter is expected.");
    }
    reading.limits().check(Limit.TRANSMITTERS, table.rows().size(), table.subject());
    powerMatters = needsPower || table.rows().size() > 1;
    checkColumns();
    List<Transmitter> list = new ArrayList<>();
    Map<String, Set<Integer>> byId = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      String written = Objects.requireNonNullElse(text(row, Field.ID), "tx" + (list.size() + 1));
      String id = written;
      for (int n = byId.getOrDefault(written, Set.of()).size() + 1; byId.containsKey(id); n++) {
        id = written + "#" + n;
        warn(written, "share an id, so the later ones have #2, #3 and so on added to it");
      }
      byId.computeIfAbsent(written, key -> new HashSet<>()).add(list.size());
      byId.computeIfAbsent(id, key -> new HashSet<>()).add(list.size());
      list.add(transmitter(row, id));
    }
    columns.problems.throwIfAny();
    columns.report(reading.notices(), true);
    findLonelySites(list);
    idsByWarning.forEach(
        (warning, ids) ->
            reading
                .notices()
                .warn(
                    "These transmitters "
                        + warning
                        + ": "
                        + Notices.some(new LinkedHashSet<>(ids))
                        + "."));
    for (Field field : literals.keySet()) {
      if (!literalsUsed.contains(field)) {
        reading
            .notices()
            .warn(
                field.literal()
                    + " is not used, since "
                    + table.subject()
                    + " gives its own for every row.");
      }
    }
    return new Transmitters(List.copyOf(list), byId, table);
  }

  private void checkColumns() {
    if (!positions.exist()
        && !(literals.containsKey(Field.LON) && literals.containsKey(Field.LAT))) {
      positions.addMissing("");
    }
    for (Field field : List.of(Field.HEIGHT, Field.FREQUENCY)) {
      if (columns.has(field) || literals.containsKey(field)) {
        continue;
      }
      if (columns.table.columns().isEmpty()) {
        columns.problems.add(
            field.literal() + " is missing; " + field.range().describe() + " is expected.");
      } else {
        columns.addMissing(field.column(), ", or give " + field.literal() + " for all rows");
      }
    }
  }

  /** A value that is a problem becomes NaN here, and the reading goes on to find the others. */
  private Transmitter transmitter(Table.Row row, String id) {
    double[] at =
        positions.exist()
            ? positions.point(row)
            : new double[] {literal(Field.LON), literal(Field.LAT)};
    Mast mast =
        new Mast(
            at == null ? Double.NaN : Math.IEEEremainder(at[0], 360),
            at == null ? Double.NaN : at[1],
            required(row, Field.HEIGHT),
            required(row, Field.FREQUENCY),
            polarization(row, id));
    double gainDbi = Objects.requireNonNullElse(number(row, Field.GAIN), 0.0);
    return new Transmitter(id, mast, powerDbm(row, id, gainDbi), antenna(row, id, gainDbi));
  }

  private double powerDbm(Table.Row row, String id, double gainDbi) {
    Double power = columns.number(row, Field.POWER);
    Double eirp = power == null ? columns.number(row, Field.EIRP) : null;
    Double erp = power == null && eirp == null ? columns.number(row, Field.ERP) : null;
    if (eirp != null) {
      return eirp - gainDbi;
    } else if (erp != null) {
      return erp + Measure.DIPOLE_DBI - gainDbi;
    } else if (power != null || literals.containsKey(Field.POWER)) {
      return power != null ? power : literal(Field.POWER);
    }
    if (powerMatters) {
      warn(id, "have no power_dbm, so 43 dBm (20 W) is assumed");
    }
    return DEFAULT_POWER_DBM;
  }

  private Antenna antenna(Table.Row row, String id, double gainDbi) {
    Double azimuthDeg = number(row, Field.AZIMUTH);
    double horizontalDeg = Objects.requireNonNullElse(number(row, Field.H_BEAMWIDTH), 360.0);
    double verticalDeg = Objects.requireNonNullElse(number(row, Field.V_BEAMWIDTH), 180.0);
    double downtiltDeg = Objects.requireNonNullElse(number(row, Field.DOWNTILT), 0.0);
    if (azimuthDeg == null && horizontalDeg < 360) {
      columns.addProblem(row, Field.AZIMUTH, "an azimuth for its horizontal beam");
    } else if (azimuthDeg != null && horizontalDeg == 360) {
      warn(id, "have an azimuth but no h_beamwidth_deg, so they radiate all round");
    }
    if (downtiltDeg != 0 && verticalDeg >= 180) {
      warn(id, "have a downtilt but no v_beamwidth_deg, so it has next to no effect");
    } else if (downtiltDeg < 0) {
      warn(id, "have a negative downtilt, so they point above the horizon");
    }
    return new BeamAntenna(
        gainDbi,
        Objects.requireNonNullElse(azimuthDeg, 0.0),
        downtiltDeg,
        horizontalDeg,
        verticalDeg);
  }

  private Polarization polarization(Table.Row row, String id) {
    String text =
        Objects.requireNonNullElse(text(row, Field.POLARIZATION), "v").toLowerCase(Locale.ROOT);
    if (text.equals("0") || text.equals("1")) {
      warn(
          id,
          "have a polarization of 0 or 1, which was read as in SPLAT!: 0 horizontal, 1 vertical");
    } else if (text.matches("x|x-?pol|dual|cross|slant|circular|[lr]hcp|[-+±/]*45.?")) {
      warn(id, "have a slant or circular polarization, which is treated as vertical");
    } else if (!text.matches("v|vert|vertical|h|hor|horizontal")) {
      columns.addProblem(row, Field.POLARIZATION, "V or H");
    }
    return text.startsWith("h") || text.equals("0")
        ? Polarization.HORIZONTAL
        : Polarization.VERTICAL;
  }

  private void findLonelySites(List<Transmitter> list) {
    double[] all =
        list.stream()
            .flatMapToDouble(t -> DoubleStream.of(t.mast().lonDeg(), t.mast().latDeg()))
            .toArray();
    for (Transmitter site : list) {
      LocalFrame frame = site.mast().frame();
      boolean others = false;
      boolean near = false;
      for (int i = 0; i < all.length && !near; i += 2) {
        double[] xy = {all[i], all[i + 1]};
        frame.fromLonLat(xy);
        double distanceM = Math.hypot(xy[0], xy[1]);
        others |= distanceM > 1;
        near = distanceM > 1 && distanceM < LONELY_M;
      }
      if (others && !near) {
        warn(site.id(), "are over 500 km from every other site, so check their coordinates");
      }
    }
  }

  private double required(Table.Row row, Field field) {
    Double value = number(row, field);
    if (value == null && columns.has(field)) {
      columns.addProblem(row, field, field.range().describe());
    }
    return value == null ? Double.NaN : value;
  }

  private @Nullable Double number(Table.Row row, Field field) {
    Double value = columns.number(row, field);
    return value == null && literals.containsKey(field) ? Double.valueOf(literal(field)) : value;
  }

  private @Nullable String text(Table.Row row, Field field) {
    String value = columns.text(row, field);
    if (value == null && literals.containsKey(field)) {
      literalsUsed.add(field);
      return literals.get(field).toString();
    }
    return value;
  }

  private double literal(Field field) {
    literalsUsed.add(field);
    return literals.get(field) instanceof Double value ? value : Double.NaN;
  }

  private void warn(String id, String warning) {
    idsByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(id);
  }
}
