package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.Prj;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.tiff.GeoKeys;
import org.radioshed.internal.input.tiff.TiffImage;
import org.radioshed.internal.input.value.Measure;

/** A GeoTIFF, with what GDAL keeps in it or beside it: scale, offset, unit, no-data and a mask. */
final class GeoTiffRaster implements FileRaster {
  private static final int GDAL_METADATA_TAG = 42112;
  private static final int GDAL_NO_DATA_TAG = 42113;
  private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]+)");

  private static final Pattern UNITS_ITEM =
      Pattern.compile("name=\"(?:units|(?i:(?:z|vertical|elevation)_?units?))\"[^>]*>([^<]+)<");

  /** The EPSG codes of the vertical systems that are in feet. */
  private static final Set<String> IN_FEET =
      Set.of("5702", "5754", "6130", "6131", "6132", "6360", "8050", "8052", "8228");

  private final Content content;
  private final TiffImage image;
  private final Layout layout;
  private final Samples samples;

  private GeoTiffRaster(Content content, TiffImage image, Reading reading) throws Exception {
    this.content = content;
    this.image = image;
    GeoKeys keys = new GeoKeys(image.tags());
    SideCars beside = new SideCars(content, reading);
    AffineTransform cellToWorld =
        keys.cellToWorld()
            .or(beside::cellToWorld)
            .orElseThrow(
                () ->
                    new BadInputException(
                        subject()
                            + " is a TIFF with no position on the earth, but a GeoTIFF or a world file beside it is expected."));
    ReferenceSystem crs = statedCrs(keys, reading);
    layout =
        new Layout(
            image.columns(),
            image.rows(),
            cellToWorld,
            crs != null ? crs : beside.crs(cellToWorld));
    String gdal = image.tags().text(GDAL_METADATA_TAG);
    String noData = image.tags().text(GDAL_NO_DATA_TAG).strip();
    samples =
        beside.samples(
            new Samples(
                noData.isEmpty() ? Double.NaN : Samples.number(noData),
                Double.parseDouble(item(gdal, "scale", "1")),
                Double.parseDouble(item(gdal, "offset", "0")),
                item(
                    gdal,
                    "unittype",
                    verticalUnit(keys).isEmpty() ? unitInMetadata(gdal) : verticalUnit(keys))));
  }

  static boolean recognises(Content content) {
    return content.head(4).matches("II[*+]\0|MM\0[*+]");
  }

  static FileRaster open(Content content, Reading reading) {
    TiffImage image = new TiffImage(content);
    try {
      return new GeoTiffRaster(content, image, reading);
    } catch (Exception e) {
      image.close();
      throw image.unreadable(e);
    }
  }

  @Override
  public String subject() {
    return content.subject();
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public Samples samples() {
    return samples;
  }

  @Override
  public int bands() {
    return image.bands();
  }

  @Override
  public boolean hasAlpha() {
    return image.hasAlpha();
  }

  @Override
  public Traits traits() {
    return new Traits(
        samples.unit(), image.hasBytes() && !samples.isScaled(), image.hasPalette(), false);
  }

  @Override
  public float[] stored(Rectangle window, int band) {
    return image.read(window, band);
  }

  @Override
  public void close() {
    image.close();
  }

  private @Nullable ReferenceSystem statedCrs(GeoKeys keys, Reading reading) throws Exception {
    String about = subject() + ": its reference system";
    String modelType = keys.code(GeoKeys.MODEL_TYPE);
    String code = keys.code(modelType.equals("2") ? GeoKeys.GEOGRAPHIC_CRS : GeoKeys.PROJECTED_CRS);
    Matcher esri = ESRI_TEXT.matcher(keys.texts());
    // 32767 marks a system that is spelt out in the other keys.
    if (!code.matches("|0|32767")) {
      return Crs.decode(about, "EPSG:" + code);
    } else if (esri.find()) {
      return reading.crsOf(about, esri.group(1));
    } else if (!modelType.matches("[12]")) {
      return null;
    }
    try {
      return Crs.horizontal(
          subject(),
          new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
              .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(image.metadata())));
    } catch (GeoTiffException | FactoryException | RuntimeException e) {
      if (reading.inputCrs() == null) {
        throw unplaced(subject());
      }
      reading.notices().warn(about + " cannot be read, so inputCrs is used.");
      return reading.inputCrs();
    }
  }

  private static String verticalUnit(GeoKeys keys) {
    String unit = keys.code(GeoKeys.VERTICAL_UNITS);
    if (unit.matches("900[23]")
        || IN_FEET.contains(keys.code(GeoKeys.VERTICAL_CRS))
        || Prj.hasHeightsInFeet(keys.texts())) {
      return "ft";
    }
    return switch (unit) {
      case "", "0", "32767" -> "";
      case "9001" -> "m";
      case "1033" -> "cm";
      case "1025" -> "mm";
      default -> "EPSG:" + unit;
    };
  }

  /**
   * As in a raster that was converted from NetCDF. Anything but a length is about something else.
   */
  private static String unitInMetadata(String gdalMetadata) {
    Matcher item = UNITS_ITEM.matcher(gdalMetadata);
    return item.find() && Measure.LENGTH.from(item.group(1)) != null ? item.group(1) : "";
  }

  private static String item(String gdalMetadata, String role, String otherwise) {
    Matcher item = Pattern.compile("role=\"" + role + "\"[^>]*>([^<]+)<").matcher(gdalMetadata);
    return item.find() ? item.group(1).strip() : otherwise;
  }

  /** The message of GeoTools reads the same keys again, and can fail on them. */
  private static BadInputException unplaced(String subject) {
    return new BadInputException(
        subject
            + " has a position or a reference system that cannot be read. Give its EPSG code as inputCrs, or save it with one.");
  }
}
