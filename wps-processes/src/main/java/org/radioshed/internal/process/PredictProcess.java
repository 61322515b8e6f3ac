package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Receivers;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.PredictionTable;
import org.radioshed.internal.output.Result;
import org.radioshed.internal.report.PointPredictions;

@DescribeProcess(
    title = "Predict at points",
    description = "Gives each receiver its signal, its path loss and the parts of that loss.")
final class PredictProcess implements Operation {
  private static final Input<Object> RECEIVERS =
      Input.data(
          "receivers",
          Input.Kind.TABLE,
          "Points or a table with lon and lat, and perhaps height_m and transmitter; without that, the strongest serves.");

  @Override
  public List<Input<?>> inputs() {
    return Inputs.join(
        List.of(RECEIVERS, RECEIVERS.asLayer()),
        SceneInputs.DATA,
        TransmitterInputs.all(),
        ModelInputs.ALL,
        SceneInputs.OPTIONS,
        FileInputs.ALL);
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.GEOJSON, Format.CSV);
  }

  @Override
  public Result execute(Run run) {
    Transmitters transmitters = TransmitterInputs.read(run, true);
    Receivers receivers =
        Receivers.read(
            run.table(RECEIVERS),
            transmitters,
            run.get(ModelInputs.RECEIVER_HEIGHT),
            run.reading());
    if (receivers.table().columns().stream().anyMatch(column -> column.matches("(?i).*gain.*"))) {
      run.notices()
          .warn(
              "signal_dbm is for an isotropic receiver: the gain column of receivers is not applied.");
    }
    Layers layers = SceneInputs.open(run, transmitters);
    run.reading().columns().checkAllUsed();
    run.willUse(List.of(ModelInputs.modelName(run)));
    PointPredictions predictions =
        new PointPredictions(ModelInputs.study(run, layers), receivers.targets(), run.progress());
    layers.report();
    receivers.report(predictions, run.notices());
    return PredictionTable.of(receivers, predictions, run.notices()).write(run.format());
  }
}
