package org.radioshed.internal.input;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.raster.ArrayRaster;
import org.radioshed.internal.input.raster.CanopyCodes;
import org.radioshed.internal.input.raster.HeightUnit;
import org.radioshed.internal.input.raster.KeptWindow;
import org.radioshed.internal.input.raster.RasterSource;
import org.radioshed.internal.input.raster.SeaFloor;
import org.radioshed.internal.input.raster.UndeclaredFill;
import org.radioshed.internal.input.raster.Voids;
import org.radioshed.internal.run.Limits;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.run.Quota;
import org.radioshed.internal.scene.HeightGrid;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.PointMap;
import org.radioshed.internal.scene.Polarization;
import org.radioshed.internal.scene.Warp;

/** A DEM, a canopy raster or a raster of classes, read in the window that each mast needs. */
public final class HeightLayer implements AutoCloseable {
  private static final double WARP_SPACING_M = 1000;

  /**
   * Cells read around a window, for interpolation and for a profile's first sample past its end.
   */
  private static final int MARGIN_CELLS = 3;

  private static final int STRIP_CELLS = 1 << 22;
  private static final int LEAST_STRIP_ROWS = 256;

  /** A little over the highest ground on earth. */
  private static final float HIGHEST_M = 9000;

  private enum Kind {
    DEM,
    CANOPY,
    CLASSES
  }

  private final String subject;
  private final Kind kind;
  private final RasterSource source;
  private final boolean isDem;
  private final double unitM;
  private final Reading reading;
  private final PointMap lonLatToWorld;
  private final AffineTransform worldToCell;
  private final Map<Integer, BitSet> bridgedByRow = new HashMap<>();
  private final @Nullable SeaFloor seaFloor;

  private KeptWindow windows = new KeptWindow(this::readAnew);
  private @Nullable String gap;
  private UndeclaredFill.@Nullable Found fill;
  private boolean touched;

  private HeightLayer(
      String subject, RasterSource given, Kind kind, @Nullable Double unitM, Reading reading) {
    this.subject = subject;
    this.kind = kind;
    isDem = kind == Kind.DEM;
    this.reading = reading;
    RasterSource open = given;
    try {
      open = kind == Kind.CLASSES ? given : given.asHeights(reading.notices());
      source = open;
      this.unitM =
          unitM != null ? unitM : HeightUnit.statedM(subject, source, isDem, reading.notices());
      lonLatToWorld = Crs.fromLonLat(crs(), subject, reading.notices());
      worldToCell = source.layout().cellToWorld().createInverse();
      seaFloor = isDem ? seaFloor() : null;
    } catch (NoninvertibleTransformException | BadInputException e) {
      open.close();
      throw e instanceof BadInputException bad
          ? bad
          : new BadInputException(subject + " has cells of no size.");
    }
  }

  private @Nullable SeaFloor seaFloor() {
    String stated = reading.columns().setting("dem.below_zero").orElse("");
    if (!stated.matches("|land|sea")) {
      throw Messages.refusal("dem.below_zero in fieldMap", stated, "land or sea");
    }
    return stated.isEmpty() && source.traits().levelSea()
        ? null
        : new SeaFloor(
            source.layout(),
            this::readMetres,
            stated.isEmpty() ? null : Boolean.valueOf(stated.equals("sea")));
  }

  /**
   * A DEM, which is closed with the layer.
   *
   * @param unitM the length of its values' unit, if the user gave it
   */
  public static HeightLayer dem(
      String subject, RasterSource source, @Nullable Double unitM, Reading reading) {
    return new HeightLayer(subject, source, Kind.DEM, unitM, reading);
  }

  /** A raster of tree heights, in which no-data means no trees. Closing the layer closes it. */
  public static HeightLayer canopy(String subject, RasterSource source, Reading reading) {
    return new HeightLayer(subject, source, Kind.CANOPY, null, reading);
  }

  /** A raster of class codes, which are passed on as they are. Closing the layer closes it. */
  public static HeightLayer classes(String subject, RasterSource source, Reading reading) {
    return new HeightLayer(subject, source, Kind.CLASSES, 1.0, reading);
  }

  String subject() {
    return subject;
  }

  public ReferenceSystem crs() {
    return source.layout().crs();
  }

  /** The longitudes and latitudes that it covers. */
  Envelope lonLatBounds() {
    RasterSource.Layout layout = source.layout();
    return layout
        .toLonLat()
        .image(new Envelope(-0.5, layout.columns() - 0.5, -0.5, layout.rows() - 0.5));
  }

