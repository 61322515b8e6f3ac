package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.map.Quantity;

@DescribeProcess(
    title = "Radio coverage",
    description = "Maps the signal of the strongest transmitter over terrain, buildings and trees.")
final class CoverageProcess extends MapProcess {
  private static final Input<Quantity> QUANTITY =
      Input.choice(
          "quantity",
          List.of(Quantity.SIGNAL, Quantity.FIELD_STRENGTH),
          "What to map: the signal at an isotropic antenna in dBm, or the field strength in dBuV/m.");

  @Override
  List<Input<?>> ownInputs() {
    return List.of(QUANTITY);
  }

  @Override
  Quantity quantity(Run run) {
    return run.get(QUANTITY);
  }
}
