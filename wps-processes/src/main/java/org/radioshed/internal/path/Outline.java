package org.radioshed.internal.path;

import java.util.Arrays;

/**
 * The top of the roofs or of the trees along a radial, as straight pieces in order of range. Pieces
 * that adjoin share a group: a block of buildings, or a wood.
 */
public final class Outline {
  private double[] rangeM = new double[128];
  private double[] elevationM = new double[128];
  private int[] group = new int[64];
  private int count;

  /** The number of corners: a piece starts at each even one and ends at the next. */
  public int corners() {
    return 2 * count;
  }

  public double rangeM(int corner) {
    return rangeM[corner];
  }

  public double elevationM(int corner) {
    return elevationM[corner];
  }

  public int group(int corner) {
    return group[corner / 2];
  }

  void clear() {
    count = 0;
  }

  void add(double fromM, double fromElevationM, double toM, double toElevationM, int inGroup) {
    if (count == group.length) {
      rangeM = Arrays.copyOf(rangeM, 4 * count);
      elevationM = Arrays.copyOf(elevationM, 4 * count);
      group = Arrays.copyOf(group, 2 * count);
    }
    rangeM[2 * count] = fromM;
    elevationM[2 * count] = fromElevationM;
    rangeM[2 * count + 1] = toM;
    elevationM[2 * count + 1] = toElevationM;
    group[count++] = inGroup;
  }
}
