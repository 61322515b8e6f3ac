package org.radioshed.internal.process;

import java.util.List;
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
    return inputsWith(ownInputs());
  }

  /** The inputs of a process that computes a map. */
  static List<Input<?>> inputsWith(List<Input<?>> own) {
    return Inputs.join(
        SceneInputs.DATA,
        TransmitterInputs.all(),
        own,
        AreaInputs.ALL,
        ModelInputs.ALL,
        SceneInputs.OPTIONS,
        FileInputs.ALL);
  }

  @Override
  public final List<Format> formats() {
    return List.of(Format.GEOTIFF);
  }

  @Override
  public final MapResult execute(Run run) {
    return prepare(run).result();
  }

  final MapJob prepare(Run run) {
    return new MapJob(run, quantity(run));
  }
}
