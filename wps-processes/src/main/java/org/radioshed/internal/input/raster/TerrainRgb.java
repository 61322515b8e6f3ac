package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.radioshed.BadInputException;
import org.radioshed.internal.run.Notices;

/** Heights in metres packed into red, green and blue, in Mapbox's way or in Terrarium's. */
final class TerrainRgb implements RasterSource {
  private static final int SAMPLED_CELLS = 256;

  /** In a picture, one step of red between neighbours would be a cliff of 256 m or more. */
  private static final double ROUGHEST_M = 100;

  private final FileRaster bands;

  /**
   * Tells the encoding by the red band: heights on earth make it 0 to 2 in one and 84 to 162 in the
   * other.
   */
  TerrainRgb(FileRaster bands, Notices notices) {
    this.bands = bands;
    Rectangle all = bands.layout().cells();
    Rectangle sample =
        new Rectangle(
                (all.width - SAMPLED_CELLS) / 2,
                (all.height - SAMPLED_CELLS) / 2,
                SAMPLED_CELLS,
                SAMPLED_CELLS)
            .intersection(all);
    float[] red = bands.stored(sample, 0);
    float[] green = bands.stored(sample, 1);
    float[] blue = bands.stored(sample, 2);
    int[] known =
        IntStream.range(0, red.length).filter(i -> red[i] + green[i] + blue[i] > 0).toArray();
    boolean mapbox = Arrays.stream(known).allMatch(i -> red[i] <= 2);
    boolean terrarium = Arrays.stream(known).allMatch(i -> red[i] >= 84 && red[i] <= 162);
    boolean grey =
        known.length > 0
            && Arrays.stream(known).allMatch(i -> red[i] == green[i] && green[i] == blue[i]);
    float[] heightsM = read(sample);
    double stepM =
        IntStream.range(1, heightsM.length)
            .filter(i -> i % sample.width > 0)
            .mapToDouble(i -> Math.abs(heightsM[i] - heightsM[i - 1]))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    if (!bands.traits().bytes()
        || !(mapbox || terrarium)
        || grey
        || stepM > Math.max(ROUGHEST_M, bands.layout().cellM() / 2)) {
      throw new BadInputException(
          bands.subject()
              + " has "
              + bands.bands()
              + " bands, like a picture, but one band of heights or terrain-RGB is expected.");
    }
    if (known.length > 0) {
      notices.note(
          "Colours are read as terrain-RGB in the "
              + (mapbox ? "Mapbox" : "Terrarium")
              + " encoding.");
    }
  }

  @Override
  public Layout layout() {
    return bands.layout();
  }

  /** Black, which would be 10 km or more under the sea, is no-data. */
  @Override
  public float[] read(Rectangle window) {
    float[] heightsM = bands.stored(window, 0);
    float[] green = bands.stored(window, 1);
    float[] blue = bands.stored(window, 2);
    for (int i = 0; i < heightsM.length; i++) {
      double packed = 65_536.0 * heightsM[i] + 256.0 * green[i] + blue[i];
      double heightM = heightsM[i] <= 2 ? packed / 10 - 10_000 : packed / 256 - 32_768;
      heightsM[i] = RasterSource.isFiller(heightM) || heightM > 9000 ? Float.NaN : (float) heightM;
    }
    return heightsM;
  }

  @Override
  public void close() {
    bands.close();
  }
}
