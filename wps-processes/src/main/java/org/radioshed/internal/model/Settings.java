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
public record Settings(boolean groundReflection, boolean streetScatter, double earthRadiusFactor) {
  Surroundings surroundings(Scene scene, Mast mast) {
    return new Surroundings(scene, mast.heightM(), earthRadiusFactor * LocalFrame.EARTH_RADIUS_M);
  }
}
