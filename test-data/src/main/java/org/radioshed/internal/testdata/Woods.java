package org.radioshed.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Grows woods on ground too steep or high to farm, and groves in the park. */
final class Woods {
  private static final double CELL_SIZE_M = 5;
  private static final double MIN_AREA_M2 = 500;
  private static final Noise CLEARINGS = new Noise(51, 480, 4);
  private static final Noise GROVES = new Noise(52, 55, 2);

  private final Terrain terrain;
  private final Settlement settlement;

  Woods(Terrain terrain, Settlement settlement) {
    this.terrain = terrain;
    this.settlement = settlement;
  }

  List<Prism> grow() {
    // Shrinking, swelling and shrinking again rounds the cells' steps and drops slivers.
    Geometry rounded =
        TopologyPreservingSimplifier.simplify(woodedCells(), 5)
            .buffer(-9, 4)
            .buffer(20, 4)
            .buffer(-11, 4);
    Geometry outlines = TopologyPreservingSimplifier.simplify(rounded, 0.8).norm();
    Dice dice = new Dice(53);
    List<Prism> woods = new ArrayList<>();
    for (Polygon outline : Shapes.parts(outlines)) {
      if (outline.getArea() >= MIN_AREA_M2) {
        woods.add(
            new Prism(outline, dice.between(12, 17) + Math.min(7, outline.getArea() / 10_000)));
      }
    }
    return woods;
  }

  private Geometry woodedCells() {
    List<Geometry> runs = new ArrayList<>();
    int columns = (int) (Terrain.WIDTH_M / CELL_SIZE_M);
    for (int row = 0; row * CELL_SIZE_M < Terrain.HEIGHT_M; row++) {
      int start = 0;
      for (int column = 0; column <= columns; column++) {
        if (column == columns
            || !isWooded(new Coordinate((column + 0.5) * CELL_SIZE_M, (row + 0.5) * CELL_SIZE_M))) {
          if (column > start) {
            runs.add(
                Shapes.FACTORY.toGeometry(
                    new Envelope(
                        start * CELL_SIZE_M,
                        column * CELL_SIZE_M,
                        row * CELL_SIZE_M,
                        (row + 1) * CELL_SIZE_M)));
          }
          start = column + 1;
        }
      }
    }
    return OverlayNGRobust.union(runs);
  }

  private boolean isWooded(Coordinate at) {
    Geometry point = Shapes.FACTORY.createPoint(at);
    if (settlement.parks().stream().anyMatch(park -> park.contains(point))) {
      return GROVES.at(at.x, at.y) > -0.1;
    }
    double wildness =
        1.6 * terrain.slope(at)
            + Math.min(0.4, terrain.aboveFloorM(at) / 200)
            + 0.75 * CLEARINGS.at(at.x, at.y);
    return wildness > 0.92 && !settlement.hasBuildingWithin(point, 28);
  }
}
