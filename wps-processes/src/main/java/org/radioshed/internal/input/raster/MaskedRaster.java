package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.tiff.TiffImage;

/** A raster without the cells that GDAL's .msk file beside it hides. */
final class MaskedRaster implements FileRaster {
  private final FileRaster raster;
  private final TiffImage mask;

  private MaskedRaster(FileRaster raster, TiffImage mask) {
    this.raster = raster;
    this.mask = mask;
  }

  /** The raster itself if it has no such file. It is closed if its mask cannot be used. */
  static FileRaster of(FileRaster raster, Content content) {
    try {
      TiffImage mask =
          content.neighbour(content.fileName() + ".msk").map(TiffImage::new).orElse(null);
      if (mask != null
          && (mask.columns() != raster.layout().columns()
              || mask.rows() != raster.layout().rows())) {
        mask.close();
        throw content.fault("the .msk file beside it is of another size.");
      }
      return mask == null ? raster : new MaskedRaster(raster, mask);
    } catch (BadInputException e) {
      raster.close();
      throw e;
    }
  }

  @Override
  public String subject() {
    return raster.subject();
  }

  @Override
  public Layout layout() {
    return raster.layout();
  }

  @Override
  public Samples samples() {
    return raster.samples();
  }

  @Override
  public int bands() {
    return raster.bands();
  }

  @Override
  public boolean hasAlpha() {
    return raster.hasAlpha();
  }

  @Override
  public Traits traits() {
    return raster.traits();
  }

  @Override
  public float[] stored(Rectangle window, int band) {
    float[] values = raster.stored(window, band);
    TiffImage.hide(values, mask.read(window, 0));
    return values;
  }

  @Override
  public void close() {
    raster.close();
    mask.close();
  }
}
