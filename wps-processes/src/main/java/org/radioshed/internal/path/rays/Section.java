package org.radioshed.internal.path.rays;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What stands in the vertical plane that unfolds along a course (8.3). It holds the roof edges of
 * the last cut, so it belongs to one thread.
 */
public final class Section {
  /** What an edge belongs to if it is no building's. */
  public static final int GROUND = Integer.MAX_VALUE;

  private final Land land;
  private final Town town;
  private final Crossings crossings;
  private double[] atM = new double[64];
  private double[] topM = new double[64];
  private int[] owner = new int[64];
  private int size;

  public Section(Town town) {
    this.town = town;
    land = town.land();
    crossings = new Crossings(town);
  }

  public int size() {
    return size;
  }

  public double atM(int edge) {
    return atM[edge];
  }

  public double topM(int edge) {
    return topM[edge];
  }

  public int owner(int edge) {
    return owner[edge];
  }

  /** Cuts a course, and stops as soon as a building is seen to block the profile. */
  public boolean cutClear(Course course, Profile profile) {
    size = 0;
    if (!meetsTurns(course, profile)) {
      return false;
    }
    for (int leg = course.legs - 1; leg >= 0; leg--) {
      if (!cut(course, leg, profile)) {
        return false;
      }
    }
    return true;
  }

  /** Whether another profile along the course that was cut is clear of the buildings too. */
  public boolean isClear(Course course, Profile profile) {
    for (int edge = 0; edge < size; edge++) {
      if (topM[edge] > profile.elevationAtM(atM[edge])) {
        return false;
      }
    }
    return meetsTurns(course, profile);
  }

  /** The slopes of the straight rays along a course that end between two elevations, or null. */
  public Beam.@Nullable Slopes slopesTo(Course course, double lowM, double highM) {
    size = 0;
    double fromM = town.antennaElevationM();
    double lowest = (lowM - fromM) / course.lengthM();
    double highest = (highM - fromM) / course.lengthM();
    for (int turn = 1; turn < course.legs; turn++) {
      highest = Math.min(highest, (topOfM(course, turn) - fromM) / course.atM[turn]);
    }
    Profile steepest =
        new Profile().start(fromM).to(course.lengthM(), fromM + highest * course.lengthM());
    for (int leg = course.legs - 1; leg >= 0; leg--) {
      if (!cut(course, leg, steepest)) {
        return null;
      }
    }
    for (int edge = 0; edge < size; edge++) {
      lowest = Math.max(lowest, (topM[edge] - fromM) / atM[edge]);
    }
    return lowest < highest
        ? new Beam.Slopes(fromM, course.lengthM(), Math.max(lowest, -1e9), highest)
        : null;
  }

  /**
   * Stretches a string over a course with one turn, which must be in sight of the nearer end.
   *
   * @return false if it is not, or if the string passes above the turn's wall
   */
  public boolean stretch(Course course, double endElevationM, Profile string) {
    int near = 2 * course.atM[1] < course.lengthM() ? 0 : 1;
    double startM = town.antennaElevationM();
    size = 0;
    string.start(startM).to(course.atM[1], topOfM(course, 1)).to(course.lengthM(), endElevationM);
    if (!cut(course, near, string)) {
      return false;
    }
    cut(course, 1 - near, null);
    for (double at = Land.GROUND_STEP_M;
        at < course.lengthM() && !land.isLevel();
        at += Land.GROUND_STEP_M) {
      int leg = course.legAt(at);
      double groundM = land.groundM(course.xAt(leg, at), course.yAt(leg, at));
      if (groundM > startM + (endElevationM - startM) * at / course.lengthM()) {
        add(at, groundM, GROUND);
      }
    }
    sort();
    string.start(startM);
    for (int edge = 0; edge < size; edge++) {
      string.pullTo(atM[edge], topM[edge]);
    }
    string.pullTo(course.lengthM(), endElevationM);
    int stretch = string.stretchAt(course.atM[1]);
    return stretch == (near == 0 ? 0 : string.size() - 2) && meetsTurns(course, string);
  }

