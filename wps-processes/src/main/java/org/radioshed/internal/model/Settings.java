package org.radioshed.internal.model;

import org.radioshed.internal.path.Surroundings;
import org.radioshed.internal.scene.LocalFrame;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Scene;

/**
 * The choices that the models share.
 *
 * @param streetScatter whether to include what the neighbourhood scatters and absorbs
 * @param earthRadiusFactor the effective earth's radius over the true one; 4/3 in standard air
 */
public record Settings(
    boolean groundReflection,
    boolean streetScatter,
    double earthRadiusFactor,
    int maxReflections,
    int maxDiffractions,
    Climate climate) {

  /**
   * The air, for ITU-R P.1812.
   *
   * @param refractivityGradient the fall in N-units over the lowest kilometre
   * @param timePercent the share of the year for which the loss is not exceeded
   */
  public record Climate(
      double refractivityGradient, double surfaceRefractivity, double timePercent) {}

  public Surroundings surroundings(Scene scene, Mast mast) {
    return new Surroundings(scene, mast.heightM(), earthRadiusFactor * LocalFrame.EARTH_RADIUS_M);
  }
}
