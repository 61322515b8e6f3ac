package org.radioshed.internal.model;

import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.path.Surroundings;
import org.radioshed.internal.physics.FreeSpace;
import org.radioshed.internal.scene.Mast;
/**
 * The power that comes round buildings.
 *
 * <p>Walls, trees, vehicles and lamp posts scatter some of the power that falls on them, which is
 * why a receiver in a shadow sees a spread of angles (2.7). The scatterers that matter stand on the
 * neighbouring radials, so this is a share of the mean gain at the receiver's range on either side.
 * It fills the shadow of a lone building, and adds next to nothing behind an unbroken row.
 *
 * <p>The means are worked out once for a mast, on a polar lattice that no request changes.
 */
final class StreetScatter {
  /** Scatterers further to the side than this are ignored. */
  static final double SUPPORT_M = Double.parseDouble(System.getProperty("support", "200"));

  /** The sideways distance over which a scatterer's weight falls by e. */
  private static final double SPREAD_M = Double.parseDouble(System.getProperty("spread", "50"));

  private static final double SCATTERED_SHARE = Double.parseDouble(System.getProperty("albedo", "0.1"));
  private static final double SCATTERER_HEIGHT_M = Double.parseDouble(System.getProperty("sh", "3"));

  private static final int BEARINGS = 720;

  /** Ring j lies at the square of j times this: 13 m apart at 1 km, 40 m at 10 km. */
  private static final double RING_STEP_ROOT_M = 0.2;

  private final float[][] gains;

  private StreetScatter(float[][] gains) {
    this.gains = gains;
  }

  static StreetScatter of(Surroundings around, Mast mast, double reachM, Parallel parallel) {
    int rings = around.scene().buildings().size() == 0 ? 0 : (int) (Math.sqrt(reachM) / RING_STEP_ROOT_M) + 3;
    float[][] lit = new float[rings][BEARINGS];
    float[][] gains = new float[rings][];
    if (rings > 0) {
      double wavelengthM = FreeSpace.wavelengthM(mast.frequencyMhz());
      parallel.forEach(
          BEARINGS / 8,
          () -> {
            OverRoofs plane = new OverRoofs(around, wavelengthM);
            return task -> {
              for (int bearing = 8 * task; bearing < 8 * task + 8; bearing++) {
                illuminate(plane, around.scene().extentM(), bearing, lit);
              }
            };
          });
      parallel.forEach(rings, () -> ring -> gains[ring] = scatterRound(lit[ring], rangeM(ring)));
    }
    return new StreetScatter(gains);
  }

  /** The scattered power at a point, relative to that over the bare terrain. */
  double gain(double turns, double rangeM) {
    double ring = Math.sqrt(rangeM) / RING_STEP_ROOT_M;
    int inner = (int) ring;
    double near = onRing(gains[inner], turns);
    return near + (ring - inner) * (onRing(gains[inner + 1], turns) - near);
  }

  private static double onRing(float[] ring, double turns) {
    double bearing = turns * BEARINGS;
    int left = (int) bearing;
    double leftGain = ring[left % BEARINGS];
    return leftGain + (bearing - left) * (ring[(left + 1) % BEARINGS] - leftGain);
  }

  private static double rangeM(int ring) {
    return RING_STEP_ROOT_M * ring * RING_STEP_ROOT_M * ring;
  }

  /** Fills one bearing with the buildings' gain. A point indoors stands for the wall before it. */
  private static void illuminate(OverRoofs plane, Envelope extentM, int bearing, float[][] lit) {
    double turns = (double) bearing / BEARINGS;
    double east = Math.sin(2 * Math.PI * turns);
    double north = Math.cos(2 * Math.PI * turns);
    int rings = 0;
    while (rings < lit.length && extentM.contains(east * rangeM(rings), north * rangeM(rings))) {
      rings++;
    }
    plane.aim(turns, rangeM(rings));
    for (int ring = 0; ring < lit.length; ring++) {
      boolean known = ring < rings && plane.solve(rangeM(ring), SCATTERER_HEIGHT_M);
      lit[ring][bearing] = known ? (float) plane.buildingsGain : 0;
    }
  }

  private static float[] scatterRound(float[] lit, double rangeM) {
    double stepM = 2 * Math.PI * rangeM / BEARINGS;
    int reach = (int) Math.min(BEARINGS / 2 - 1, SUPPORT_M / stepM);
    float[] wrapped = new float[BEARINGS + 2 * reach];
    for (int i = 0; i < wrapped.length; i++) {
      wrapped[i] = lit[Math.floorMod(i - reach, BEARINGS)];
    }
    float[] gains = new float[BEARINGS];
    double weights = 0;
    for (int k = 0; k <= 2 * reach; k++) {
      float weight = (float) Math.exp(-Math.abs(k - reach) * stepM / SPREAD_M);
      weights += weight;
      for (int bearing = 0; bearing < BEARINGS; bearing++) {
        gains[bearing] += weight * wrapped[bearing + k];
      }
    }
    for (int bearing = 0; bearing < BEARINGS; bearing++) {
      gains[bearing] *= (float) (SCATTERED_SHARE / weights);
    }
    return gains;
  }
}
