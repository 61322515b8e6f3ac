package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Limit;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.input.Receivers;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.model.rays.Ray;
import org.radioshed.internal.model.rays.RayModel;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.RayTable;
import org.radioshed.internal.output.Result;
import org.radioshed.internal.report.Prediction;
import org.radioshed.internal.report.RayPredictions;
import org.radioshed.internal.report.Target;
import org.radioshed.internal.scene.LocalFrame;

@DescribeProcess(
    title = "Ray paths",
    description =
        "Gives the paths from a transmitter to a receiver as 3D lines, each with its length, delay, loss and angles.")
final class RaysProcess implements Operation {
  /** Each keeps some hundreds of paths. */
  static final int MOST_RECEIVERS = 5000;

  static final Input<Double> DYNAMIC_RANGE =
      Input.number(
              "dynamicRangeDb",
              new Range(Measure.LOSS, 0, 200),
              "How far below the strongest path a diffracted or scattered one is kept.")
          .withDefault("40");

  @Override
  public List<Input<?>> inputs() {
    return inputsWith(List.of());
  }

  /** Those of a process that traces paths to points, about some of its own. */
  static List<Input<?>> inputsWith(List<Input<?>> own) {
    return Inputs.join(
        SceneInputs.DATA,
        TransmitterInputs.all(),
        LinkInputs.ALL,
        own,
        List.of(DYNAMIC_RANGE),
        ModelInputs.RAY_SETTINGS,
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
    Receivers receivers = LinkInputs.read(run, transmitters);
    RayPredictions traced = trace(run, transmitters, receivers.targets());
    receivers.report(traced.points(), run.notices());
    RayTable table =
        new RayTable(ModelInputs.settings(run).earthRadiusFactor() * LocalFrame.EARTH_RADIUS_M);
    int lines = 0;
    for (int row = 0; row < receivers.targets().size(); row++) {
      run.progress().report(0.9 + 0.1 * row / receivers.targets().size());
      Prediction prediction = traced.points().get(row);
      if (prediction != null) {
        for (Ray ray : traced.rays(prediction)) {
          table.add(row + 1, prediction, ray);
          lines++;
        }
        run.reading().limits().check(Limit.FEATURES, lines, "The list of paths");
      }
    }
    return table.write(run.format());
  }

  /** Takes nine tenths of the run's progress. */
  static RayPredictions trace(Run run, Transmitters transmitters, List<Target> targets) {
    if (targets.size() > MOST_RECEIVERS) {
      throw new BadInputException(
          "receivers has "
              + targets.size()
              + " rows, but at most "
              + MOST_RECEIVERS
              + " are expected.");
    }
    Layers layers = SceneInputs.open(run, transmitters);
    run.reading().columns().checkAllUsed();
    run.willUse(List.of(ModelName.RAYS));
    RayModel model = new RayModel(ModelInputs.settings(run));
    RayPredictions traced =
        new RayPredictions(
            ModelInputs.study(run, layers, model),
            model,
            targets,
            run.get(DYNAMIC_RANGE),
            run.progress().between(0, 0.9));
    layers.report();
    return traced;
  }
}
