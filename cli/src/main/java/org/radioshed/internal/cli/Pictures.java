package org.radioshed.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.radioshed.internal.cli.picture.MapContent;
import org.radioshed.internal.cli.picture.Marker;
import org.radioshed.internal.cli.picture.Relief;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.map.Grid;
import org.radioshed.internal.output.MapResult;
import org.radioshed.internal.output.Styles;
import org.radioshed.internal.scene.Footprints;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.PointMap;
import org.radioshed.internal.scene.Scene;
import org.radioshed.internal.scene.Transmitter;
import org.radioshed.internal.scene.Warp;

/** Gathers what a map's picture shows, in the raster's own columns and rows. */
final class Pictures {
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();
  private static final double WARP_SPACING_M = 1000;

  private Pictures() {}

  static MapContent content(MapResult map) {
    Grid grid = map.area().grid();
    List<Transmitter> transmitters = map.layers().transmitters().list();
    Mast mast = transmitters.get(0).mast();
    PointMap toRaster = grid.fromLonLat().andThen(grid::toRaster);
    PointMap fromRaster = grid::fromRaster;
    PointMap rasterToFrame = fromRaster.andThen(grid.toLonLat()).andThen(mast.frame()::fromLonLat);
    PointMap frameToLonLat = mast.frame()::toLonLat;
    Envelope cells = new Envelope(0, grid.columns(), 0, grid.rows());
    Envelope extentM = rasterToFrame.image(cells);
    extentM.expandToInclude(0, 0);
    Scene scene = map.layers().within(mast, extentM);
    Warp toFrame = new Warp(rasterToFrame, cells, Math.max(1, WARP_SPACING_M / grid.cellSizeM()));
    Warp fromFrame = new Warp(frameToLonLat.andThen(toRaster), extentM, WARP_SPACING_M);
    Relief relief =
        (column, row) -> {
          double[] xy = new double[2];
          toFrame.apply(column, row, xy);
          return scene.groundM(xy[0], xy[1]);
        };
    return new MapContent(
        title(transmitters),
        grid.columns(),
        grid.rows(),
        map.values(),
        grid.cellSizeM(),
        Styles.sld(map.quantity().styleName()),
        relief,
        polygons(scene.buildings(), fromFrame),
        polygons(scene.woods(), fromFrame),
        markers(transmitters, toRaster));
  }

  private static String title(List<Transmitter> transmitters) {
    java.util.DoubleSummaryStatistics mhz =
        transmitters.stream().mapToDouble(t -> t.mast().frequencyMhz()).summaryStatistics();
    String band =
        BadInputException.shown(mhz.getMin())
            + (mhz.getMax() > mhz.getMin() ? " to " + BadInputException.shown(mhz.getMax()) : "");
    return (transmitters.size() == 1
            ? transmitters.get(0).id()
            : transmitters.size() + " transmitters")
        + " at "
        + band
        + " MHz";
  }

  private static List<Marker> markers(List<Transmitter> transmitters, PointMap toRaster) {
    Map<List<Double>, List<Transmitter>> sites = new LinkedHashMap<>();
    transmitters.forEach(
        t ->
            sites
                .computeIfAbsent(
                    List.of(t.mast().lonDeg(), t.mast().latDeg()), at -> new ArrayList<>())
                .add(t));
    List<Marker> markers = new ArrayList<>();
    sites.forEach(
        (at, sectors) -> {
          double[] xy = {at.get(0), at.get(1), at.get(0), at.get(1) + 1e-5};
          toRaster.apply(xy);
          double northDeg = Math.toDegrees(Math.atan2(xy[2] - xy[0], xy[1] - xy[3]));
          List<Double> azimuthsDeg =
              sectors.stream()
                  .flatMapToDouble(t -> t.antenna().azimuthDeg().stream())
                  .mapToObj(deg -> deg + northDeg)
                  .toList();
          markers.add(new Marker(label(sectors), xy[0], xy[1], azimuthsDeg));
        });
    return markers;
  }

  /** What the sectors' ids have in common, or else the first of them. */
  private static String label(List<Transmitter> sectors) {
    String[] ids = sectors.stream().map(Transmitter::id).toArray(String[]::new);
    String common =
        org.apache.commons.lang3.StringUtils.getCommonPrefix(ids).replaceFirst("[-_# ]+$", "");
    return common.isEmpty() ? ids[0] : common;
  }

  private static List<Geometry> polygons(Footprints footprints, Warp toRaster) {
    List<Geometry> polygons = new ArrayList<>();
    double[] xy = new double[2];
    for (int p = 0; p < footprints.size(); p++) {
      LinearRing[] rings = new LinearRing[footprints.firstRing(p + 1) - footprints.firstRing(p)];
      for (int r = 0; r < rings.length; r++) {
        int ring = footprints.firstRing(p) + r;
        Coordinate[] corners =
            new Coordinate[footprints.firstVertex(ring + 1) - footprints.firstVertex(ring)];
        for (int i = 0, v = footprints.firstVertex(ring); i < corners.length; i++, v++) {
          toRaster.apply(footprints.eastM(v), footprints.northM(v), xy);
          corners[i] = new Coordinate(xy[0], xy[1]);
        }
        rings[r] = GEOMETRIES.createLinearRing(corners);
      }
      polygons.add(GEOMETRIES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
    }
    return polygons;
  }
}
