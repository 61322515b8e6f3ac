package org.radioshed.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.radioshed.internal.map.Grid;

/** The polygons that some of a grid's cells make up. */
public final class CellOutlines {
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  /**
   * A longer straight side gets vertices, so that it stays on its grid line in longitude and
   * latitude.
   */
  private static final int LONGEST_RUN = 64;

  private final Grid grid;
  private final IntPredicate chosen;

  private CellOutlines(Grid grid, IntPredicate chosen) {
    this.grid = grid;
    this.chosen = chosen;
  }

  /** In longitude and latitude, with shells anticlockwise as GeoJSON has them. */
  public static MultiPolygon of(Grid grid, IntPredicate chosen, Runnable heartbeat) {
    CellOutlines outlines = new CellOutlines(grid, chosen);
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    outlines.addSides(polygonizer, true, heartbeat);
    outlines.addSides(polygonizer, false, heartbeat);
    List<Polygon> polygons = new ArrayList<>();
    for (Object face : polygonizer.getPolygons()) {
      Polygon polygon = (Polygon) face;
      Coordinate inside = polygon.getInteriorPoint().getCoordinate();
      if (outlines.has((int) inside.x, (int) inside.y)) {
        polygons.add((Polygon) outlines.toLonLat(polygon).norm().reverse());
      }
    }
    return GEOMETRIES.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  /** Each side ends where the chosen cells change sides, so the sides meet only at their ends. */
  private void addSides(Polygonizer polygonizer, boolean horizontal, Runnable heartbeat) {
    int lines = horizontal ? grid.rows() : grid.columns();
    int length = horizontal ? grid.columns() : grid.rows();
    for (int line = 0; line <= lines; line++) {
      heartbeat.run();
      int start = 0;
      int side = 0;
      for (int at = 0; at <= length; at++) {
        int next =
            horizontal
                ? Boolean.compare(has(at, line), has(at, line - 1))
                : Boolean.compare(has(line, at), has(line - 1, at));
        if (next != side || at - start == LONGEST_RUN) {
          if (side != 0) {
            polygonizer.add(
                GEOMETRIES.createLineString(
                    new Coordinate[] {
                      corner(horizontal, line, start), corner(horizontal, line, at)
                    }));
          }
          start = at;
          side = next;
        }
      }
    }
  }

  private static Coordinate corner(boolean horizontal, int line, int at) {
    return horizontal ? new Coordinate(at, line) : new Coordinate(line, at);
  }

  private boolean has(int column, int row) {
    return column >= 0
        && row >= 0
        && column < grid.columns()
        && row < grid.rows()
        && chosen.test(row * grid.columns() + column);
  }

  private Geometry toLonLat(Polygon polygon) {
    Geometry copy = polygon.copy();
    CoordinateFilter move =
        corner -> {
          double[] xy = {corner.x, corner.y};
          grid.fromRaster(xy);
          grid.toLonLat().apply(xy);
          corner.setCoordinate(new Coordinate(xy[0], xy[1]));
        };
    copy.apply(move);
    copy.geometryChanged();
    return copy;
  }
}
