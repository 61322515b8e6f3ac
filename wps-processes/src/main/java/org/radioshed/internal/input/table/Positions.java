package org.radioshed.internal.input.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.scene.PointMap;

/**
 * Finds where a table's rows are: by their geometry, or by lon and lat, x and y, or WKT columns.
 */
public final class Positions {
  public static final Set<Field> FIELDS = Set.of(Field.LON, Field.LAT, Field.X, Field.Y, Field.WKT);

  private static final int DEEPEST_WKT = 20;

  private final Columns columns;
  private final Reading reading;
  private final boolean hasGeometries;
  private final boolean statesCrs;
  private final PointMap toLonLat;
  private final StatedDatum datum;
  private boolean askedForCrs;

  public Positions(Columns columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
    hasGeometries = columns.table.hasGeometries();
    datum = new StatedDatum(columns, reading);
    ReferenceSystem crs = columns.table.crs();
    // GeoJSON without a crs member is in degrees; inputCrs may be there for another file.
    if (crs == null
        && !(hasGeometries && columns.table.rows().stream().allMatch(Positions::isInDegrees))) {
      crs = reading.inputCrs();
    }
    statesCrs = crs != null;
    toLonLat =
        crs == null ? xy -> {} : Crs.toLonLat(crs, columns.table.subject(), reading.notices());
  }

  /** Whether the table gives positions at all. */
  public boolean exist() {
    return hasGeometries || hasLonLat() || hasXy() || columns.has(Field.WKT);
  }

  public void addMissing(String otherwise) {
    String what =
        columns.has(Field.LAT)
            ? "lon"
            : columns.has(Field.LON) ? "lat" : "lon and lat, or x and y,";
    columns.addMissing(what, otherwise);
  }

  /** The row's longitude and latitude; null if that is a problem. */
  public double @Nullable [] point(Table.Row row) {
    // A cell drawn as a polygon has its site in the columns.
    boolean isPoint = row.geometry() != null && row.geometry().getNumPoints() == 1;
    if (hasGeometries ? !isPoint && hasLonLat() : hasLonLat() || hasXy()) {
      double[] xy = {
        required(row, hasLonLat() ? Field.LON : Field.X),
        required(row, hasLonLat() ? Field.LAT : Field.Y)
      };
      if (Double.isNaN(xy[0] + xy[1])) {
        return null;
      } else if (hasLonLat()) {
        datum.toWgs84(row, xy);
      }
      return hasLonLat() || locate(row, xy) ? xy : null;
    }
    int problems = columns.problems.count();
    Geometry geometry = geometry(row);
    if (geometry == null || geometry.getNumPoints() != 1) {
      if (columns.problems.count() == problems) {
        String found =
            geometry == null || geometry.isEmpty()
                ? "no geometry"
                : "a " + geometry.getGeometryType();
        columns.problems.add(row.place() + " has " + found + ", but one point is expected.");
      }
      return null;
    }
    double[] xy = {geometry.getCoordinate().x, geometry.getCoordinate().y};
    return locate(row, xy) ? xy : null;
  }

  /** The row's geometry in the table's own coordinates. */
  public @Nullable Geometry geometry(Table.Row row) {
    String wkt = hasGeometries ? null : columns.text(row, Field.WKT);
    if (wkt == null) {
      return row.geometry();
    }
    try {
      if (wkt.toUpperCase(Locale.ROOT).split("COLLECTION", DEEPEST_WKT).length < DEEPEST_WKT) {
        Geometry geometry = new WKTReader(Geometries.FACTORY).read(wkt);
        if (Arrays.stream(geometry.getCoordinates()).allMatch(Coordinate::isValid)) {
          return geometry;
        }
      }
    } catch (ParseException | IllegalArgumentException e) {
      // Reported below.
    }
    columns.addProblem(row, Field.WKT, "a geometry in well-known text");
    return null;
  }

  /** Turns the table's coordinates into longitude and latitude; false if that is a problem. */
  public boolean locate(Table.Row row, double[] xy) {
    double firstX = xy[0];
    double firstY = xy[1];
    toLonLat.apply(xy);
    for (int i = 0; i < xy.length; i += 2) {
      if (!isLonLat(xy[i], xy[i + 1])) {
        String first = Messages.shown(firstX) + ", " + Messages.shown(firstY);
        if (statesCrs) {
          columns.problems.add(
              row.place() + " at " + first + " lies outside its reference system.");
        } else if (!askedForCrs) {
          askedForCrs = true;
          columns.problems.add(
              row.place()
                  + " is at "
                  + first
                  + ", which is not a longitude and a latitude. "
                  + (isLonLat(xy[i + 1], xy[i])
                      ? "Are they swapped?"
                      : "Give the reference system as inputCrs."));
        }
        return false;
      }
    }
    if (!statesCrs && !hasGeometries) {
      reading
          .notices()
          .warn(
              columns.table.subject()
                  + ": without inputCrs, its coordinates were taken as longitude and latitude.");
    }
    return true;
  }

  private double required(Table.Row row, Field field) {
    Double value = columns.number(row, field);
    if (value == null) {
      columns.addProblem(row, field, "a coordinate");
    }
    return value == null ? Double.NaN : value;
  }

  private boolean hasLonLat() {
    return columns.has(Field.LON) && columns.has(Field.LAT);
  }

  private boolean hasXy() {
    return columns.has(Field.X) && columns.has(Field.Y);
  }

  private static boolean isInDegrees(Table.Row row) {
    Geometry geometry = row.geometry();
    return geometry == null
        || geometry.isEmpty()
        || isLonLat(geometry.getCoordinate().x, geometry.getCoordinate().y);
  }

  private static boolean isLonLat(double x, double y) {
    return Math.abs(x) <= 360 && Math.abs(y) <= 90;
  }
}
