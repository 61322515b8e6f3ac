package org.radioshed.internal.model.rays;

import org.radioshed.internal.path.rays.Corner;
import org.radioshed.internal.path.rays.Course;
import org.radioshed.internal.path.rays.Facade;
import org.radioshed.internal.path.rays.Profile;
import org.radioshed.internal.path.rays.Section;
import org.radioshed.internal.physics.KnifeEdge;
import org.radioshed.internal.physics.MultipleEdges;
import org.radioshed.internal.physics.RayField;
import org.radioshed.internal.scene.Angles;
import org.radioshed.internal.scene.Polarization;

/** Carries the field along a path whose geometry is known. It belongs to one thread. */
final class Optics {
  /** The cross-polar over the co-polar part of scattered power: 6 dB, as in streets (2.4). */
  static final double SCATTERED_CROSS = 0.25;

  private final Stage stage;
  private final boolean vertical;
  private final RayField field = new RayField();
  private final MultipleEdges edges;

  Optics(Stage stage) {
    this.stage = stage;
    vertical = stage.mast.polarization() == Polarization.VERTICAL;
    edges = new MultipleEdges(stage.wavelengthM);
  }

  /** A path by mirrors and corners, whose profile is straight, bounces once, or is a string. */
  Ray coherent(Course course, Profile profile) {
    boolean bounces = profile.size() == 3 && profile.slope(1) > profile.slope(0);
    int reflections = 0;
    int corners = 0;
    double spreading = 1;
    double lastCornerM = 0;
    int bounceLeg = bounces ? course.legAt(profile.atM(1)) : -1;
    field.launch(vertical);
    for (int leg = 0; leg < course.legs; leg++) {
      if (leg == bounceLeg) {
        field.bounce(Math.sin((Math.atan(profile.slope(1)) - Math.atan(profile.slope(0))) / 2));
      }
      int turn = leg + 1;
      Facade wall = turn < course.legs ? course.facade[turn] : null;
      Corner corner = turn < course.legs ? course.corner[turn] : null;
      double slope = profile.slope(profile.stretchAt(course.atM[turn]));
      if (wall != null) {
        reflections++;
        field.reflect(
            stage.reflector(wall),
            wall.outward(course.dx[leg], course.dy[leg]),
            wall.along(course.dx[leg], course.dy[leg]),
            slope);
      } else if (corner != null) {
        corners++;
        double beforeM = course.atM[turn] - lastCornerM;
        double afterM = nextCornerM(course, turn) - course.atM[turn];
        double reducedM = beforeM * afterM / (beforeM + afterM);
        field.diffract(
            stage.reflector(corner.starting()),
            corner.openRad(),
            corner.angleRad(-course.dx[leg], -course.dy[leg]),
            corner.angleRad(course.dx[turn], course.dy[turn]),
            stage.wavenumber * reducedM,
            slope);
        // Parallel edges pass the product of their |D|² times the length over each stretch (5.5).
        spreading *= reducedM / beforeM;
        lastCornerM = course.atM[turn];
      }
    }
    spreading *= course.lengthM() / (course.lengthM() - lastCornerM);
    int diffractions = corners + (profile.size() > 2 && !bounces ? 1 : 0);
    Ray ray =
        new Ray(
            diffractions == 0 ? Ray.Kind.SPECULAR : Ray.Kind.DIFFRACTED, profile.pointsM(course));
    ray.reflections = reflections;
    ray.diffractions = diffractions;
    ray.offGround = bounces;
    double freeGain = stage.freeGain(ray.lengthM());
    ray.gain = freeGain * Math.min(1, spreading * field.power(vertical));
    ray.crossGain = freeGain * Math.min(1, spreading * field.power(!vertical));
    ray.phaseRad = Angles.atan2(field.imaginary(vertical), field.real(vertical));
    return ray;
  }

  /** A path by a patch, which scatters by Lambert's law. */
  Ray diffuse(Course course, Profile profile, Facade wall, double scatteringM2) {
    Ray ray = new Ray(Ray.Kind.DIFFUSE, profile.pointsM(course));
    double toPatchM = Course.lengthM(course.atM[1], profile.elevationM(1) - profile.elevationM(0));
    double onwardM = ray.lengthM() - toPatchM;
    double cosine = wall.beforeM(course.x[2], course.y[2]) / onwardM;
    // The area in the divisor keeps the power finite for an end that is close to the patch.
    double reducedM = toPatchM * onwardM / ray.lengthM();
    ray.reflections = 1;
    ray.gain =
        stage.freeGain(ray.lengthM())
            * scatteringM2
            * cosine
            / (Math.PI * reducedM * reducedM + scatteringM2 / Sprouter.SCATTERED);
    ray.crossGain = SCATTERED_CROSS * ray.gain;
    return ray;
  }

  /** The gain of a string over the edges of the section that it was stretched on. */
  double overRoofsGain(Section section, Profile string) {
    int most = section.size();
    double[] positionM = new double[most];
    double[] bendRad = new double[most];
    double[] clearanceM = new double[most];
    double[] weight = new double[most];
    int[] group = new int[most];
    int count = 0;
    double endM = string.atM(string.size() - 1);
    double zonePerM2 = KnifeEdge.CLEAR_V * KnifeEdge.CLEAR_V / 2 * stage.wavelengthM / endM;
    double lengthM = 0;
    for (int vertex = 0, edge = 0; vertex + 1 < string.size(); vertex++) {
      double fromM = string.atM(vertex);
      double slope = string.slope(vertex);
      double slant = Math.sqrt(1 + slope * slope);
      double toM = string.atM(vertex + 1);
      boolean bent = false;
      for (; edge < most && section.atM(edge) <= toM; edge++) {
        double atM = section.atM(edge);
        double belowM =
            Math.abs(string.elevationM(vertex) + slope * (atM - fromM) - section.topM(edge))
                / slant;
        boolean bends = atM == toM && !bent;
        if (bends
            || (belowM * belowM < zonePerM2 * atM * (endM - atM)
                && section.owner(edge) != Section.GROUND)) {
          bent |= bends;
          positionM[count] = lengthM + (atM - fromM) * slant;
          bendRad[count] =
              bends
                  ? 2 * Math.sin((Math.atan(slope) - Math.atan(string.slope(vertex + 1))) / 2)
                  : 0;
          clearanceM[count] = bends ? 0 : belowM;
          weight[count] = 1;
          group[count++] = section.owner(edge);
        }
      }
      lengthM += (toM - fromM) * slant;
    }
    return Math.min(1, edges.gain(count, positionM, bendRad, clearanceM, weight, group, lengthM));
  }

  /**
   * Lets a path and its twin off the ground interfere from their last lobe on, as {@link
   * org.radioshed.internal.physics.GroundReflection} does.
   */
  void pair(Ray ray, Ray twin) {
    double lagRad = stage.wavenumber * (twin.lengthM() - ray.lengthM());
    double coherence = Math.min(1, 3 - 2 * lagRad / Math.PI);
    if (coherence > 0 && ray.gain > 0) {
      double cross = 2 * Math.sqrt(ray.gain * twin.gain) / (ray.gain + twin.gain);
      ray.interference = 1 + coherence * cross * Math.cos(lagRad + ray.phaseRad - twin.phaseRad);
      twin.interference = ray.interference;
    }
  }

  private static double nextCornerM(Course course, int turn) {
    int next = turn + 1;
    while (next < course.legs && course.corner[next] == null) {
      next++;
    }
    return course.atM[next];
  }
}
