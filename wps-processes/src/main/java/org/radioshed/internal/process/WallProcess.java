package org.radioshed.internal.process;

import java.util.List;
import java.util.Locale;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.input.Field;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.Result;
import org.radioshed.internal.output.WallReport;
import org.radioshed.internal.physics.Construction;
import org.radioshed.internal.physics.Material;

@DescribeProcess(
    title = "Wall",
    description =
        "Gives the reflection and the transmission of a stack of lossy layers, at one angle or at all.")
final class WallProcess implements Operation {
  private static final Input<String> LAYERS =
      Input.text(
              "layers",
              "The layers between semicolons, each as real:loss:metres (the parts of its permittivity) or material:metres,"
                  + " or a whole wall such as brick, concrete, plasterboard, wood, glass or metal.")
          .mandatory();
  private static final Input<Double> FREQUENCY =
      Input.number("frequencyMhz", Field.FREQUENCY.range(), "Frequency of the wave.").mandatory();
  private static final Input<Double> ANGLE =
      Input.number(
          "angleDeg",
          new Range(Measure.ANGLE, 0, 90),
          "Angle from the normal; normal incidence, with a sweep of all angles, if none is given.");
  private static final Input<WallReport.Wave> POLARIZATION =
      Input.choice(
          "polarization",
          List.of(WallReport.Wave.values()),
          "TE has its electric field along the wall, and TM in the plane of incidence.");

  @Override
  public List<Input<?>> inputs() {
    return List.of(LAYERS, FREQUENCY, ANGLE, POLARIZATION);
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.JSON, Format.SVG);
  }

  @Override
  public Result execute(Run run) {
    Construction construction;
    try {
      construction = Construction.parse(run.get(LAYERS));
    } catch (IllegalArgumentException e) {
      throw Input.refusal("layers", run.get(LAYERS), String.valueOf(e.getMessage()));
    }
    double frequencyMhz = run.get(FREQUENCY);
    for (Material material : construction.extrapolatedAt(frequencyMhz)) {
      run.notices()
          .warn(
              "The figures for "
                  + material.name().toLowerCase(Locale.ROOT)
                  + " are extrapolated at this frequency.");
    }
    WallReport report =
        new WallReport(run.get(LAYERS), construction.at(frequencyMhz), run.get(POLARIZATION));
    return run.format() == Format.SVG ? report.svg(run.find(ANGLE)) : report.json(run.find(ANGLE));
  }
}
