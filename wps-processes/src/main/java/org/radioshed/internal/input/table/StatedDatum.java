package org.radioshed.internal.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.scene.PointMap;

/**
 * Brings columns of longitude and latitude to WGS 84 where their header, or a column called datum,
 * names an old datum. Such a place is otherwise a hundred metres or more out.
 */
final class StatedDatum {
  private static final Map<String, Integer> CODES =
      Map.ofEntries(
          Map.entry("ed50", 4230),
          Map.entry("nad27", 4267),
          Map.entry("osgb36", 4277),
          Map.entry("dhdn", 4314),
          Map.entry("potsdam", 4314),
          Map.entry("tokyo", 4301),
          Map.entry("agd66", 4202),
          Map.entry("agd84", 4203),
          Map.entry("sad69", 4618),
          Map.entry("psad56", 4248),
          Map.entry("nzgd49", 4272),
          Map.entry("pulkovo42", 4284),
          Map.entry("sk42", 4284));

  /** Less than this is within the accuracy of most shifts. */
  private static final double SAME_PLACE_DEG = 3e-5;

  private final Columns columns;
  private final Reading reading;
  private final Map<String, PointMap> byName = new HashMap<>();
  private final String ofHeader;
  private final int column;
  private boolean checkedInputCrs;

  StatedDatum(Columns columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
    List<String> headers = columns.table.columns();
    boolean asks = columns.has(Field.LON) && !columns.isChosen(Field.LON);
    ofHeader = asks ? header(Field.LON).replaceFirst("^[^(\\[]*", "") : "";
    // Beside eastings and northings, such a column may be about those.
    column =
        !asks || columns.has(Field.X)
            ? -1
            : IntStream.range(0, headers.size())
                .filter(
                    i ->
                        Field.key(headers.get(i))
                            .matches("(horizontal|geodetic|map|coord(inate)?)?datum"))
                .findFirst()
                .orElse(-1);
  }

  void toWgs84(Table.Row row, double[] lonLat) {
    String name = key(column < 0 ? ofHeader : Objects.toString(row.get(column), ""));
    if (CODES.containsKey(name)) {
      byName.computeIfAbsent(name, this::shift).apply(lonLat);
    } else if (!checkedInputCrs) {
      checkedInputCrs = true;
      warnOfInputCrs(lonLat);
    }
  }

  private PointMap shift(String name) {
    String subject = columns.table.subject();
    reading
        .notices()
        .warn(
            subject
                + ": its coordinates are marked as "
                + name.toUpperCase(Locale.ROOT)
                + ", and were shifted to WGS 84. If they are in WGS 84 already, set fieldMap to lon="
                + header(Field.LON)
                + ".");
    return Crs.toLonLat(Crs.decode(subject, "EPSG:" + CODES.get(name)), subject, reading.notices());
  }

  /** Whoever gives a geographic inputCrs may well mean it for these columns. */
  private void warnOfInputCrs(double[] lonLat) {
    ReferenceSystem given = reading.inputCrs();
    if (given == null || !given.isGeographic()) {
      return;
    }
    double[] shifted = lonLat.clone();
    Crs.toLonLat(given).apply(shifted);
    if (Math.hypot(shifted[0] - lonLat[0], shifted[1] - lonLat[1]) > SAME_PLACE_DEG) {
      reading
          .notices()
          .warn(
              columns.table.subject()
                  + ": columns of longitude and latitude are taken as WGS 84. If they are in inputCrs, set fieldMap to x="
                  + header(Field.LON)
                  + ",y="
                  + header(Field.LAT)
                  + ".");
    }
  }

  private String header(Field field) {
    return Messages.shown(columns.table.columns().get(columns.index(field)));
  }

  /** NAD 1927 and NAD27 are one. */
  private static String key(String name) {
    return Field.key(name).replace("19", "");
  }
}
