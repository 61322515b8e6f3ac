package org.radioshed.internal.input;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;

/** Opens a raster of heights, telling the format by the content. */
final class Rasters {
  private Rasters() {}

  /**
   * Opens it.
   *
   * @param source a path, {@link Content} or a coverage
   */
  static RasterSource open(String input, Object source, Reading reading) {
    if (source instanceof GridCoverage2D coverage) {
      return new CoverageRaster(input, coverage);
    } else if (source instanceof Path file) {
      return open(input, file, reading);
    } else if (source instanceof Content content) {
      return open(content, reading);
    }
    throw new BadInputException(input + " must be a raster, such as a GeoTIFF.");
  }

  private static RasterSource open(String input, Path file, Reading reading) {
    String subject = Content.subject(input, file);
    try (InputStream in = Files.newInputStream(Content.readable(subject, file))) {
      if (GeoTiffRaster.recognises(in.readNBytes(4))) {
        return GeoTiffRaster.open(subject, file, reading);
      }
    } catch (IOException e) {
      throw new BadInputException(subject + " cannot be read: " + BadInputException.reason(e));
    }
    return open(Content.ofFile(input, file), reading);
  }

  private static RasterSource open(Content content, Reading reading) {
    if (AsciiGrid.recognises(content)) {
      return AsciiGrid.read(content, reading);
    }
    throw content.fault("it is not a GeoTIFF or an ASCII grid.");
  }

  /** The reference system of a raster that states none. */
  static CoordinateReferenceSystem unstatedCrs(
      String subject, AffineTransform cellToWorld, Reading reading) {
    boolean degrees =
        Math.abs(cellToWorld.getTranslateX()) <= 360
            && Math.abs(cellToWorld.getTranslateY()) <= 90
            && Math.abs(cellToWorld.getScaleX()) < 0.1;
    CoordinateReferenceSystem given = reading.inputCrs();
    if (given != null && degrees == given instanceof GeographicCRS) {
      return given;
    } else if (degrees) {
      reading
          .notices()
          .warn(subject + " states no reference system, and was taken as longitude and latitude.");
      return Crs.LON_LAT;
    }
    throw new BadInputException(
        subject + " states no reference system. Give it as inputCrs, such as EPSG:25830.");
  }
}
