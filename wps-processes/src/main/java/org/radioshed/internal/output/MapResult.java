package org.radioshed.internal.output;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.radioshed.internal.input.Area;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.map.CoverageMap;
import org.radioshed.internal.map.Grid;
import org.radioshed.internal.map.Quantity;

/** A raster, with the layers that it was made from, which stay open until the run ends. */
public final class MapResult implements Result {
  private final Area area;
  private final Quantity quantity;
  private final Layers layers;
  private final Supplier<float[]> whole;
  private final Consumer<Consumer<float[]>> inBands;
  private float @Nullable [] values;
  private List<LineString> walls = List.of();

  public MapResult(Area area, Quantity quantity, float[] values, Layers layers) {
    this(area, quantity, layers, () -> values, rows -> rows.accept(values));
  }

  /** A raster that is computed when it is asked for, whole or band by band. */
  public MapResult(
      Area area,
      Quantity quantity,
      Layers layers,
      Supplier<float[]> whole,
      Consumer<Consumer<float[]>> inBands) {
    this.area = area;
    this.quantity = quantity;
    this.layers = layers;
    this.whole = whole;
    this.inBands = inBands;
  }

  public Area area() {
    return area;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** Row by row from the north-west, not copied. */
  public float[] values() {
    if (values == null) {
      values = whole.get();
    }
    return values;
  }

  /** Hands over the rows from north to south, several at a time. */
  void forEachBand(Consumer<float[]> rows) {
    if (values == null) {
      inBands.accept(rows);
    } else {
      rows.accept(values);
    }
  }

  /** Adds the walls, in longitude and latitude, that a picture of a floor shows. */
  public MapResult withWalls(List<LineString> lines) {
    walls = lines;
    return this;
  }

  public List<LineString> walls() {
    return walls;
  }

  public Layers layers() {
    return layers;
  }

  /** A coverage on the same array. It uses no JAI or ImageN type, so it serves every GeoServer. */
  public GridCoverage2D toCoverage() {
    Grid grid = area.grid();
    float[] values = values();
    WritableRaster raster =
        Raster.createWritableRaster(
            new PixelInterleavedSampleModel(
                DataBuffer.TYPE_FLOAT,
                grid.columns(),
                grid.rows(),
                1,
                grid.columns(),
                new int[] {0}),
            new DataBufferFloat(values, values.length),
            null);
    ComponentColorModel grey =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_GRAY),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_FLOAT);
    // A GeoTIFF writer looks for the category, and the map renderer for the property.
    double noData = CoverageMap.NO_DATA;
    Category unknown =
        new Category(
            Category.NODATA.getName(),
            new java.awt.Color(0, true),
            NumberRange.create(noData, noData));
    Map<String, Object> properties = new HashMap<>();
    CoverageUtilities.setNoDataProperty(properties, noData);
    return new GridCoverageFactory()
        .create(
            quantity.bandName(),
            new BufferedImage(grey, raster, false, null),
            new ReferencedEnvelope(grid.envelope(), area.crs()),
            new GridSampleDimension[] {
              new GridSampleDimension(quantity.bandName(), new Category[] {unknown}, null)
            },
            null,
            properties);
  }
}
