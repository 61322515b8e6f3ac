package org.radioshed.internal.testdata;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Shorthand for building geometries. */
final class Shapes {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  static Polygon polygon(Coordinate... corners) {
    Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
    ring[corners.length] = corners[0];
    return FACTORY.createPolygon(ring);
  }

  static LineString line(List<Coordinate> points) {
    return FACTORY.createLineString(points.toArray(Coordinate[]::new));
  }

  /** The point some way along a segment's line and to the left of it. */
  static Coordinate beside(LineSegment side, double alongM, double leftM) {
    return side.pointAlongOffset(alongM / side.getLength(), leftM);
  }

  /** A rectangle to the left of a segment. */
  static Polygon lot(LineSegment side, double fromM, double toM, double setbackM, double depthM) {
    return polygon(
        beside(side, fromM, setbackM),
        beside(side, toM, setbackM),
        beside(side, toM, setbackM + depthM),
        beside(side, fromM, setbackM + depthM));
  }

  static List<Polygon> parts(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }
}