  /** The cells under a rectangle of a mast's frame; null if there are none. */
  @Nullable HeightGrid within(Mast mast, Envelope extentM) {
    PointMap toCells = frameToCells(mast);
    Rectangle window = window(toCells.image(extentM));
    if (window.isEmpty()) {
      return null;
    }
    float[] heightsM = kind == Kind.CLASSES ? read(window) : readSurface(window);
    if (kind == Kind.CANOPY) {
      CanopyCodes.clear(heightsM, subject, reading.notices());
    } else if (isDem && bridgeVoids(heightsM, window) && gap == null && extentM.getArea() > 0) {
      double[] site = {0, 0};
      toCells.apply(site);
      int[] cell = Voids.gapSeenFrom(site[0], site[1], heightsM, window);
      gap = cell == null ? null : place(cell[0], cell[1]);
    }
    touched = true;
    Envelope warped = new Envelope(extentM);
    warped.expandBy(WARP_SPACING_M);
    return new HeightGrid(
        heightsM, window.x, window.y, window.width, new Warp(toCells, warped, WARP_SPACING_M));
  }

  /**
   * Adds to a digest the cells that can affect the rectangles: those within them, and a margin from
   * which a void could be bridged or on which a building could stand.
   */
  void addTo(Fingerprint fingerprint, Map<Mast, Envelope> extentsM) {
    Envelope cells = new Envelope();
    extentsM.forEach((mast, extentM) -> cells.expandToInclude(frameToCells(mast).image(extentM)));
    cells.expandBy(Voids.WIDEST_CELLS);
    Rectangle window = window(cells);
    fingerprint.add(source.layout());
    if (!window.isEmpty()) {
      fingerprint.add(source, window, () -> readAnew(checked(window)));
      // What is computed under this digest must not be older than it.
      windows = new KeptWindow(this::readAnew);
    }
  }

  /** The height at one place; NaN if it is unknown. */
  public double heightAtM(double lonDeg, double latDeg) {
    HeightGrid grid =
        within(new Mast(lonDeg, latDeg, 0, 1, Polarization.VERTICAL), new Envelope(0, 0, 0, 0));
    return grid == null ? Double.NaN : grid.heightAtM(0, 0);
  }

  /** Metres, with the surface of any water in place of its floor. */
  private float[] readSurface(Rectangle window) {
    float[] heightsM = readMetres(window);
    if (isDem && fill == null) {
      fill = UndeclaredFill.find(heightsM, window).orElse(null);
    }
    if (seaFloor != null) {
      seaFloor.flood(heightsM, window);
    }
    return heightsM;
  }

  private float[] readMetres(Rectangle window) {
    float[] heights = read(window);
    for (int i = 0; i < heights.length; i++) {
      float value = heights[i];
      // Further marks for no-data, which as class codes would be in order.
      if (value <= -999 || value >= 8888) {
        value =
            value == -999 || value == -8888 || value == -9998 || value == 9999 || value == 8888
                ? Float.NaN
                : value;
        if (isDem && value * unitM > HIGHEST_M) {
          throw new BadInputException(
              subject
                  + " has a height of "
                  + Math.round(value * unitM)
                  + " m at "
                  + place(window.x + i % window.width, window.y + i / window.width)
                  + ", above all ground on earth. Set demUnit to ft if that is its unit, or state its unit, scale or no-data value in the file.");
        }
      }
      heights[i] = value * (float) unitM;
    }
    return heights;
  }

  private String place(int column, int row) {
    double[] at = {column, row};
    source.layout().toLonLat().apply(at);
    return String.format(Locale.ROOT, "lon %.5f, lat %.5f", Math.IEEEremainder(at[0], 360), at[1]);
  }

  private float[] read(Rectangle window) {
    return windows.read(checked(window));
  }

  private Rectangle checked(Rectangle window) {
    double cells = (double) window.width * window.height;
    reading.limits().check(Quota.RASTER_CELLS, cells, subject);
    Limits.checkMemory(
        4 * cells, "The window of " + subject, "Use a smaller radius or a coarser raster.");
    return window;
  }

  private float[] readAnew(Rectangle window) {
    float[] heights = new float[window.width * window.height];
    // In strips, so that the run can be cancelled and the decoder's own copies stay small.
    int rowsPerStrip = Math.max(LEAST_STRIP_ROWS, STRIP_CELLS / window.width);
    for (int row = 0; row < window.height; row += rowsPerStrip) {
      reading.heartbeat().run();
      float[] strip =
          source.read(
              new Rectangle(
                  window.x,
                  window.y + row,
                  window.width,
                  Math.min(rowsPerStrip, window.height - row)));
      System.arraycopy(strip, 0, heights, row * window.width, strip.length);
    }
    return heights;
  }

