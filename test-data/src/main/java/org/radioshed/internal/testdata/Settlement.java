package org.radioshed.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Decides what stands where: dense in the centre, thinning out along the valleys and up the slopes.
 */
final class Settlement {
  private static final Coordinate CENTRE = Valley.at(Valley.CENTRE_ALONG_M, 0);
  private static final Coordinate PARK = Valley.at(1690, -95);
  private static final Coordinate WORKS = Valley.at(2400, -20);
  private static final List<Coordinate> TOWERS =
      List.of(
          Valley.at(1290, 60), Valley.at(1560, 145), Valley.at(1400, -150), Valley.at(1800, 60));
  private static final Envelope LIMITS =
      new Envelope(20, Terrain.WIDTH_M - 20, 20, Terrain.HEIGHT_M - 20);
  private static final double MAX_SLOPE = 0.27;
  private static final double MIN_GAP_M = 2;

  private final Terrain terrain;
  private final Dice dice = new Dice(41);
  private final Architect architect = new Architect();
  private final List<Prism> buildings = new ArrayList<>();
  private final List<Polygon> parks = new ArrayList<>();
  private final Quadtree footprints = new Quadtree();

  Settlement(Terrain terrain, Streams streams) {
    this.terrain = terrain;
    Streets.blocks().forEach(this::develop);
    streams.trunks().forEach(this::lineWithHouses);
  }

  List<Prism> buildings() {
    return buildings;
  }

  List<Polygon> parks() {
    return parks;
  }

  boolean hasBuildingWithin(Geometry place, double distanceM) {
    Envelope reach = place.getEnvelopeInternal();
    reach.expandBy(distanceM);
    List<?> candidates = footprints.query(reach);
    return candidates.stream()
        .anyMatch(footprint -> place.isWithinDistance((Geometry) footprint, distanceM));
  }

  private void develop(Block block) {
    Coordinate at = block.centre();
    // People would rather live a long way along the valley than a short way up its side.
    double remotenessM = at.distance(CENTRE) + 6 * terrain.aboveFloorM(at) + dice.between(-60, 60);
    if (at.distance(PARK) < 105) {
      parks.add(block.outline());
    } else if (TOWERS.stream()
        .anyMatch(tower -> block.outline().contains(Shapes.FACTORY.createPoint(tower)))) {
      build(architect.tower(block, dice.between(42, 68)));
    } else if (at.distance(WORKS) < 240 && terrain.aboveFloorM(at) < 7) {
      build(List.of(architect.shed(block)));
    } else if (remotenessM < 540) {
      build(architect.perimeter(block, remotenessM < 330 ? 6 : 4));
    } else if (remotenessM < 740) {
      build(architect.terrace(block.side(0)));
      build(architect.terrace(block.side(2)));
    } else {
      for (int side : new int[] {0, 2, 1, 3}) {
        scatter(architect.houses(block.side(side)), (1500 - remotenessM) / 350);
      }
    }
  }

  private void lineWithHouses(LineString lane) {
    for (int i = 1; i < lane.getNumPoints(); i++) {
      LineSegment uphill = new LineSegment(lane.getCoordinateN(i - 1), lane.getCoordinateN(i));
      LineSegment downhill = new LineSegment(uphill.p1, uphill.p0);
      double share = (1650 - uphill.p0.distance(CENTRE) - 8 * terrain.aboveFloorM(uphill.p0)) / 400;
      scatter(architect.houses(uphill.offset(5)), share);
      scatter(architect.houses(downhill.offset(5)), share);
    }
  }

  private void scatter(List<Prism> houses, double share) {
    for (Prism house : houses) {
      if (dice.chance(Math.min(0.94, share))) {
        build(List.of(house));
      }
    }
  }

  /** Members of a group may touch each other, but nothing that already stands. */
  private void build(List<Prism> group) {
    for (Prism building : group.stream().filter(member -> fits(member.outline())).toList()) {
      buildings.add(building);
      footprints.insert(building.outline().getEnvelopeInternal(), building.outline());
    }
  }

  private boolean fits(Polygon outline) {
    return LIMITS.contains(outline.getEnvelopeInternal())
        && terrain.slope(outline.getCoordinate()) < MAX_SLOPE
        && !hasBuildingWithin(outline, MIN_GAP_M);
  }
}
