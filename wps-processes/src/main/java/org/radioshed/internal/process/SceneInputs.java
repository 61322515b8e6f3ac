package org.radioshed.internal.process;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Cover;
import org.radioshed.internal.input.HeightLayer;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.PolygonLayer;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.input.Transmitters;

/** The terrain, the buildings and the trees. */
final class SceneInputs {
  /** The unit of a DEM's values. */
  private enum DemUnit {
    AUTO,
    M,
    FT
  }

  private static final Range HEIGHT = new Range(Measure.LENGTH, 0.1, 1000);

  static final Input<Object> DEM =
      Input.data(
          "dem", Input.Kind.RASTER, "Elevation of the bare ground. Without it the ground is flat.");

  /** GeoServer decodes a raster input itself, and takes no zip or SRTM tile as one. */
  private static final Input<Object> DEM_FILE =
      Input.data(
          "demFile",
          Input.Kind.FILE,
          "Instead of dem, for WPS clients: an ASCII grid, or a zip of SRTM, GeoTIFF or ASCII tiles.");

  static final Input<Object> BUILDINGS =
      Input.data(
          "buildings",
          Input.Kind.TABLE,
          "Footprints, with a height above the ground or a number of storeys.");
  static final Input<Object> FOLIAGE =
      Input.data("foliage", Input.Kind.TABLE, "Woods as polygons, with a height.");
  static final Input<Object> CANOPY =
      Input.data("canopy", Input.Kind.RASTER, "Heights of the trees above the ground, in metres.");

  private static final Input<DemUnit> DEM_UNIT =
      Input.choice(
          "demUnit",
          List.of(DemUnit.values()),
          "Unit of the elevations; auto is metres unless the file says feet.");
  private static final Input<Boolean> DEM_IS_SURFACE =
      Input.flag(
          "demIsSurface",
          false,
          "Whether the elevations include roofs and treetops; buildings, foliage and canopy are then left out.");
  private static final Input<String> HEIGHT_ATTRIBUTE =
      Input.text(
          "heightAttribute",
          "Column of buildings that holds the height; add [ft] after it for feet.");
  private static final Input<Double> BUILDING_HEIGHT =
      Input.number(
          "buildingHeightM", HEIGHT, "Height of buildings that state none; 10 m if none is given.");
  private static final Input<String> FOLIAGE_HEIGHT_ATTRIBUTE =
      Input.text(
          "foliageHeightAttribute",
          "Column of foliage that holds the height; add [ft] after it for feet.");
  private static final Input<Double> FOLIAGE_HEIGHT =
      Input.number(
          "foliageHeightM", HEIGHT, "Height of woods that state none; 12 m if none is given.");

  static final List<Input<?>> DATA =
      List.of(
          DEM,
          DEM.asLayer(),
          DEM_FILE,
          BUILDINGS,
          BUILDINGS.asLayer(),
          FOLIAGE,
          FOLIAGE.asLayer(),
          CANOPY,
          CANOPY.asLayer());
  static final List<Input<?>> OPTIONS =
      List.of(
          DEM_UNIT,
          DEM_IS_SURFACE,
          HEIGHT_ATTRIBUTE,
          BUILDING_HEIGHT,
          FOLIAGE_HEIGHT_ATTRIBUTE,
          FOLIAGE_HEIGHT);

  private SceneInputs() {}

  /** Opens the layers, which the run then closes, and checks that the sites stand on them. */
  static Layers open(Run run, Transmitters transmitters) {
    Double unitM =
        switch (run.get(DEM_UNIT)) {
          case AUTO -> null;
          case M -> 1.0;
          case FT -> Measure.FOOT_M;
        };
    HeightLayer dem =
        raster(
            run,
            demSource(run),
            source -> HeightLayer.dem(source.input(), source.data(), unitM, run.reading()));
    Layers layers =
        run.get(DEM_IS_SURFACE)
            ? surface(run, dem, transmitters)
            : new Layers(
                dem,
                polygons(run, Cover.BUILDINGS, BUILDINGS, HEIGHT_ATTRIBUTE, BUILDING_HEIGHT),
                polygons(run, Cover.FOLIAGE, FOLIAGE, FOLIAGE_HEIGHT_ATTRIBUTE, FOLIAGE_HEIGHT),
                raster(
                    run,
                    run.source(CANOPY),
                    source -> HeightLayer.canopy(source.input(), source.data(), run.reading())),
                transmitters,
                run.notices());
    layers.checkSites();
    return layers;
  }

  private static Run.@Nullable Source demSource(Run run) {
    Run.Source source = run.source(DEM);
    Object file = run.find(DEM_FILE);
    if (source != null && file != null) {
      throw new BadInputException(
          "Both " + source.input() + " and demFile are given, but one is expected.");
    }
    return file == null ? source : new Run.Source(DEM_FILE.name(), file);
  }

  /** A surface model holds the buildings and trees already. */
  private static Layers surface(Run run, @Nullable HeightLayer dem, Transmitters transmitters) {
    if (dem == null) {
      throw new BadInputException("demIsSurface is true, but no dem is given.");
    }
    run.notices()
        .note("dem is a surface model, so antenna heights count from the roof or treetop beneath.");
    for (Input<Object> cover : List.of(BUILDINGS, FOLIAGE, CANOPY)) {
      if (run.find(cover) != null || run.find(cover.asLayer()) != null) {
        run.notices()
            .warn(cover.name() + " is not used, since demIsSurface says that the dem includes it.");
      }
    }
    return new Layers(dem, null, null, null, transmitters, run.notices());
  }

  private static @Nullable HeightLayer raster(
      Run run, Run.@Nullable Source source, Function<Run.Source, HeightLayer> opener) {
    HeightLayer layer = source == null ? null : opener.apply(source);
    if (layer != null) {
      run.onClose(layer::close);
    }
    return layer;
  }

  private static @Nullable PolygonLayer polygons(
      Run run, Cover cover, Input<Object> input, Input<String> attribute, Input<Double> height) {
    Run.Source source = run.source(input);
    return source == null
        ? null
        : new PolygonLayer(
            cover,
            source.input(),
            source.data(),
            run.find(attribute),
            run.find(height),
            run.reading());
  }
}
