package org.radioshed.internal.process;

import java.util.List;
import org.radioshed.internal.input.Area;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.map.CoverageMap;
import org.radioshed.internal.map.Quantity;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.MapResult;
/** What the processes that give a raster have in common. */
abstract class MapProcess implements Operation {
  abstract Quantity quantity(Run run);

  /** The inputs that only this process has. */
  List<Input<?>> ownInputs() {
    return List.of();
  }

  @Override
  public final List<Input<?>> inputs() {
    return Inputs.join(
        SceneInputs.DATA, TransmitterInputs.all(), ownInputs(), AreaInputs.ALL, ModelInputs.ALL, SceneInputs.OPTIONS, FileInputs.ALL);
  }

  @Override
  public final List<Format> formats() {
    return List.of(Format.GEOTIFF);
  }

  @Override
  public final MapResult execute(Run run) {
    Quantity quantity = quantity(run);
    Transmitters transmitters = TransmitterInputs.read(run, quantity.needsPower());
    Layers layers = SceneInputs.open(run, transmitters);
    run.reading().columns().checkAllUsed();
    Area area = AreaInputs.read(run, layers);
    CoverageMap map =
        new CoverageMap(
            ModelInputs.study(run, layers), area.grid(), quantity, area.radiusM(), run.get(ModelInputs.RECEIVER_HEIGHT), run.progress());
    layers.report();
    map.cautions().forEach(run.notices()::warn);
    return new MapResult(area, quantity, map.values(), layers);
  }
}
