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
      throw new BadInputException(
          "The receiver is beyond the DEM, or is not between 1 m and 300 km from the transmitter.");
    }
    layers.report();
    study
        .model()
        .cautions(link.prediction().transmitter().mast(), link.prediction().distanceM())
        .forEach(run.notices()::warn);
    if (link.restsOnScatter()) {
      run.notices()
          .warn(
              "In a shadow this deep the signal is scatter from many directions, which narrow beams receive less of than the budget says.");
    }
    LinkReport report =
        new LinkReport(link, LinkInputs.name(receivers), ModelInputs.modelName(run));
    return run.format() == Format.SVG ? new LinkDrawing(report).draw() : report.json();
  }
}
