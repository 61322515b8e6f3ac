package org.radioshed.internal.process;

import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.map.Quantity;

@DescribeProcess(
    title = "Foliage loss",
    description = "Maps the part of the path loss, in dB, that is due to trees.")
final class FoliageLossProcess extends MapProcess {
  @Override
  Quantity quantity(Run run) {
    if (run.source(SceneInputs.FOLIAGE) == null && run.source(SceneInputs.CANOPY) == null) {
      run.notices().warn("Neither foliage nor canopy was given, so the foliage loss is zero.");
    }
    return Quantity.FOLIAGE_LOSS;
  }
}
