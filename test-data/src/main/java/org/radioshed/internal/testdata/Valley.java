package org.radioshed.internal.testdata;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** The main valley, and the frame that follows it: along the river, and across it to the north. */
final class Valley {
  static final double CENTRE_ALONG_M = 1450;
  private static final Noise SUMMITS = new Noise(3, 900, 3);

  private Valley() {}

  static Coordinate at(double alongM, double acrossM) {
    Vector2D left = new Vector2D(riverYM(alongM - 150) - riverYM(alongM + 150), 300).normalize();
    // The frame leans only part of the way with the river, or it would fold inside the bends.
    return new Coordinate(
        alongM + 0.75 * acrossM * left.getX(), riverYM(alongM) + acrossM * left.getY());
  }

  /** Half the width of the level ground: a basin at the town, narrows at either end. */
  static double floorHalfWidthM(double xM) {
    double fromCentre = (xM - CENTRE_ALONG_M) / 750;
    return 70 + 230 * StrictMath.exp(-fromCentre * fromCentre);
  }

  static double floorElevationM(double xM) {
    return 180 + 0.005 * xM;
  }

  /** The height of the hills above the floor, before streams cut into them. */
  static double upliftM(double xM, double yM) {
    double acrossM = Math.abs(yM - riverYM(xM));
    double beyondFloorM = acrossM - floorHalfWidthM(xM);
    return 0.025 * acrossM + (165 + 60 * SUMMITS.at(xM, yM)) * Noise.smoothStep(beyondFloorM / 720);
  }

  private static double riverYM(double xM) {
    return 1090 + 0.17 * (xM - 1500) + 125 * StrictMath.sin((xM - 1250) / 390);
  }
}
