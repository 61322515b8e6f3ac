package org.radioshed.internal.model;

import java.util.Arrays;
import org.radioshed.internal.physics.Decibels;
import org.radioshed.internal.scene.Antenna;

/** The directions in which a receiver's paths leave the antenna, where there is more than one. */
public final class Departures {
  private double[] values = new double[0];
  private int count;

  public void clear() {
    count = 0;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /**
   * Adds a path.
   *
   * @param east with {@code north}, its bearing as a unit vector
   * @param power on any scale that all of the paths share
   */
  public void add(double east, double north, double slope, double power) {
    if (4 * count == values.length) {
      values = Arrays.copyOf(values, 8 * count + 64);
    }
    values[4 * count] = east;
    values[4 * count + 1] = north;
    values[4 * count + 2] = slope;
    values[4 * count++ + 3] = power;
  }

  void copy(Departures other) {
    if (values.length < 4 * other.count) {
      values = new double[other.values.length];
    }
    count = other.count;
    System.arraycopy(other.values, 0, values, 0, 4 * count);
  }

  /** The antenna's gain averaged over the paths by their power. */
  double gainDbi(Antenna antenna) {
    double weighted = 0;
    double total = 0;
    for (int i = 0; i < 4 * count; i += 4) {
      weighted +=
          values[i + 3] * Decibels.gain(-antenna.gainDbi(values[i], values[i + 1], values[i + 2]));
      total += values[i + 3];
    }
    return -Decibels.lossDb(weighted / total);
  }
}
