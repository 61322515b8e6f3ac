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

  /** The outline's elevation at a range; NaN where there is none. */
  public double elevationAtM(double atM) {
    int c = firstEndingAfter(atM);
    if (c == corners() || rangeM[c] > atM) {
      return Double.NaN;
    }
    return elevationM[c]
        + (elevationM[c + 1] - elevationM[c]) * (atM - rangeM[c]) / (rangeM[c + 1] - rangeM[c]);
  }

  /** The highest corner of the pieces between two ranges; minus infinity if there is none. */
  public double highestM(double fromM, double toM) {
    double highestM = Double.NEGATIVE_INFINITY;
    for (int c = firstEndingAfter(fromM); c < corners() && rangeM[c] <= toM; c += 2) {
      highestM = Math.max(highestM, Math.max(elevationM[c], elevationM[c + 1]));
    }
    return highestM;
  }

  /** How much of the way between two ranges it covers. */
  public double coveredM(double fromM, double toM) {
    double coveredM = 0;
    for (int c = firstEndingAfter(fromM); c < corners() && rangeM[c] < toM; c += 2) {
      coveredM += Math.min(toM, rangeM[c + 1]) - Math.max(fromM, rangeM[c]);
    }
    return coveredM;
  }

  /** The first corner of the first piece that does not end before a range. */
  private int firstEndingAfter(double atM) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rangeM[2 * middle + 1] < atM) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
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
