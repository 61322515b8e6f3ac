package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Field;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Receivers;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.LinkDrawing;
import org.radioshed.internal.output.LinkReport;
import org.radioshed.internal.output.Result;
import org.radioshed.internal.report.Link;
import org.radioshed.internal.report.PointPredictions;
import org.radioshed.internal.report.Target;

@DescribeProcess(
    title = "Link analysis",
    description =
        "For one path: the budget term by term, the Fresnel clearance, the worst obstacle, the heights that clear it,"
            + " and the loss in each model, as JSON or as a drawing.")
final class LinkProcess implements Operation {
  private static final Input<Double> RECEIVER_GAIN =
      Input.number(
              "rxGainDbi",
              Field.GAIN.range(),
              "Gain of the receiving antenna, less its feeder loss.")
          .withDefault("0");

  @Override
  public List<Input<?>> inputs() {
    return Inputs.join(
        SceneInputs.DATA,
        TransmitterInputs.all(),
        LinkInputs.ALL,
        List.of(
            RECEIVER_GAIN,
            ServiceInputs.THRESHOLD,
            ModelInputs.MODEL,
            ModelInputs.CALIBRATION,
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
  public Result execute(Run run) {
    Transmitters transmitters = TransmitterInputs.read(run, true);
    Receivers receivers = LinkInputs.readOne(run, transmitters);
    Layers layers = SceneInputs.open(run, transmitters);
    run.reading().columns().checkAllUsed();
    Study study = ModelInputs.study(run, layers);
    run.willUse(List.of(ModelInputs.modelName(run)));
    run.willUse(run.get(ModelInputs.COMPARE));
    Link link =
        Link.of(
            study,
            receivers.targets().get(0),
            ModelInputs.settings(run),
            run.get(ModelInputs.COMPARE),
            new Link.Receiving(run.get(RECEIVER_GAIN), run.get(ServiceInputs.THRESHOLD)),
            run.progress());
    if (link == null) {
      throw unserved(study, receivers.targets().get(0));
    }
    layers.report();
    study
        .model()
        .cautions(link.prediction().transmitter().mast(), link.prediction().distanceM())
        .forEach(run.notices()::warn);
    study.model().cautions(link.prediction().loss()).forEach(run.notices()::warn);
    if (link.hasAssumedClutter()) {
      run.notices()
          .warn(
              "The path is clear, so the loss under buildings is for street trees and vehicles that are in no layer. If there are none, set streetScatter to false.");
    }
    if (link.restsOnScatter()) {
      run.notices()
          .warn(
              "In a shadow this deep the signal is scatter from many directions, which narrow beams receive less of than the budget says.");
    }
    LinkReport report =
        new LinkReport(link, LinkInputs.name(receivers), ModelInputs.modelName(run));
    return run.format() == Format.SVG ? new LinkDrawing(report).draw() : report.json();
  }

  private static BadInputException unserved(Study study, Target target) {
    double[] xy = {target.lonDeg(), target.latDeg()};
    study
        .transmitters()
        .get(target.transmitters().stream().findFirst().orElse(0))
        .mast()
        .frame()
        .fromLonLat(xy);
    double distanceM = Math.hypot(xy[0], xy[1]);
    String receiver =
        "The receiver at lon "
            + BadInputException.shown(target.lonDeg())
            + ", lat "
            + BadInputException.shown(target.latDeg());
    return new BadInputException(
        distanceM >= 1 && distanceM <= PointPredictions.FARTHEST_M
            ? receiver + " is beyond the DEM."
            : receiver
                + " is "
                + Math.round(distanceM)
                + " m from the transmitter along the ground, but between 1 m and 300 km is expected.");
  }
}
