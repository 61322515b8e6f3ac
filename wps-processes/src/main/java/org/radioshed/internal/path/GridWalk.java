package org.radioshed.internal.path;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.scene.HeightGrid;

/** The points at which a radial crosses the lines of a raster, until it leaves the window. */
final class GridWalk {
  /** A radial is straight in any raster's coordinates over this length, to a few millimetres. */
  private static final double LEG_M = 500;

  private final HeightGrid grid;
  private final Envelope outline;
  private final double lineOffset;
  private final double[] knot = new double[2];

  double[] rangeM = new double[256];
  double[] column = new double[256];
  double[] row = new double[256];
  int count;

  private GridWalk(HeightGrid grid, double lineOffset) {
    this.grid = grid;
    this.outline = grid.outline();
    this.lineOffset = lineOffset;
  }

  /**
   * Crosses the lines through the cells' centres, on which an interpolated surface has its crests.
   */
  static GridWalk overCentres(HeightGrid grid) {
    return new GridWalk(grid, 0);
  }

  /** Crosses the borders between the cells. */
  static GridWalk overBorders(HeightGrid grid) {
    return new GridWalk(grid, 0.5);
  }

  /** Lists where the radial enters the window, its crossings to past the reach, and any exit. */
  void walk(double east, double north, double reachM) {
    count = 0;
    grid.frameToGrid().apply(0, 0, knot);
    for (double startM = 0;
        count == 0 ? startM <= reachM : rangeM[count - 1] <= reachM;
        startM += LEG_M) {
      double column0 = knot[0];
      double row0 = knot[1];
      grid.frameToGrid().apply(east * (startM + LEG_M), north * (startM + LEG_M), knot);
      boolean inside = walkLeg(startM, column0, row0, knot[0] - column0, knot[1] - row0, reachM);
      if (count > 0 && !inside) {
        return;
      }
    }
  }

  /** Returns whether the leg ends inside the window. Positions along it run from 0 to 1. */
  private boolean walkLeg(
      double startM, double column0, double row0, double columns, double rows, double reachM) {
    double left = (outline.getMinX() - column0) / columns;
    double right = (outline.getMaxX() - column0) / columns;
    double top = (outline.getMinY() - row0) / rows;
    double bottom = (outline.getMaxY() - row0) / rows;
    double entry = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
    double exit = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
    if (!(entry <= exit)) {
      return false;
    }
    reserve((int) ((Math.abs(columns) + Math.abs(rows)) * (exit - entry)) + 6);
    if (count == 0) {
      add(startM + entry * LEG_M, column0 + entry * columns, row0 + entry * rows);
    }
    double columnStep = columns < 0 ? -1 : 1;
    double rowStep = rows < 0 ? -1 : 1;
    double nextColumn = nextLine(column0 + entry * columns, columnStep);
    double nextRow = nextLine(row0 + entry * rows, rowStep);
    double perColumn = 1 / Math.abs(columns);
    double perRow = 1 / Math.abs(rows);
    while (rangeM[count - 1] <= reachM) {
      double atColumn = Math.abs(nextColumn - column0) * perColumn;
      double atRow = Math.abs(nextRow - row0) * perRow;
      if (atColumn > exit && atRow > exit) {
        if (exit < 1) {
          add(startM + exit * LEG_M, column0 + exit * columns, row0 + exit * rows);
        }
        break;
      } else if (atColumn <= atRow) {
        add(startM + atColumn * LEG_M, nextColumn, row0 + atColumn * rows);
        nextColumn += columnStep;
      } else {
        add(startM + atRow * LEG_M, column0 + atRow * columns, nextRow);
        nextRow += rowStep;
      }
    }
    return exit == 1;
  }

  private double nextLine(double position, double step) {
    return step * (Math.floor(step * (position - lineOffset)) + 1) + lineOffset;
  }

  private void add(double atM, double atColumn, double atRow) {
    // A radial through a corner crosses two lines at once.
    if (count == 0 || atM > rangeM[count - 1] + 0.01) {
      rangeM[count] = atM;
      column[count] = atColumn;
      row[count++] = atRow;
    }
  }

  private void reserve(int more) {
    if (count + more > rangeM.length) {
      rangeM = Arrays.copyOf(rangeM, 2 * (count + more));
      column = Arrays.copyOf(column, rangeM.length);
      row = Arrays.copyOf(row, rangeM.length);
    }
  }
}
