package org.radioshed.internal.report.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.radioshed.internal.physics.Decibels;
import org.radioshed.internal.physics.FreeSpace;
import org.radioshed.internal.report.Target;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Transmitter;

/**
 * A reading, or a local mean of readings, of one transmitter.
 *
 * @param valueDb a signal in dBm or a loss in dB; NaN for a reading that was lost
 */
public record Measurement(Target target, int transmitter, double valueDb, boolean isLoss) {
  /**
   * The window of 2.1, in wavelengths, and the most that it may be without blurring the shadows.
   */
  private static final double WINDOW_WAVELENGTHS = 40;

  private static final double WIDEST_WINDOW_M = 30;

  /**
   * Averages out fast fading: readings of one transmitter at one height in one window become their
   * mean power.
   */
  public static List<Measurement> localMeans(
      List<Measurement> readings, List<Transmitter> transmitters) {
    Map<List<Object>, List<Measurement>> windows = new LinkedHashMap<>();
    for (Measurement reading : readings) {
      Mast mast = transmitters.get(reading.transmitter).mast();
      double windowM =
          Math.min(
              WIDEST_WINDOW_M, WINDOW_WAVELENGTHS * FreeSpace.wavelengthM(mast.frequencyMhz()));
      double[] xy = reading.from(mast);
      List<Object> key =
          List.of(
              reading.transmitter,
              reading.target.heightM(),
              reading.isLoss,
              reading.isLost(),
              Math.floor(xy[0] / windowM),
              Math.floor(xy[1] / windowM));
      windows.computeIfAbsent(key, absent -> new ArrayList<>()).add(reading);
    }
    return windows.values().stream().map(Measurement::mean).toList();
  }

  public boolean isLost() {
    return Double.isNaN(valueDb);
  }

  /** Its east and north in a mast's frame. */
  double[] from(Mast mast) {
    double[] xy = {target.lonDeg(), target.latDeg()};
    mast.frame().fromLonLat(xy);
    return xy;
  }

  /** It stands at the window's middle reading, which unlike a mean position is on the route. */
  private static Measurement mean(List<Measurement> window) {
    Measurement middle = window.get(window.size() / 2);
    double sign = middle.isLoss ? 1 : -1;
    double gain =
        window.stream()
            .mapToDouble(reading -> Decibels.gain(sign * reading.valueDb))
            .average()
            .orElseThrow();
    return new Measurement(
        middle.target, middle.transmitter, sign * Decibels.lossDb(gain), middle.isLoss);
  }
}