  /** Tells what was found in the windows that were read. */
  void report(Notices notices) {
    int bridged = bridgedByRow.values().stream().mapToInt(BitSet::cardinality).sum();
    if (bridged > 0) {
      int row =
          bridgedByRow.keySet().stream()
              .filter(key -> !Objects.requireNonNull(bridgedByRow.get(key)).isEmpty())
              .min(Integer::compare)
              .orElseThrow();
      notices.warn(
          subject
              + ": "
              + bridged
              + " void cells in the area were bridged from the ground around them. The first with no data is at "
              + place(Objects.requireNonNull(bridgedByRow.get(row)).nextSetBit(0), row)
              + ".");
    }
    if (gap != null) {
      notices.warn(
          subject
              + " has a gap with no data at "
              + gap
              + ". Paths across it take the unknown ground as a straight slope, and miss any hill there.");
    }
    if (fill != null) {
      String value = Messages.shown(Math.rint(10 * fill.valueM() / unitM) / 10);
      notices.warn(
          subject
              + " drops sheer to "
              + value
              + " at "
              + place(fill.column(), fill.row())
              + ", as if that meant no data, but does not declare it, so it is taken as a height. If it is no-data, say so in the file with gdal_edit.py -a_nodata "
              + value
              + ".");
    }
    if (seaFloor != null) {
      seaFloor.report(subject, notices);
    }
    if (!touched && !isDem) {
      notices.warn(subject + " does not overlap the area, so it has no effect.");
    }
  }

  @Override
  public void close() {
    source.close();
  }

  private PointMap frameToCells(Mast mast) {
    PointMap toLonLat = mast.frame()::toLonLat;
    PointMap toWorld = toLonLat.andThen(lonLatToWorld);
    if (crs().isGeographic()) {
      toWorld = toWorld.andThen(unwrapping(mast));
    }
    return toWorld.andThen(xy -> worldToCell.transform(xy, 0, xy, 0, xy.length / 2));
  }

  /**
   * Adds or subtracts 360 degrees so that longitudes do not jump near the mast, and match a raster
   * that runs from 0 to 360 or across 180.
   */
  private PointMap unwrapping(Mast mast) {
    RasterSource.Layout layout = source.layout();
    int axis = crs().isNorthFirst() ? 1 : 0;
    double[] middle = {layout.columns() / 2.0, layout.rows() / 2.0};
    layout.cellToWorld().transform(middle, 0, middle, 0, 1);
    double[] site = {mast.lonDeg(), mast.latDeg()};
    lonLatToWorld.apply(site);
    double siteLon = site[axis] + 360 * Math.rint((middle[axis] - site[axis]) / 360);
    return xy -> {
      for (int i = axis; i < xy.length; i += 2) {
        xy[i] += 360 * Math.rint((siteLon - xy[i]) / 360);
      }
    };
  }

  private Rectangle window(Envelope cells) {
    Rectangle all = source.layout().cells();
    cells.expandBy(MARGIN_CELLS);
    Envelope shared = cells.intersection(new Envelope(0, all.width - 1, 0, all.height - 1));
    if (shared.isNull() || Double.isNaN(shared.getArea())) {
      return new Rectangle();
    }
    int left = (int) shared.getMinX();
    int top = (int) shared.getMinY();
    return new Rectangle(
        left,
        top,
        (int) Math.ceil(shared.getMaxX()) - left + 1,
        (int) Math.ceil(shared.getMaxY()) - top + 1);
  }

  /**
   * Fills voids by interpolation. Where one reaches the window's edge a wider area is read, so that
   * its heights do not depend on the window. Returns whether any cell stays unknown.
   */
  private boolean bridgeVoids(float[] heightsM, Rectangle window) {
    Rectangle holes = Voids.bounds(heightsM, window);
    if (holes.isEmpty()) {
      return false;
    }
    holes.grow(1, 1);
    Rectangle around = new Rectangle(holes);
    if (!window.contains(holes)) {
      around.grow(Voids.WIDEST_CELLS, Voids.WIDEST_CELLS);
      around = around.intersection(source.layout().cells());
    }
    Limits.checkMemory(
        12.0 * around.width * around.height,
        "Bridging the voids of " + subject,
        "Use a smaller radius.");
    float[] bridged =
        window.contains(around) ? new float[around.width * around.height] : readSurface(around);
    ArrayRaster.copy(heightsM, window, bridged, around);
    Voids.bridge(bridged, around.width);
    Rectangle shared = holes.intersection(window);
    boolean isAnyLeft = false;
    for (int row = shared.y; row < shared.y + shared.height; row++) {
      for (int column = shared.x; column < shared.x + shared.width; column++) {
        int i = (row - window.y) * window.width + column - window.x;
        if (Float.isNaN(heightsM[i])) {
          heightsM[i] = bridged[(row - around.y) * around.width + column - around.x];
          bridgedByRow
              .computeIfAbsent(row, key -> new BitSet())
              .set(column, !Float.isNaN(heightsM[i]));
          isAnyLeft |= Float.isNaN(heightsM[i]);
        }
      }
    }
    return isAnyLeft;
  }
}
