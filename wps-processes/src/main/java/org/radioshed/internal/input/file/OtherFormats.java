package org.radioshed.internal.input.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the formats that are not read, and says how to turn each into one that is. */
public final class OtherFormats {
  private static final int SNIFFED_BYTES = 2000;
  private static final String LAYER = "Convert it to GeoPackage with QGIS or ogr2ogr.";
  private static final String RASTER = "Convert it to GeoTIFF with QGIS or gdal_translate.";
  private static final String SHEET = "Save it as xlsx or CSV, with no password.";
  private static final String PACKED = "Unpack it first.";

  /**
   * One format.
   *
   * @param start a regular expression for its first bytes; empty if only its extension tells
   * @param extensions those that no format that we read has
   */
  private record Format(String name, String start, String extensions, String wayOut) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "a MapInfo file",
              "(?i)\\s*(version\\s+\\d+\\s+(charset|delimiter|coordsys|columns)|!table)",
              "mif|mid|tab|map",
              LAYER),
          new Format(
              "a CAD drawing",
              "AC10\\d\\d|AutoCAD Binary|\\s*(999\\s[^\\n]*\\n[^\\n]*\\n\\s*)?0\\s+SECTION\\s",
              "dxf|dwg|dgn",
              LAYER),
          new Format("an Esri geodatabase", ".{4}Standard (Jet|ACE) DB", "gdb|gdbtable|mdb", LAYER),
          new Format("Esri JSON", "\\s*\\{.*\"geometryType\"\\s*:\\s*\"esri", "", LAYER),
          new Format("TopoJSON", "\\s*\\{.*\"type\"\\s*:\\s*\"Topology\"", "topojson", LAYER),
          new Format(
              "CityJSON",
              "\\s*\\{.*\"type\"\\s*:\\s*\"CityJSON\"",
              "",
              "Export its footprints and heights as GeoPackage."),
          new Format(
              "CityGML",
              "[^<]{0,9}<.*[<:]CityModel\\b",
              "",
              "Export its footprints and heights as GeoPackage."),
          new Format(
              "Overpass JSON",
              "\\s*\\{.*\"osm3s\"",
              "",
              "Ask Overpass for XML, or export GeoJSON."),
          new Format(
              "FlatGeobuf of another version than 3",
              "fgb.fgb",
              "",
              "Download it anew, or as GeoPackage."),
          new Format(
              "an o5m file", "\u00FF\u00E0\u0004o5", "o5m", "Convert it to .osm.pbf with osmium."),
          new Format("an OPL file", "", "opl", "Convert it to .osm.pbf with osmium."),
          new Format(
              "an Arrow file",
              "ARROW1",
              "arrow|feather",
              "Convert it to GeoParquet or GeoPackage."),
          new Format(
              "a store of map tiles",
              "PMTiles",
              "pmtiles|mbtiles|mvt",
              "Export it as GeoPackage or GeoTIFF with QGIS."),
          new Format("a point cloud", "LASF", "las|laz", "Make a GeoTIFF of it with PDAL or QGIS."),
          new Format(
              "an old or encrypted Office file", "\u00D0\u00CF\u0011\u00E0", "xls|xlsb", SHEET),
          new Format("an Excel 2003 XML sheet", "[^<]{0,9}<.*<Workbook\\b", "", SHEET),
          new Format("a PDF", "%PDF", "pdf", "Export the data from the program that made it."),
          new Format(
              "a web page",
              "(?i)[^<]{0,9}<(!doctype\\s+)?html",
              "",
              "The download may have failed."),
          new Format(
              "a Git LFS pointer",
              "version https://git-lfs",
              "",
              "Fetch the file with git lfs pull."),
          new Format(
              "an NMEA log",
              "\\$G[PNL][A-Z]{3},",
              "nmea",
              "Convert it to GPX or CSV with GPSBabel."),
          new Format(
              "a NetCDF or HDF file", "CDF[\u0001\u0002\u0005]|\u0089HDF", "nc|h5|hdf", RASTER),
          new Format("an Erdas image", "EHFA_HEADER", "img|ecw", RASTER),
          new Format("a JPEG 2000 image", ".{4}jP  ", "jp2", RASTER),
          new Format("a WebP image", "RIFF.{4}WEBP", "webp", "Convert it to PNG."),
          new Format(
              "a JPEG picture",
              "\u00FF\u00D8\u00FF",
              "jpe?g",
              "A picture holds no data that can be used."),
          new Format("a Surfer grid", "DS(AA\\s|BB|RB)", "grd", RASTER),
          new Format("an Arc/Info binary grid", "GRID1\\.2", "", RASTER),
          new Format("a SAGA grid", "", "sdat|sgrd|sg-grd-z", RASTER),
          new Format("an Idrisi raster", "", "rst|rdc", RASTER),
          new Format("an ER Mapper raster", "DatasetHeader Begin", "ers", RASTER),
          new Format("a Binary Terrain file", "binterr1", "bt", RASTER),
          new Format("a PCRaster map", "RUU CROSS SYSTEM", "", RASTER),
          new Format("a Vertical Mapper grid", "HGPC", "grc", RASTER),
          new Format("a USGS ASCII DEM", "", "dem", RASTER),
          new Format("a list of XYZ points", "", "xyz", RASTER),
          new Format(
              "a SPLAT! terrain file", "", "sdf", "Give the .hgt tile that it was made from."),
          new Format("a 7z archive", "7z\u00BC\u00AF", "7z", PACKED),
          new Format("a RAR archive", "Rar!\u001A", "rar", PACKED),
          new Format("a bzip2 archive", "BZh\\d1AY", "bz2", PACKED),
          new Format("an xz or Zstandard archive", "\u00FD7zXZ|\\(\u00B5/\u00FD", "xz|zst", PACKED),
          new Format("a tar archive", ".{257}ustar", "tar|tgz", PACKED));

  private OtherFormats() {}

  /** Refuses content whose first bytes show one of the formats. */
  public static void refuseByContent(Content content) {
    String head = content.head(SNIFFED_BYTES);
    for (Format format : FORMATS) {
      if (!format.start().isEmpty()
          && Pattern.compile(format.start(), Pattern.DOTALL).matcher(head).lookingAt()) {
        throw content.fault("it is " + describe(format));
      }
    }
  }

  /** For content that no reader took: refuses it if its first bytes or its name tell the format. */
  public static void refuse(Content content) {
    refuseByContent(content);
    among(List.of(content.fileName()))
        .ifPresent(
            format -> {
              throw content.fault("it is " + format);
            });
  }

  /** A sentence on the first of the formats that some file names show. */
  public static Optional<String> among(List<String> names) {
    return FORMATS.stream()
        .filter(format -> !format.extensions().isEmpty())
        .filter(
            format ->
                names.stream().anyMatch(name -> Content.hasExtension(name, format.extensions())))
        .findFirst()
        .map(OtherFormats::describe);
  }

  /** Refuses a format whose library is not on the class path, as in the GeoServer plugin. */
  public static void requireLibrary(
      Content content, String format, String className, String library) {
    if (!isOnClassPath(className)) {
      throw content.fault(
          "it is "
              + format
              + ", which needs the command line, or the library "
              + library
              + " on the class path. Or convert it to FlatGeobuf or GeoPackage.");
    }
  }

  public static boolean isOnClassPath(String className) {
    try {
      Class.forName(className, false, OtherFormats.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  private static String describe(Format format) {
    return format.name() + ", a format that is not read. " + format.wayOut();
  }
}
