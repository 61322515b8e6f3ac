package org.radioshed.internal.scene;

import org.locationtech.jts.geom.Envelope;

/** A smooth map between two planes, such as a map projection. */
@FunctionalInterface
public interface PointMap {
  /** Replaces each (x, y) pair of the array by its image, or by NaN where it has none. */
  void apply(double[] xy);

  default PointMap andThen(PointMap next) {
    return xy -> {
      apply(xy);
      next.apply(xy);
    };
  }

  /** The bounds of a rectangle's image; empty if no part of its outline has one. */
  default Envelope image(Envelope box) {
    int steps = 16;
    double[] xy = new double[8 * (steps + 1)];
    for (int i = 0; i <= steps; i++) {
      double x = box.getMinX() + box.getWidth() * i / steps;
      double y = box.getMinY() + box.getHeight() * i / steps;
      double[] sides = {x, box.getMinY(), x, box.getMaxY(), box.getMinX(), y, box.getMaxX(), y};
      System.arraycopy(sides, 0, xy, 8 * i, 8);
    }
    apply(xy);
    Envelope image = new Envelope();
    for (int i = 0; i < xy.length; i += 2) {
      if (Double.isFinite(xy[i]) && Double.isFinite(xy[i + 1])) {
        image.expandToInclude(xy[i], xy[i + 1]);
      }
    }
    return image;
  }
}
