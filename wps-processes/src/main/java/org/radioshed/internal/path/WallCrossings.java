package org.radioshed.internal.path;

import java.util.Arrays;

/**
 * The walls of one floor that a half line crosses, nearest first. It belongs to one thread.
 *
 * <p>A line through the joint of two walls crosses one of them. Walls that lie on each other, as
 * those of neighbouring rooms do, count once, as the first of them in the plan.
 */
public final class WallCrossings {
  private static final double SAME_WALL_M = 0.03;
  private static final double PARALLEL_SINE = 0.02;

  /** Four numbers a wall: east and north of its start, and of its end. */
  private final double[] ends;

  private int[] wall = new int[16];
  private double[] distanceM = new double[16];
  private int size;

  /** Takes over the walls' ends, which may be shared between instances. */
  public WallCrossings(double[] ends) {
    this.ends = ends;
  }

  /**
   * Finds the crossings of a half line from a point along a unit vector.
   *
   * @param fromM those that are not further are left out
   * @param mirror the wall at that distance which the line comes off, or -1
   */
  public void find(
      double eastM, double northM, double east, double north, double fromM, int mirror) {
    size = 0;
    for (int w = 0; w < ends.length / 4; w++) {
      double side0 = (ends[4 * w] - eastM) * north - (ends[4 * w + 1] - northM) * east;
      double side1 = (ends[4 * w + 2] - eastM) * north - (ends[4 * w + 3] - northM) * east;
      if ((side0 > 0) != (side1 > 0)) {
        double along0 = (ends[4 * w] - eastM) * east + (ends[4 * w + 1] - northM) * north;
        double along1 = (ends[4 * w + 2] - eastM) * east + (ends[4 * w + 3] - northM) * north;
        double atM = along0 + (along1 - along0) * side0 / (side0 - side1);
        if (atM > fromM && (mirror < 0 || !isSame(w, mirror, atM - fromM, east, north))) {
          insert(w, atM, east, north);
        }
      }
    }
  }

  public int size() {
    return size;
  }

  public int wall(int crossing) {
    return wall[crossing];
  }

  public double distanceM(int crossing) {
    return distanceM[crossing];
  }

  /** With {@link #normalNorth}, a unit vector across a wall. */
  public double normalEast(int ofWall) {
    return (ends[4 * ofWall + 3] - ends[4 * ofWall + 1]) / lengthM(ofWall);
  }

  public double normalNorth(int ofWall) {
    return (ends[4 * ofWall] - ends[4 * ofWall + 2]) / lengthM(ofWall);
  }

  /** The cosine of the angle between a unit vector and a wall's normal. */
  public double cosine(int ofWall, double east, double north) {
    return Math.abs(east * normalEast(ofWall) + north * normalNorth(ofWall));
  }

  private double lengthM(int ofWall) {
    double eastM = ends[4 * ofWall + 2] - ends[4 * ofWall];
    double northM = ends[4 * ofWall + 3] - ends[4 * ofWall + 1];
    return Math.sqrt(eastM * eastM + northM * northM);
  }

  private boolean isSame(int one, int other, double apartM, double east, double north) {
    return Math.abs(apartM) * cosine(one, east, north) < SAME_WALL_M
        && cosine(one, -normalNorth(other), normalEast(other)) < PARALLEL_SINE;
  }

  private void insert(int crossed, double atM, double east, double north) {
    int at = size;
    while (at > 0 && distanceM[at - 1] > atM) {
      at--;
    }
    for (int k = Math.max(0, at - 1); k < Math.min(size, at + 1); k++) {
      if (isSame(crossed, wall[k], atM - distanceM[k], east, north)) {
        return;
      }
    }
    if (size == wall.length) {
      wall = Arrays.copyOf(wall, 2 * size);
      distanceM = Arrays.copyOf(distanceM, 2 * size);
    }
    System.arraycopy(wall, at, wall, at + 1, size - at);
    System.arraycopy(distanceM, at, distanceM, at + 1, size++ - at);
    wall[at] = crossed;
    distanceM[at] = atM;
  }
}
