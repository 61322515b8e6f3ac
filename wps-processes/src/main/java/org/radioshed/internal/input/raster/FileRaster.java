package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import org.radioshed.internal.run.Notices;

/** The raster of one file, whose stored numbers can be asked for band by band. */
interface FileRaster extends RasterSource {
  String subject();

  Samples samples();

  default int bands() {
    return 1;
  }

  /** Whether its last band only says where there is data. */
  default boolean hasAlpha() {
    return false;
  }

  /** A band's numbers as they are stored, with NaN where a mask hides them. The first band is 0. */
  float[] stored(Rectangle window, int band);

  @Override
  default float[] read(Rectangle window) {
    RasterSource.checkBands(subject(), bands());
    return samples().decode(stored(window, 0));
  }

  @Override
  default Traits traits() {
    return new Traits(samples().unit(), false, false, false);
  }

  @Override
  default RasterSource asHeights(Notices notices) {
    if (bands() == 2 && !hasAlpha()) {
      notices.warn(
          subject()
              + " has two bands, and the first is taken as the heights. If it is the other, take that out with gdal_translate -b 2.");
    }
    return bands() < 3 ? this : new TerrainRgb(this, notices);
  }
}
