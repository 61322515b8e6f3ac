package org.radioshed.internal.model.rays;

import java.util.ArrayList;
import java.util.List;
import org.radioshed.internal.path.rays.Beam;
import org.radioshed.internal.path.rays.Corner;
import org.radioshed.internal.path.rays.Course;
import org.radioshed.internal.path.rays.Facade;
import org.radioshed.internal.path.rays.Fan;
import org.radioshed.internal.path.rays.Section;
import org.radioshed.internal.physics.Reflector;

/**
 * Follows one branch of the image tree: the cells that it lights, and the branches that its walls
 * and corners start. Its bounds depend on no receiver. It belongs to one thread.
 */
final class Sprouter {
  /** A branch, what it reaches, and for each cell the lowest slope that gets there. */
  static final class Growth {
    final Branch branch;
    final List<Branch> children = new ArrayList<>();
    int[] cells = new int[0];
    float[] horizons = new float[0];

    Growth(Branch branch) {
      this.branch = branch;
    }
  }

  /** The angles between the rays that search a beam: of mirrors, of a corner and of a patch. */
  private static final double MIRROR_STEP_RAD = Math.toRadians(0.02);

  private static final double CORNER_STEP_RAD = Math.toRadians(1);
  private static final double PATCH_STEP_RAD = Math.toRadians(2);

  /**
   * A diffracted beam ends where it is this far below free space, for each metre of wavelength, as
   * the power round a corner goes: 55 dB at 950 MHz.
   */
  private static final double LEAST_GAIN_PER_M = 1e-5;

  /** Paths by corners alone are few, and the only ones into some streets, so they go on further. */
  private static final double CORNERS_ALONE = 1e-3;

  private static final double LEAST_PATCH_GAIN = 1e-5;

  /** A diffracted or scattered ray that roofs have forced up is lost to the streets from here. */
  private static final double CEILING_M = 10;

  private static final double PATCH_WIDTH_M = 10;

  /** The share of the arriving power that a wall's windows, balconies and pipes scatter. */
  static final double SCATTERED = 0.1;

  private final Stage stage;
  private final Fan fan;
  private final Course course;
  private final Section section;

  Sprouter(Stage stage) {
    this.stage = stage;
    fan = new Fan(stage.town);
    course = new Course(stage.settings.maxReflections() + stage.settings.maxDiffractions() + 1);
    section = new Section(stage.town);
  }

  void grow(Growth growth) {
    Branch branch = growth.branch;
    boolean patch = branch.beam.kind == Beam.Kind.PATCH;
    boolean specular = !patch && branch.diffractions == 0;
    double leastGain = specular ? 0 : patch ? LEAST_PATCH_GAIN : leastGain(branch.reflections);
    fan.cast(
        branch.beam,
        specular ? MIRROR_STEP_RAD : patch ? PATCH_STEP_RAD : CORNER_STEP_RAD,
        (dx, dy) -> branch.reachM(dx, dy, stage.wavenumber, leastGain),
        specular ? Double.POSITIVE_INFINITY : CEILING_M);
    if (branch.beam.kind != Beam.Kind.MAST) {
      growth.cells = fan.cells();
      growth.horizons = fan.horizons();
    }
    if (!patch && branch.reflections < stage.settings.maxReflections()) {
      for (Fan.Lit lit : fan.lit()) {
        addMirror(branch, lit, growth.children);
        if (branch.beam.kind == Beam.Kind.MAST && stage.settings.streetScatter()) {
          addPatches(branch, lit, growth.children);
        }
      }
    }
    if (!patch && branch.diffractions < stage.settings.maxDiffractions()) {
      for (Corner corner : fan.corners(branch.beam)) {
        addCorner(branch, corner, growth.children);
      }
    }
  }

  private double leastGain(int reflections) {
    return LEAST_GAIN_PER_M * stage.wavelengthM * (reflections == 0 ? CORNERS_ALONE : 1);
  }

  private void addMirror(Branch branch, Fan.Lit lit, List<Branch> children) {
    Facade wall = lit.facade;
    Reflector reflector = stage.reflector(wall);
    double reflectance = 0;
    double gain = 0;
    for (int i = 0; i <= 2; i++) {
      double alongM = lit.fromM + (lit.toM - lit.fromM) * i / 2;
      double dx = wall.xAt(alongM) - branch.beam.x;
      double dy = wall.yAt(alongM) - branch.beam.y;
      double distanceM = Course.lengthM(dx, dy);
      reflectance = Math.max(reflectance, reflector.strongest(wall.outward(dx, dy) / distanceM));
      gain =
          Math.max(gain, branch.gain(dx / distanceM, dy / distanceM, distanceM, stage.wavenumber));
    }
    if (branch.diffractions == 0 || gain * reflectance > leastGain(1)) {
      children.add(branch.mirrored(lit, reflectance));
    }
  }

  private void addCorner(Branch branch, Corner corner, List<Branch> children) {
    double dx = corner.x() - branch.beam.x;
    double dy = corner.y() - branch.beam.y;
    double distanceM = Course.lengthM(dx, dy);
    // What a turn through a radian leaves, a street's width away.
    double onward = 1 / (2 * Math.PI * stage.wavenumber * 10);
    if (onward * branch.gain(dx / distanceM, dy / distanceM, distanceM, stage.wavenumber)
            > leastGain(branch.reflections)
        && course.through(branch.beam, corner.x(), corner.y())) {
      Beam.Slopes slopes = section.slopesTo(course, corner.baseM(), corner.topM());
      if (slopes != null) {
        children.add(branch.diffracted(corner, slopes, stage.wavenumber));
      }
    }
  }

  /** Cuts a wall into upright strips, and makes a patch of the part of each that the mast sees. */
  private void addPatches(Branch mast, Fan.Lit lit, List<Branch> children) {
    Facade wall = lit.facade;
    int strips = (int) Math.ceil(wall.lengthM() / PATCH_WIDTH_M);
    double widthM = wall.lengthM() / strips;
    for (int strip = (int) (lit.fromM / widthM);
        strip < strips && strip * widthM < lit.toM;
        strip++) {
      double alongM = (strip + 0.5) * widthM;
      double x = wall.xAt(alongM);
      double y = wall.yAt(alongM);
      double topM = wall.topM() - stage.town.land().dropM(x, y);
      Beam.Slopes seen = course.direct(x, y) ? section.slopesTo(course, wall.baseM(), topM) : null;
      if (seen != null) {
        double footM =
            Math.max(
                stage.town.land().groundM(x, y),
                seen.elevationM() + seen.lowest() * course.lengthM());
        double middleM = (footM + topM) / 2;
        double cosine =
            wall.beforeM(0, 0) / Course.lengthM(course.lengthM(), middleM - seen.elevationM());
        if (topM > footM) {
          children.add(
              mast.scattered(wall, alongM, middleM, SCATTERED * widthM * (topM - footM) * cosine));
        }
      }
    }
  }
}
