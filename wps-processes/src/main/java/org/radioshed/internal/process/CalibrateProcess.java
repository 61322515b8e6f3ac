package org.radioshed.internal.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Measurements;
import org.radioshed.internal.input.Notices;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.map.Progress;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.output.CalibrationReport;
import org.radioshed.internal.output.Document;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.Result;
import org.radioshed.internal.report.PointPredictions;
import org.radioshed.internal.report.Prediction;
import org.radioshed.internal.report.Target;
import org.radioshed.internal.report.calibration.DriveTest;
import org.radioshed.internal.report.calibration.Measurement;
import org.radioshed.internal.report.calibration.RangeLaw;
import org.radioshed.internal.report.calibration.Sample;
import org.radioshed.internal.report.calibration.Trial;

@DescribeProcess(
    title = "Calibrate",
    description =
        "Fits a model to a drive test, and reports the cross-validated error of every model. The JSON result is the"
            + " calibration that the other processes take.")
final class CalibrateProcess implements Operation {
  private static final int FEWEST_MEANS = 10;

  private static final Input<Object> MEASUREMENTS =
      Input.data(
          "measurements",
          Input.Kind.TABLE,
          "Points or a table with lon, lat, measured_dbm or measured_loss_db, and perhaps height_m and transmitter.");
  private static final Input<Double> FLOOR =
      Input.number(
          "floorDbm",
          ServiceInputs.LEVEL,
          "Signal below which the receiver lost its readings; the fit then allows for them.");
  private static final Input<Double> BLOCK =
      Input.number(
              "blockM",
              new Range(Measure.LENGTH, 100, 100_000),
              "Side of the squares that cross-validation holds out together.")
          .withDefault("100");
  private static final Input<Boolean> RESIDUALS =
      Input.flag(
          "residuals",
          true,
          "Whether to keep the kriged residuals, which correct the map near the measured routes.");

  @Override
  public List<Input<?>> inputs() {
    return Inputs.join(
        List.of(MEASUREMENTS, MEASUREMENTS.asLayer()),
        SceneInputs.DATA,
        TransmitterInputs.all(),
        List.of(
            FLOOR,
            BLOCK,
            RESIDUALS,
            ModelInputs.RECEIVER_HEIGHT,
            ModelInputs.MODEL,
            ModelInputs.COMPARE),
        ModelInputs.SETTINGS,
        SceneInputs.OPTIONS,
        FileInputs.ALL);
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.JSON, Format.SVG);
  }

  @Override
  public List<String> extraOutputs() {
    return List.of("calibration");
  }

  @Override
  public Result execute(Run run) {
    Transmitters transmitters = TransmitterInputs.read(run, true);
    Double floorDbm = run.find(FLOOR);
    List<Measurement> readings =
        Measurements.read(
            run.table(MEASUREMENTS),
            transmitters,
            run.get(ModelInputs.RECEIVER_HEIGHT),
            floorDbm != null,
            run.reading());
    Layers layers = SceneInputs.open(run, transmitters);
    run.reading().columns().checkAllUsed();
    run.willUse(List.of(run.get(ModelInputs.MODEL)));
    run.willUse(run.get(ModelInputs.COMPARE));
    Study study = ModelInputs.study(run, layers);
    DriveTest.Method method =
        new DriveTest.Method(
            floorDbm == null ? Double.NEGATIVE_INFINITY : floorDbm,
            run.get(BLOCK),
            run.get(RESIDUALS));
    DriveTest test =
        new DriveTest(study, ModelInputs.settings(run), withServers(readings, study, run), method);
    List<ModelName> models =
        Stream.concat(Stream.of(run.get(ModelInputs.MODEL)), run.get(ModelInputs.COMPARE).stream())
            .distinct()
            .toList();
    List<Trial> trials = new ArrayList<>();
    for (ModelName model : models) {
      Progress progress = run.progress().part(trials.size(), models.size());
      List<Sample> samples = test.samples(model, progress.between(0, 0.5));
      if (trials.isEmpty()) {
        check(test, samples, run.notices());
      }
      trials.add(test.trial(model, samples, progress.between(0.5, 1)));
    }
    layers.report();
    List<Sample> samples = trials.get(0).samples();
    CalibrationReport report =
        new CalibrationReport(
            test.calibration(trials.get(0)),
            transmitters.list(),
            readings.size(),
            method,
            RangeLaw.oneSlope(samples),
            RangeLaw.twoSlopes(samples),
            trials);
    Document json = report.json();
    return (run.format() == Format.SVG ? report.svg() : json).with("calibration", json);
  }

  /**
   * A reading that names no single transmitter is taken to be of the one predicted to be strongest.
   */
  private static List<Measurement> withServers(List<Measurement> readings, Study study, Run run) {
    List<Target> open =
        readings.stream()
            .map(Measurement::target)
            .filter(target -> target.transmitters().size() != 1)
            .toList();
    PointPredictions servers =
        new PointPredictions(study, open, fraction -> run.progress().report(0));
    if (!open.isEmpty() && study.transmitters().size() > 1) {
      run.notices()
          .warn(
              open.size()
                  + " measurements name no transmitter, and are taken to be of the strongest.");
    }
    List<Measurement> served = new ArrayList<>();
    int next = 0;
    for (Measurement reading : readings) {
      Target at = reading.target();
      Prediction strongest = at.transmitters().size() == 1 ? null : servers.get(next++);
      int server =
          strongest != null
              ? study.transmitters().indexOf(strongest.transmitter())
              : at.transmitters().stream().min(Integer::compare).orElse(0);
      served.add(
          new Measurement(
              new Target(at.lonDeg(), at.latDeg(), at.heightM(), Set.of(server)),
              server,
              reading.valueDb(),
              reading.isLoss()));
    }
    return served;
  }

  private static void check(DriveTest test, List<Sample> samples, Notices notices) {
    long heard = samples.stream().filter(sample -> !sample.isLost()).count();
    if (heard < FEWEST_MEANS) {
      throw new BadInputException(
          "measurements has readings at "
              + heard
              + " separate places with known ground, but at least "
              + FEWEST_MEANS
              + " are expected.");
    }
    if (samples.size() < test.localMeans()) {
      notices.warn(
          (test.localMeans() - samples.size())
              + " measured places are beyond the DEM, and are left out.");
    }
    if (samples.stream().map(Sample::block).distinct().count() < Trial.FOLDS) {
      notices.warn(
          "The measurements cover fewer than "
              + Trial.FOLDS
              + " blocks, so the cross-validated errors say little.");
    }
    long below =
        samples.stream().filter(sample -> sample.lossDb() > sample.mostLossDb() + 1e-6).count();
    if (below > 0) {
      notices.warn(below + " readings are below floorDbm, so it is too high.");
    }
    test.cautions().stream().sorted().forEach(notices::warn);
  }
}
