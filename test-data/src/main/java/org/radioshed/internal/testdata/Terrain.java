package org.radioshed.internal.testdata;

import org.locationtech.jts.geom.Coordinate;

/** The elevation grid: hills cut down to the streams, which leaves ridges between them. */
final class Terrain {
  static final int COLUMNS = 600;
  static final int ROWS = 440;
  static final double CELL_SIZE_M = 5;
  static final double WIDTH_M = COLUMNS * CELL_SIZE_M;
  static final double HEIGHT_M = ROWS * CELL_SIZE_M;

  private static final Noise WARP_EAST = new Noise(5, 210, 3);
  private static final Noise WARP_NORTH = new Noise(6, 210, 3);
  private static final Noise BANKS = new Noise(7, 520, 2);
  private static final Noise ROUGHNESS = new Noise(8, 130, 3);
  // A power of two leaves the low bits zero, which is what lets Deflate shrink the file.
  private static final double STEPS_PER_M = 32;

  private final float[][] elevationsM = new float[ROWS][COLUMNS];

  Terrain(Streams streams) {
    double[][] carvedM = new double[ROWS][COLUMNS];
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        carvedM[row][column] =
            carveM(streams, (column + 0.5) * CELL_SIZE_M, HEIGHT_M - (row + 0.5) * CELL_SIZE_M);
      }
    }
    double[][] weatheredM = blurAndTranspose(blurAndTranspose(carvedM));
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        elevationsM[row][column] =
            (float) (Math.rint(weatheredM[row][column] * STEPS_PER_M) / STEPS_PER_M);
      }
    }
  }

  /** Rows from the north. */
  float[][] elevationsM() {
    return elevationsM;
  }

  double elevationM(double xM, double yM) {
    int column = Math.max(0, Math.min(COLUMNS - 1, (int) (xM / CELL_SIZE_M)));
    int row = Math.max(0, Math.min(ROWS - 1, (int) ((HEIGHT_M - yM) / CELL_SIZE_M)));
    return elevationsM[row][column];
  }

  double aboveFloorM(Coordinate at) {
    return elevationM(at.x, at.y) - Valley.floorElevationM(at.x);
  }

  /** Rise over run. */
  double slope(Coordinate at) {
    return StrictMath.hypot(
            elevationM(at.x + 10, at.y) - elevationM(at.x - 10, at.y),
            elevationM(at.x, at.y + 10) - elevationM(at.x, at.y - 10))
        / 20;
  }

  private static double carveM(Streams streams, double xM, double yM) {
    double warpedXM = xM + 20 * WARP_EAST.at(xM, yM);
    double warpedYM = yM + 20 * WARP_NORTH.at(xM, yM);
    double bankSlope = 0.44 + 0.12 * BANKS.at(xM, yM);
    double cutM = Double.POSITIVE_INFINITY;
    for (Streams.Bed bed : streams.beds()) {
      double dxM = warpedXM - bed.position().x;
      double dyM = warpedYM - bed.position().y;
      if (Math.abs(dxM) < 600 && Math.abs(dyM) < 600) {
        // A hyperbola gives a rounded floor between straight banks, wider downstream.
        double floorM = 14 + 900 / (10 + bed.heightM());
        cutM =
            Math.min(
                cutM,
                bed.heightM()
                    + bankSlope * (Math.sqrt(dxM * dxM + dyM * dyM + floorM * floorM) - floorM));
      }
    }
    double upliftM = Valley.upliftM(warpedXM, warpedYM);
    double roundingM = 1 + 0.2 * upliftM;
    double blend = Math.max(0, 1 - Math.abs(upliftM - cutM) / roundingM);
    double heightM = Math.min(upliftM, cutM) - blend * blend * roundingM / 4;
    return Valley.floorElevationM(xM)
        + heightM
        + 2.4 * Noise.smoothStep(heightM / 70) * ROUGHNESS.at(xM, yM);
  }

  private static double[][] blurAndTranspose(double[][] grid) {
    int[] binomial = {1, 6, 15, 20, 15, 6, 1};
    int length = grid[0].length;
    double[][] result = new double[length][grid.length];
    for (int line = 0; line < grid.length; line++) {
      for (int i = 0; i < length; i++) {
        // The kernel shrinks to one cell at the edges, where a lopsided one would bend the slopes.
        int spacing = i < 3 || i >= length - 3 ? 0 : 1;
        for (int k = 0; k < binomial.length; k++) {
          result[i][line] += grid[line][i + spacing * (k - 3)] * binomial[k] / 64;
        }
      }
    }
    return result;
  }
}
