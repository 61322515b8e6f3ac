package org.radioshed.internal.process;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.radioshed.internal.input.Area;
import org.radioshed.internal.input.Crs;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.report.PointPredictions;

/** Where a map lies, and how fine it is. */
final class AreaInputs {
  static final Input<Double> RADIUS =
      Input.number(
          "radiusM",
          new Range(Measure.LENGTH, 1, PointPredictions.FARTHEST_M),
          "Reach of each transmitter; 100 km with bounds, or else 2 km, if none is given.");

  static final Input<String> BOUNDS =
      Input.text(
          "bounds",
          "Extent of the map as west,south,east,north: in degrees, in the units of crs, or with an EPSG code as a fifth item.");

  static final Input<Double> CELL_SIZE =
      Input.number(
          "cellSizeM",
          new Range(Measure.LENGTH, 0.1, 10_000),
          "Side of a cell; for at most 800 cells across if none is given.");

  static final Input<CoordinateReferenceSystem> CRS =
      Input.text(
          "crs",
          "EPSG code of the map; that of the DEM if it is in true metres, or else the local UTM zone, if none is given.",
          code -> Crs.decode("crs", code));

  static final List<Input<?>> ALL = List.of(RADIUS, BOUNDS, CELL_SIZE, CRS);

  private AreaInputs() {}

  static Area read(Run run, Layers layers) {
    return Area.of(
        new Area.Wish(run.find(RADIUS), run.find(BOUNDS), run.find(CELL_SIZE), run.find(CRS)),
        layers,
        run.reading());
  }
}
