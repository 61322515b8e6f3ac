package org.radioshed.internal.process;

import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.map.Quantity;

@DescribeProcess(
    title = "Path loss",
    description =
        "Maps the basic transmission loss, in dB between isotropic antennas, from the strongest transmitter.")
final class PathLossProcess extends MapProcess {
  @Override
  Quantity quantity(Run run) {
    return Quantity.PATH_LOSS;
  }
}
