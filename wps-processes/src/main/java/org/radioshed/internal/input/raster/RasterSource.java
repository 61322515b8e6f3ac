package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.scene.PointMap;

/** One band of a raster, of heights or of class codes, that can be read a window at a time. */
public interface RasterSource extends AutoCloseable {
  /**
   * Where a raster's cells are.
   *
   * @param cellToWorld from column and row, with cell centres at whole numbers
   */
  record Layout(int columns, int rows, AffineTransform cellToWorld, ReferenceSystem crs) {
    public Rectangle cells() {
      return new Rectangle(columns, rows);
    }

    /** Roughly the width of a cell. */
    double cellM() {
      return Math.abs(cellToWorld.getScaleX()) * (crs.isGeographic() ? 111_000 : 1);
    }

    /** From column and row. */
    public PointMap toLonLat() {
      PointMap toWorld = xy -> cellToWorld.transform(xy, 0, xy, 0, xy.length / 2);
      return toWorld.andThen(Crs.toLonLat(crs));
    }
  }

  /**
   * What a raster says about its values.
   *
   * @param unit as it states it; empty if it does not
   * @param bytes whether they are whole numbers of at most 8 bits, with no scale
   * @param palette whether they are the indexes of colours
   * @param levelSea whether its format always has the sea's surface, and never its floor
   */
  record Traits(String unit, boolean bytes, boolean palette, boolean levelSea) {
    public static final Traits NONE = new Traits("", false, false, false);

    /** The length of the unit: 1 if none is stated, and NaN if it is no length. */
    public double unitM() {
      String name = unit.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
      if (name.matches(
          "|unknown|unspecified|none|elevation|height|(m|masl|m\\.?a\\.?s\\.?l\\.?|met(er|re)s?)( (?![x*/×]\\W*\\d|[*/]|s-1).*)?")) {
        return 1;
      } else if (name.matches("(.*\\W)?(ft|ftus|foot|feet)(\\W.*)?")) {
        return Measure.FOOT_M;
      }
      DoubleUnaryOperator length =
          Measure.LENGTH.from(name.replaceFirst("^([dcm])(?:eci|enti|illi)met(?:er|re)s?$", "$1m"));
      return length == null ? Double.NaN : length.applyAsDouble(1);
    }
  }

  Layout layout();

  /** The values in a window within the raster, row by row, with NaN for no-data. */
  float[] read(Rectangle window);

  default Traits traits() {
    return Traits.NONE;
  }

  /**
   * The raster as one of heights, which is closed in this one's place. Terrain-RGB is decoded; of
   * tiles, masks and pictures are left out and the coarser ones are interpolated.
   */
  default RasterSource asHeights(Notices notices) {
    return this;
  }

  @Override
  default void close() {}

  static void checkBands(String subject, int bands) {
    if (bands >= 3) {
      throw new BadInputException(
          subject
              + " has "
              + bands
              + " bands, like a picture, but one band of heights is expected.");
    }
  }

  /** Whether a value is one of the usual marks for no-data, which files often do not declare. */
  static boolean isFiller(double value) {
    return !(value > -9999 && value < 32767);
  }
}