  /** The length of a path that is among trees; NaN if it runs into the ground. */
  public double foliageDepthM(Course course, Profile profile) {
    if (land.isLevel() && !land.hasTrees()) {
      return 0;
    }
    int steps =
        1 + (int) (course.lengthM() / (land.hasTrees() ? Land.TREE_STEP_M : Land.GROUND_STEP_M));
    double stepM = course.lengthM() / steps;
    double depthM = 0;
    int leg = 0;
    int stretch = 0;
    double slope = profile.slope(0);
    for (int step = 0; step < steps; step++) {
      double at = (step + 0.5) * stepM;
      while (at > course.atM[leg + 1]) {
        leg++;
      }
      while (at > profile.atM(stretch + 1)) {
        slope = profile.slope(++stretch);
      }
      double x = course.xAt(leg, at);
      double y = course.yAt(leg, at);
      double heightM =
          profile.elevationM(stretch) + slope * (at - profile.atM(stretch)) - land.groundM(x, y);
      if (heightM < -Fan.GROUND_SLACK_M) {
        return Double.NaN;
      }
      double treesM = land.treeHeightM(x, y);
      depthM += treesM > 0 && heightM < treesM ? stepM * Math.sqrt(1 + slope * slope) : 0;
    }
    return depthM;
  }

  /**
   * Makes the profile that bounces off the ground, where it would on a plane through the ground at
   * its ends (4.3). False if it has no such point.
   */
  public boolean bounce(Course course, double endElevationM, Profile bounced) {
    double startM = town.antennaElevationM() - land.groundM(0, 0);
    double endM = endElevationM - land.groundM(course.x[course.legs], course.y[course.legs]);
    double at = course.lengthM() * startM / (startM + endM);
    if (!(at > 0 && at < course.lengthM())) {
      return false;
    }
    int leg = course.legAt(at);
    double groundM = land.groundM(course.xAt(leg, at), course.yAt(leg, at));
    bounced.start(town.antennaElevationM()).to(at, groundM).to(course.lengthM(), endElevationM);
    return bounced.slope(1) > bounced.slope(0);
  }

  private boolean meetsTurns(Course course, Profile profile) {
    for (int turn = 1; turn < course.legs; turn++) {
      Facade wall = course.facade[turn];
      Corner corner = course.corner[turn];
      double baseM = wall != null ? wall.baseM() : corner != null ? corner.baseM() : 0;
      double elevationM = profile.elevationAtM(course.atM[turn]);
      if (elevationM > topOfM(course, turn)
          || elevationM < baseM - land.dropM(course.x[turn], course.y[turn])) {
        return false;
      }
    }
    return true;
  }

  private double topOfM(Course course, int turn) {
    Facade wall = course.facade[turn];
    Corner corner = course.corner[turn];
    return (wall != null ? wall.topM() : corner != null ? corner.topM() : 0)
        - land.dropM(course.x[turn], course.y[turn]);
  }

  /** Adds a leg's roof edges, from its far end; false once one is above the profile. */
  private boolean cut(Course course, int leg, @Nullable Profile profile) {
    double endM = course.atM[leg + 1];
    crossings.start(
        course.x[leg + 1],
        course.y[leg + 1],
        -course.dx[leg],
        -course.dy[leg],
        0,
        endM - course.atM[leg]);
    do {
      for (int i = 0; i < crossings.count; i++) {
        Facade wall = town.facades[crossings.facade[i]];
        double at = endM - crossings.atM[i];
        double roofM = wall.topM() - land.dropM(course.xAt(leg, at), course.yAt(leg, at));
        if (profile != null && roofM > profile.elevationAtM(at)) {
          return false;
        }
        add(at, roofM, wall.building());
      }
    } while (crossings.advance());
    return true;
  }

  private void add(double at, double elevationM, int of) {
    if (size == atM.length) {
      atM = Arrays.copyOf(atM, 2 * size);
      topM = Arrays.copyOf(topM, 2 * size);
      owner = Arrays.copyOf(owner, 2 * size);
    }
    atM[size] = at;
    topM[size] = elevationM;
    owner[size++] = of;
  }

  private void sort() {
    long[] order = new long[size];
    for (int edge = 0; edge < size; edge++) {
      order[edge] = (long) Float.floatToRawIntBits((float) atM[edge]) << 32 | edge;
    }
    Arrays.sort(order);
    double[] ats = Arrays.copyOf(atM, size);
    double[] tops = Arrays.copyOf(topM, size);
    int[] owners = Arrays.copyOf(owner, size);
    for (int edge = 0; edge < size; edge++) {
      atM[edge] = ats[(int) order[edge]];
      topM[edge] = tops[(int) order[edge]];
      owner[edge] = owners[(int) order[edge]];
    }
  }
}
