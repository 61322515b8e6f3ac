package org.radioshed.internal.input;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Builds geometries from the readers' runs of x and y, mending what JTS would refuse outright. */
final class Geometries {
  static final GeometryFactory FACTORY =
      new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

  private Geometries() {}

  static Point point(double[] xy) {
    return FACTORY.createPoint(sequence(Arrays.copyOf(xy, Math.min(2, xy.length))));
  }

  static LineString line(double[] xy) {
    return FACTORY.createLineString(sequence(xy.length < 4 ? new double[0] : xy));
  }

  /** Open rings are closed, and rings with no area are dropped. */
  static Polygon polygon(List<double[]> rings) {
    if (rings.isEmpty() || rings.get(0).length < 6) {
      return FACTORY.createPolygon();
    }
    return FACTORY.createPolygon(
        ring(rings.get(0)),
        rings.stream()
            .skip(1)
            .filter(xy -> xy.length >= 6)
            .map(Geometries::ring)
            .toArray(LinearRing[]::new));
  }

  static @Nullable Geometry collect(List<? extends Geometry> parts) {
    return parts.isEmpty() ? null : FACTORY.buildGeometry(parts);
  }

  /**
   * Spares most footprints the general test: a triangle or quadrilateral that turns one way is
   * valid.
   */
  static boolean isValid(Polygon polygon) {
    CoordinateSequence ring = polygon.getExteriorRing().getCoordinateSequence();
    int corners = ring.size() - 1;

    if (corners > 4 || polygon.getNumInteriorRing() > 0) {
      return polygon.isValid();
    }
    int turns = 0;
    for (int i = 0; i < corners; i++) {
      int j = (i + 1) % corners;
      int k = (i + 2) % corners;
      turns +=
          org.locationtech.jts.algorithm.CGAlgorithmsDD.orientationIndex(
              ring.getX(i), ring.getY(i), ring.getX(j), ring.getY(j), ring.getX(k), ring.getY(k));
    }
    return Math.abs(turns) == corners || polygon.isValid();
  }

  private static LinearRing ring(double[] xy) {
    int n = xy.length;
    if (xy[0] == xy[n - 2] && xy[1] == xy[n - 1]) {
      return FACTORY.createLinearRing(sequence(xy));
    }
    double[] closed = Arrays.copyOf(xy, n + 2);
    closed[n] = xy[0];
    closed[n + 1] = xy[1];
    return FACTORY.createLinearRing(sequence(closed));
  }

  private static CoordinateSequence sequence(double[] xy) {
    if (!Arrays.stream(xy).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a coordinate is not a finite number");
    }
    return PackedCoordinateSequenceFactory.DOUBLE_FACTORY.create(xy, 2);
  }
}
