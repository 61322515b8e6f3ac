package org.radioshed.internal.testdata;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * A convex piece of land between streets. Its corners run anticlockwise, so it is left of each
 * side.
 */
record Block(List<Coordinate> corners) {
  LineSegment side(int index) {
    return new LineSegment(
        corners.get(Math.floorMod(index, corners.size())),
        corners.get(Math.floorMod(index + 1, corners.size())));
  }

  Block inset(double distanceM) {
    return new Block(
        IntStream.range(0, corners.size())
            .mapToObj(
                i -> side(i - 1).offset(distanceM).lineIntersection(side(i).offset(distanceM)))
            .toList());
  }

  Polygon outline() {
    return Shapes.polygon(corners.toArray(Coordinate[]::new));
  }

  Coordinate centre() {
    return outline().getCentroid().getCoordinate();
  }
}
