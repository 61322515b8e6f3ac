package org.radioshed.internal.input.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Archive;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.OtherFormats;
import org.radioshed.internal.input.file.Reading;

/** Opens a raster, telling the format by the content wherever that can tell. */
public final class Rasters {
  private static final String TILES = "tiff?|asc|hgt|dt[012]|" + Bil.EXTENSIONS;
  private static final int FOLDER_DEPTH = 3;

  private Rasters() {}

  public static RasterSource open(String input, GridCoverage2D coverage) {
    return new CoverageRaster(input, coverage);
  }

  /** Opens a file, or a folder of tiles. */
  public static RasterSource open(String input, Path path, Reading reading) {
    if (!Files.isDirectory(path)) {
      return open(Content.ofFile(input, path), reading);
    }
    List<Content> files = Content.ofFolder(input, path, FOLDER_DEPTH);
    List<TileSet.Candidate> tiles = new ArrayList<>();
    for (Content file :
        tiles(Content.subject(input, path), files, TILES + "|zip|(" + TILES + ")\\.gz")) {
      String within = path.relativize(file.file().orElseThrow()).toString().replace('\\', '/');
      tiles.add(
          new TileSet.Candidate(file.subject(), within, placed(file), () -> open(file, reading)));
    }
    return new TileSet(Content.subject(input, path), tiles, reading);
  }

  /** Opens some bytes, which may be an archive of tiles. */
  public static RasterSource open(Content content, Reading reading) {
    if (!Archive.recognises(content)) {
      return openPlain(content, reading, 0);
    }
    List<Content> files = Archive.unpack(content, reading);
    List<Content> mosaics = files.stream().filter(file -> file.hasExtension("vrt")).toList();
    if (files.size() == 1 || mosaics.size() == 1) {
      return openPlain((mosaics.isEmpty() ? files : mosaics).get(0), reading, 0);
    }
    List<TileSet.Candidate> tiles = new ArrayList<>();
    for (Content file : tiles(content.subject(), files, TILES + "|zip|gz")) {
      if (file.hasExtension("zip|gz")) {
        throw file.fault("it is an archive within an archive. Unpack it once.");
      }
      tiles.add(
          new TileSet.Candidate(
              file.subject(), file.location(), null, () -> openPlain(file, reading, 0)));
    }
    return new TileSet(content.subject(), tiles, reading);
  }

  /** A VRT or a PNG beside other rasters is most often an index or a preview of them. */
  private static List<Content> tiles(String subject, List<Content> files, String extensions) {
    return Stream.<Predicate<Content>>of(
            file -> file.hasExtension(extensions) || Bil.recognises(file),
            file -> file.hasExtension("vrt"),
            file -> file.hasExtension("png|pngraw"))
        .map(kind -> files.stream().filter(kind).toList())
        .filter(tiles -> !tiles.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    subject
                        + " holds "
                        + files.stream()
                            .filter(file -> file.fileName().equalsIgnoreCase("hdr.adf"))
                            .findFirst()
                            .map(
                                file ->
                                    "an Arc/Info binary grid, a format that is not read. Convert it to GeoTIFF.")
                            .or(
                                () ->
                                    OtherFormats.among(
                                        files.stream().map(Content::fileName).toList()))
                            .orElse("no GeoTIFF, ASCII grid, .hgt, BIL, DTED, VRT or PNG file.")));
  }

  /** A folder may hold a continent of SRTM, whose tiles are placed by their names. */
  private static RasterSource.@Nullable Layout placed(Content file) {
    if (file.hasExtension("hgt")) {
      return Hgt.layout(file.subject(), file.fileName(), file.length());
    } else if (!file.hasExtension("zip")) {
      return null;
    }
    try (ZipFile zip = new ZipFile(file.file().orElseThrow().toFile(), ISO_8859_1)) {
      // NASADEM's zips also hold a .num and a .swb file.
      List<? extends ZipEntry> rasters =
          zip.stream().filter(entry -> Content.hasExtension(entry.getName(), TILES)).toList();
      return rasters.size() == 1 && Content.hasExtension(rasters.get(0).getName(), "hgt")
          ? Hgt.layout(file.subject(), rasters.get(0).getName(), rasters.get(0).getSize())
          : null;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Opens a file that is no archive. The {@code depth} counts the VRTs that led to it. */
  static FileRaster openPlain(Content content, Reading reading, int depth) {
    return MaskedRaster.of(openByFormat(content, reading, depth), content);
  }

  private static FileRaster openByFormat(Content content, Reading reading, int depth) {
    if (content.length() == 0) {
      throw content.fault("it is empty.");
    } else if (GeoTiffRaster.recognises(content)) {
      return GeoTiffRaster.open(content, reading);
    } else if (content.hasExtension("hdr")) {
      throw content.fault("it is the header of a raw grid. Give the .bil or .flt file beside it.");
    } else if (Bil.recognises(content)) {
      return new Bil(content, reading);
    } else if (Dted.recognises(content)) {
      return new Dted(content);
    } else if (Vrt.recognises(content)) {
      return new Vrt(content, reading, depth);
    } else if (content.startsWith("\u0089PNG")) {
      return new PngTile(content, reading);
    } else if (AsciiGrid.recognises(content)) {
      return AsciiGrid.read(content, reading);
    } else if (content.startsWith("SQLite format 3")) {
      throw content.fault(
          "it is a GeoPackage or MBTiles, whose rasters are not read. Convert it to GeoTIFF with QGIS or gdal_translate.");
    }
    OtherFormats.refuse(content);
    if (Hgt.recognises(content)) {
      return new Hgt(content);
    }
    throw content.fault(
        "it is not a GeoTIFF, an ASCII grid, an SRTM .hgt file, BIL, DTED, a VRT or a PNG of terrain-RGB. If it is a raster, convert it to GeoTIFF with QGIS or gdal_translate.");
  }

  /** The reference system of a raster that states none. */
  static ReferenceSystem unstatedCrs(String subject, AffineTransform cellToWorld, Reading reading) {
    boolean degrees =
        Math.abs(cellToWorld.getTranslateX()) <= 360
            && Math.abs(cellToWorld.getTranslateY()) <= 90
            && Math.abs(cellToWorld.getScaleX()) < 0.1;
    ReferenceSystem given = reading.inputCrs();
    if (given != null && degrees == given.isGeographic()) {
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
