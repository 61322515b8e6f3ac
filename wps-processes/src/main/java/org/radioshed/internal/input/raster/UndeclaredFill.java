package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Finds no-data that a DEM does not declare, such as the zeros that gdalwarp leaves around it: one
 * value, at or below sea level, from which uneven ground rises sheer all along its border. A coast
 * has low ground somewhere.
 */
public final class UndeclaredFill {
  private static final float SHEER_M = 50;

  /** A wall or a block in a made-up DEM has few heights. */
  private static final int FEWEST_HEIGHTS = 4;

  /**
   * A cell of the fill.
   *
   * @param column counted in the whole raster, as its row is
   */
  public record Found(float valueM, int column, int row) {}

  private UndeclaredFill() {}

  /** Judges the lowest value of a window. */
  public static Optional<Found> find(float[] heightsM, Rectangle window) {
    int first = -1;
    // Only a value of zero or less is a candidate.
    float lowestM = Math.nextUp(0f);
    for (int i = 0; i < heightsM.length; i++) {
      if (heightsM[i] < lowestM) {
        lowestM = heightsM[i];
        first = i;
      }
    }
    if (first < 0) {
      return Optional.empty();
    }
    Set<Float> borderM = new HashSet<>();
    int[] steps = {-1, 1, -window.width, window.width};
    for (int i = first; i < heightsM.length; i++) {
      for (int n = 0; heightsM[i] == lowestM && n < steps.length; n++) {
        int next = i + steps[n];
        if (next < 0
            || next >= heightsM.length
            || !(heightsM[next] > lowestM)
            || (n < 2 && next / window.width != i / window.width)) {
          continue;
        }
        if (heightsM[next] < Math.max(lowestM + SHEER_M, 0)) {
          return Optional.empty();
        } else if (borderM.size() < FEWEST_HEIGHTS) {
          borderM.add(heightsM[next]);
        }
      }
    }
    return borderM.size() < FEWEST_HEIGHTS
        ? Optional.empty()
        : Optional.of(
            new Found(lowestM, window.x + first % window.width, window.y + first / window.width));
  }
}
