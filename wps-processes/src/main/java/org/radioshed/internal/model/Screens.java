package org.radioshed.internal.model;

import org.radioshed.internal.path.EdgeTrail;
import org.radioshed.internal.path.Outline;
import org.radioshed.internal.path.Radial;
import org.radioshed.internal.path.Surroundings;
import org.radioshed.internal.path.TautString;
import org.radioshed.internal.physics.MultipleEdges;

/** Diffraction over the ground and some of what stands on it, along a radial. */
final class Screens {
  final TautString string;
  final MultipleEdges edges;

  Screens(Surroundings around, double wavelengthM, Radial radial, Outline... outlines) {
    string =
        new TautString(
            new EdgeTrail(around.antennaElevationM(), wavelengthM, radial.ground(), outlines));
    edges = new MultipleEdges(wavelengthM);
  }

  /** The power gain relative to free space. */
  double gain(Receiver receiver) {
    return gain(receiver.outdoorRangeM, receiver.outdoorElevationM);
  }

  double gain(double rangeM, double elevationM) {
    string.pull(rangeM, elevationM);
    return edges.gain(
        string.size(),
        string.positionM(),
        string.bendRad(),
        string.clearanceM(),
        string.weight(),
        string.group(),
        string.lengthM());
  }
}
