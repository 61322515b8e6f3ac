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

  /** How far from its corner or patch a ray is followed once roofs have forced it up. */
  private static final double ALOFT_M = 400;

  private static final double PATCH_M = 10;

  /** The share of the arriving power that a wall's windows, balconies and pipes scatter. */
  static final double SCATTERED = 0.1;

  private final Stage stage;
  private final Floors floors;
  private final Fan fan;
  private final Course course;
  private final Section section;

  Sprouter(Stage stage, Floors floors) {
    this.floors = floors;
    this.stage = stage;
    fan = new Fan(stage.town);
    course = new Course(stage.settings.maxReflections() + stage.settings.maxDiffractions() + 1);
    section = new Section(stage.town);
  }

  void grow(Growth growth) {
    Branch branch = growth.branch;
    boolean patch = branch.beam.kind == Beam.Kind.PATCH;
    boolean specular = !patch && branch.diffractions == 0;
    double leastGain = specular ? 0 : patch ? floors.patch() : floors.after(branch.reflections);
    double aloftGain = specular ? 0 : Math.max(leastGain, floors.aloft());
    double aloftM = specular ? Double.POSITIVE_INFINITY : ALOFT_M;
    fan.cast(
        branch.beam,
        specular ? MIRROR_STEP_RAD : patch ? PATCH_STEP_RAD : CORNER_STEP_RAD,
        (dx, dy) -> branch.reachM(dx, dy, stage.wavenumber, leastGain),
        (dx, dy) -> Math.min(aloftM, branch.reachM(dx, dy, stage.wavenumber, aloftGain)));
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
    if (branch.diffractions == 0 || gain * reflectance > floors.diffracted()) {
      children.add(branch.mirrored(lit, reflectance));
    }
  }

  private void addCorner(Branch branch, Corner corner, List<Branch> children) {
    double dx = corner.x() - branch.beam.x;
    double dy = corner.y() - branch.beam.y;
    double distanceM = Course.lengthM(dx, dy);
    if (floors.pastCorner()
                * branch.gain(dx / distanceM, dy / distanceM, distanceM, stage.wavenumber)
            > floors.after(branch.reflections)
        && course.through(branch.beam, corner.x(), corner.y())) {
      Beam.Slopes slopes = section.slopesTo(course, corner.baseM(), corner.topM());
      if (slopes != null) {
        children.add(branch.diffracted(corner, slopes, stage.wavenumber));
      }
    }
  }

  /** Cuts a wall into patches, the same for every mast, and adds those whose middles it sees. */
  private void addPatches(Branch mast, Fan.Lit lit, List<Branch> children) {
    Facade wall = lit.facade;
    int strips = (int) Math.ceil(wall.lengthM() / PATCH_M);
    double widthM = wall.lengthM() / strips;
    int end = Math.min(strips, (int) Math.ceil(lit.toM / widthM));
    for (int strip = (int) (lit.fromM / widthM); strip < end; strip++) {
      double alongM = (strip + 0.5) * widthM;
      double x = wall.xAt(alongM);
      double y = wall.yAt(alongM);
      double dropM = stage.town.land().dropM(x, y);
      double footM = Math.max(stage.town.land().groundM(x, y), wall.baseM() - dropM);
      double topM = wall.topM() - dropM;
      Beam.Slopes seen = course.direct(x, y) ? section.slopesTo(course, footM, topM) : null;
      int tiers = (int) Math.ceil((topM - footM) / PATCH_M - 0.01);
      for (int tier = 0; seen != null && tier < tiers; tier++) {
        double heightM = (topM - footM) / tiers;
        double middleM = footM + (tier + 0.5) * heightM;
        double cosine =
            wall.beforeM(0, 0) / Course.lengthM(course.lengthM(), middleM - seen.elevationM());
        if (seen.to(0, middleM) > seen.lowest()) {
          children.add(
              mast.scattered(wall, alongM, middleM, SCATTERED * widthM * heightM * cosine));
        }
      }
    }
  }
}
