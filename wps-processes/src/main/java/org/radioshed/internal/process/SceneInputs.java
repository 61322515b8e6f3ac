package org.radioshed.internal.process;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
          BUILDINGS,
          BUILDINGS.asLayer(),
          FOLIAGE,
          FOLIAGE.asLayer(),
          CANOPY,
          CANOPY.asLayer());
  static final List<Input<?>> OPTIONS =
      List.of(
          DEM_UNIT, HEIGHT_ATTRIBUTE, BUILDING_HEIGHT, FOLIAGE_HEIGHT_ATTRIBUTE, FOLIAGE_HEIGHT);

  private SceneInputs() {}

  /** Opens the layers, which the run then closes, and checks that the sites stand on them. */
  static Layers open(Run run, Transmitters transmitters) {
    Double unitM =
        switch (run.get(DEM_UNIT)) {
          case AUTO -> null;
          case M -> 1.0;
          case FT -> Measure.FOOT_M;
        };
    Layers layers =
        new Layers(
            raster(
                run,
                DEM,
                source -> HeightLayer.dem(source.input(), source.data(), unitM, run.reading())),
            polygons(run, Cover.BUILDINGS, BUILDINGS, HEIGHT_ATTRIBUTE, BUILDING_HEIGHT),
            polygons(run, Cover.FOLIAGE, FOLIAGE, FOLIAGE_HEIGHT_ATTRIBUTE, FOLIAGE_HEIGHT),
            raster(
                run,
                CANOPY,
                source -> HeightLayer.canopy(source.input(), source.data(), run.reading())),
            transmitters,
            run.notices());
    layers.checkSites();
    return layers;
  }

  private static @Nullable HeightLayer raster(
      Run run, Input<Object> input, Function<Run.Source, HeightLayer> opener) {
    Run.Source source = run.source(input);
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
