package org.radioshed.internal.process;

import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.map.Quantity;

@DescribeProcess(
    title = "Terrain diffraction",
    description =
        "Maps the part of the path loss, in dB, that is due to hills and the curve of the earth.")
final class TerrainDiffractionProcess extends MapProcess {
  @Override
  Quantity quantity(Run run) {
    return Quantity.TERRAIN_DIFFRACTION;
  }
}
