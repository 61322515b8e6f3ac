package org.radioshed.internal.model;

import org.radioshed.internal.path.GroundProfile;
import org.radioshed.internal.path.Surroundings;
import org.radioshed.internal.physics.BuildingEntry;
import org.radioshed.internal.physics.Decibels;
import org.radioshed.internal.physics.FoliageAttenuation;
import org.radioshed.internal.physics.FreeSpace;
import org.radioshed.internal.physics.GroundReflection;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Polarization;
/** Puts the site model's parts together for each receiver on a radial. */
final class SiteSweep implements Sweep {
  /** Scatter from hillsides and from the troposphere keeps a shadow from getting deeper. */
  private static final double DEEPEST_SHADOW_DB = Double.parseDouble(System.getProperty("deep", "60"));

  private static final double DEEPEST_SHADOW_GAIN = Decibels.gain(DEEPEST_SHADOW_DB);

  private final Mast mast;
  private final double antennaElevationM;
  private final double wavelengthM;
  private final boolean groundReflection;
  private final StreetScatter scatter;
  private final FoliageAttenuation foliage;
  private final double outerWallDb;
  private final OverRoofs plane;
  private final Screens wooded;
  private double turns;

  SiteSweep(Surroundings around, Mast mast, boolean groundReflection, StreetScatter scatter) {
    this.mast = mast;
    this.groundReflection = groundReflection;
    this.scatter = scatter;
    antennaElevationM = around.antennaElevationM();
    wavelengthM = FreeSpace.wavelengthM(mast.frequencyMhz());
    foliage = FoliageAttenuation.at(mast.frequencyMhz());
    outerWallDb = BuildingEntry.outerWallDb(mast.frequencyMhz());
    plane = new OverRoofs(around, wavelengthM);
    wooded = new Screens(around, wavelengthM, plane.radial, plane.radial.roofs(), plane.radial.treetops());
  }

  @Override
  public void aim(double turns, double reachM) {
    this.turns = turns;
    plane.aim(turns, reachM);
    wooded.string.restart();
  }

  @Override
  public void predict(double rangeM, double heightM, PathLoss loss) {
    loss.known = plane.solve(rangeM, heightM);
    if (!loss.known) {
      return;
    }
    Receiver receiver = plane.receiver;
    loss.setFreeSpace(rangeM, receiver.elevationM - antennaElevationM, wavelengthM);
    loss.onFootprint = receiver.onFootprint;
    loss.launchSlope = plane.string.launchSlope();
    loss.terrainDb = Decibels.lossDb(filled(plane.terrainGain, DEEPEST_SHADOW_GAIN));
    if (plane.buildingsGain < 1) {
      loss.buildingsDb =
          Decibels.lossDb(filled(plane.buildingsGain, scatter.gain(turns, receiver.outdoorRangeM)));
    }
    if (groundReflection) {
      loss.groundDb = groundDb(loss.terrainDb, loss.buildingsDb);
    }
    double depthM = plane.string.lengthUnderM(plane.radial.treetops());
    if (depthM > 0) {
      double overGain = Math.min(1, wooded.gain(receiver) / plane.surfaceGain);
      loss.foliageDb = Decibels.lossDb(filled(Decibels.gain(foliage.lossDb(depthM)), overGain));
    }
    if (receiver.indoors) {
      loss.buildingsDb += outerWallDb + BuildingEntry.interiorDb(Math.max(0, rangeM - receiver.outdoorRangeM));
    }
    loss.lineOfSight = plane.string.isStraight() && depthM == 0 && !receiver.indoors;
  }

  /** The gain when a second way brings its share of the power that the first one loses. */
  private static double filled(double gain, double otherGain) {
    return gain + (1 - gain) * otherGain;
  }

  /**
   * Two rays over the plane that passes under the receiver and has the profile's mean elevation.
   *
   * <p>Over the smooth earth their loss adds to that of diffraction. A row of real edges at grazing
   * incidence is itself a reflecting plane, so there the two describe one thing and add as squares.
   */
  private double groundDb(double terrainDb, double buildingsDb) {
    GroundProfile ground = plane.radial.ground();
    double rangeM = plane.receiver.outdoorRangeM;
    double groundM = ground.elevationAtM(rangeM);
    double planeAtMastM = 2 * ground.meanElevationM(rangeM) - groundM;
    double twoRayDb =
        Decibels.lossDb(
            GroundReflection.meanGain(
                Math.max(mast.heightM(), antennaElevationM - planeAtMastM),
                plane.receiver.outdoorElevationM - groundM,
                rangeM,
                wavelengthM,
                mast.polarization() == Polarization.VERTICAL));
    double smoothness = 1 - plane.string.sharpness();
    if (twoRayDb <= 0) {
      return smoothness * twoRayDb;
    }
    double edgesDb = terrainDb + buildingsDb;
    double bothDb = Math.sqrt(twoRayDb * twoRayDb + edgesDb * (edgesDb + 2 * smoothness * twoRayDb));
    return Math.min(bothDb - edgesDb, Math.max(0, DEEPEST_SHADOW_DB - terrainDb));
  }
}
