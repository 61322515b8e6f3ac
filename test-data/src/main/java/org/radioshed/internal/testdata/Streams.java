package org.radioshed.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** The branching streams that carve the side valleys. */
final class Streams {
  /** A point of a stream's bed, with its height above the main valley's floor. */
  record Bed(Coordinate position, double heightM) {}

  private static final double STEP_M = 20;
  private static final double[] NORTH_MOUTHS_M = {130, 690, 1330, 2020, 2650};
  private static final double[] SOUTH_MOUTHS_M = {330, 960, 1720, 2330, 2900};

  private final Dice dice = new Dice(11);
  private final List<Bed> beds = new ArrayList<>();
  private final List<LineString> trunks = new ArrayList<>();

  Streams() {
    for (double alongM : NORTH_MOUTHS_M) {
      addTrunk(alongM, 1);
    }
    for (double alongM : SOUTH_MOUTHS_M) {
      addTrunk(alongM, -1);
    }
  }

  List<Bed> beds() {
    return beds;
  }

  /** The floors of the side valleys, from the mouth up. */
  List<LineString> trunks() {
    return trunks;
  }

  private void addTrunk(double alongM, int side) {
    Coordinate mouth = Valley.at(alongM, side * Valley.floorHalfWidthM(alongM));
    Bed start = new Bed(mouth, Valley.upliftM(mouth.x, mouth.y));
    trunks.add(Shapes.line(grow(start, side * Math.PI / 2 + dice.between(-0.45, 0.45), 55, 0)));
  }

  private List<Coordinate> grow(Bed start, double headingRad, int steps, int order) {
    List<Coordinate> course = new ArrayList<>();
    double phaseRad = dice.between(0, 2 * Math.PI);
    int side = dice.chance(0.5) ? 1 : -1;
    int nextBranch = order == 0 ? 13 : 5;
    Bed bed = start;
    for (int step = 0; step < steps; step++) {
      beds.add(bed);
      course.add(bed.position());
      double localRad = headingRad + 0.4 * StrictMath.sin(phaseRad + step / 5.5);
      if (order < 2 && step == nextBranch) {
        int length = order == 0 ? dice.whole(12, 22) : dice.whole(5, 10);
        grow(bed, localRad + side * dice.between(0.8, 1.2), length, order + 1);
        side = -side;
        nextBranch += dice.whole(4, 9);
      }
      // Streams steepen towards their heads, and the smaller the steeper.
      double gradient = 0.045 + 0.085 * order + 0.15 * step / steps;
      Coordinate next =
          new Coordinate(
              bed.position().x + STEP_M * StrictMath.cos(localRad),
              bed.position().y + STEP_M * StrictMath.sin(localRad));
      bed = new Bed(next, bed.heightM() + gradient * STEP_M);
    }
    return course;
  }
}
