package org.radioshed.internal.cli.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;

/** Lights the map from the north-west. Level and unknown ground keep the legend's exact colours. */
final class Hillshade {
  static final Color LEVEL_GROUND = new Color(0xDCDCDC);
  // Stronger shading would pass for a change of value.
  private static final double MAX_SHADOW = 0.27;
  private static final double MAX_HIGHLIGHT = 0.15;
  private static final double SLOPE_GAIN = 2.2;

  private Hillshade() {}

  static void apply(BufferedImage map, MapContent content, Layout layout) {
    Relief relief = content.relief();
    // Differences over less than a cell would show the facets of a bilinear surface.
    double reachCells = Math.max(1, 1 / layout.pxPerCell());
    double reachM = reachCells * content.cellSizeM();
    for (int y = 0; y < map.getHeight(); y++) {
      double row = (y + 0.5) / layout.pxPerRow();
      for (int x = 0; x < map.getWidth(); x++) {
        double column = (x + 0.5) / layout.pxPerColumn();
        double hereM = relief.elevationM(column, row);
        double eastRiseM =
            riseM(
                relief.elevationM(column - reachCells, row),
                hereM,
                relief.elevationM(column + reachCells, row));
        double southRiseM =
            riseM(
                relief.elevationM(column, row - reachCells),
                hereM,
                relief.elevationM(column, row + reachCells));
        double facing = SLOPE_GAIN * (eastRiseM + southRiseM) / (Math.sqrt(2) * reachM);
        if (Double.isFinite(facing)) {
          map.setRGB(x, y, lit(map.getRGB(x, y), facing / Math.sqrt(1 + facing * facing)));
        }
      }
    }
  }

  /** One-sided where the ground ends, so that the edge of the map has no unshaded rim. */
  private static double riseM(double beforeM, double hereM, double afterM) {
    if (Double.isNaN(beforeM)) {
      return afterM - hereM;
    }
    return Double.isNaN(afterM) ? hereM - beforeM : (afterM - beforeM) / 2;
  }

  private static int lit(int rgb, double light) {
    double gain = 1 + light * (light < 0 ? MAX_SHADOW : MAX_HIGHLIGHT);
    int result = 0xFF;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int channel = (rgb >> shift) & 0xFF;
      result = (result << 8) | (int) Math.min(255, Math.round(channel * gain));
    }
    return result;
  }
}
