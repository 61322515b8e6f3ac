package org.radioshed.internal.process;

import java.util.List;
import java.util.stream.IntStream;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.map.Reception;
import org.radioshed.internal.physics.FreeSpace;
import org.radioshed.internal.scene.Transmitter;

/** What counts as service: the receiver's threshold and its noise. */
final class ServiceInputs {
  static final Range LEVEL = new Range(Measure.POWER, -200, 50);

  static final Input<Double> THRESHOLD =
      Input.number("thresholdDbm", LEVEL, "Weakest signal that gives service.").withDefault("-100");

  private static final Input<Double> BANDWIDTH =
      Input.number(
              "bandwidthMhz",
              new Range(Measure.FREQUENCY, 1e-6, 10_000),
              "For sinr: noise bandwidth of the receiver.")
          .withDefault("10");

  private static final Input<Double> NOISE_FIGURE =
      Input.number(
              "noiseFigureDb",
              new Range(Measure.LOSS, 0, 60),
              "For sinr: noise figure of the receiver.")
          .withDefault("7");

  static final List<Input<?>> ALL = List.of(THRESHOLD, BANDWIDTH, NOISE_FIGURE);

  private ServiceInputs() {}

  static Reception read(Run run) {
    return new Reception(
        run.get(ModelInputs.RECEIVER_HEIGHT),
        run.get(THRESHOLD),
        FreeSpace.thermalNoiseDbm(run.get(BANDWIDTH)) + run.get(NOISE_FIGURE));
  }

  /**
   * Warns of carriers that overlap without being the same, since only the same ones are counted.
   */
  static void checkCarriers(Run run, List<Transmitter> transmitters) {
    double[] mhz =
        transmitters.stream().mapToDouble(t -> t.mast().frequencyMhz()).sorted().toArray();
    IntStream.range(1, mhz.length)
        .filter(
            i -> mhz[i] - mhz[i - 1] > 0.001 && mhz[i] - mhz[i - 1] < run.get(BANDWIDTH) - 0.001)
        .findFirst()
        .ifPresent(
            i ->
                run.notices()
                    .warn(
                        "The carriers at "
                            + BadInputException.shown(mhz[i - 1])
                            + " and "
                            + BadInputException.shown(mhz[i])
                            + " MHz are closer than bandwidthMhz, but only equal frequencies count as interference."));
  }
}
