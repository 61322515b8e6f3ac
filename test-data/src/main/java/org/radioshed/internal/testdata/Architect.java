package org.radioshed.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * Designs each kind of building. Neighbours in a row share their corner points exactly, so that
 * party walls neither overlap nor open up when coordinates are rounded.
 */
final class Architect {
  private static final double STOREY_M = 3.1;
  private static final double WING_DEPTH_M = 13;

  private final Dice dice = new Dice(31);

  /** A ring of buildings around a courtyard. */
  List<Prism> perimeter(Block block, int storeys) {
    Block court = block.inset(WING_DEPTH_M);
    List<Prism> ring = new ArrayList<>();
    for (int i = 0; i < block.corners().size(); i++) {
      List<LineSegment> walls = partyWalls(court.side(i));
      for (int k = 1; k < walls.size(); k++) {
        // Now and then a lot is the way into the courtyard.
        if (!dice.chance(0.06)) {
          ring.add(
              new Prism(
                  between(walls.get(k - 1), walls.get(k)), heightM(storeys + dice.whole(-1, 2))));
        }
      }
      LineSegment last = walls.get(walls.size() - 1);
      LineSegment next = partyWalls(court.side(i + 1)).get(0);
      ring.add(
          new Prism(
              Shapes.polygon(
                  last.p0, block.side(i).p1, next.p0, next.p1, court.side(i).p1, last.p1),
              heightM(storeys + dice.whole(0, 2))));
    }
    return ring;
  }

  /** A tower and a low hall, on an open square. */
  List<Prism> tower(Block block, double heightM) {
    LineSegment front = block.side(0);
    return List.of(
        new Prism(Shapes.lot(front, 10, 36, 16, 26), heightM),
        new Prism(Shapes.lot(front, 42, Math.max(58, front.getLength() - 10), 10, 36), heightM(3)));
  }

  Prism shed(Block block) {
    LineSegment front = block.side(0);
    return new Prism(
        Shapes.lot(
            front,
            dice.between(8, 16),
            front.getLength() - dice.between(8, 24),
            dice.between(5, 14),
            dice.between(26, 42)),
        dice.between(7, 12));
  }

  /** A row of joined houses to the left of a street. */
  List<Prism> terrace(LineSegment street) {
    int houses = (int) ((street.getLength() - 4) / 8.5);
    int storeys = dice.whole(2, 4);
    List<Prism> row = new ArrayList<>();
    for (int i = 0; i < houses; i++) {
      row.add(
          new Prism(Shapes.lot(street, 2 + 8.5 * i, 2 + 8.5 * (i + 1), 3, 10.5), heightM(storeys)));
    }
    return row;
  }

  /** Detached houses in their gardens, to the left of a street. */
  List<Prism> houses(LineSegment street) {
    int plots = (int) Math.round(street.getLength() / 21);
    List<Prism> row = new ArrayList<>();
    for (int i = 0; i < plots; i++) {
      double middleM = (i + 0.5) * street.getLength() / plots + dice.between(-2, 2);
      double halfWidthM = dice.between(4.5, 7);
      row.add(
          new Prism(
              Shapes.lot(
                  street,
                  middleM - halfWidthM,
                  middleM + halfWidthM,
                  dice.between(3, 9),
                  dice.between(8, 12)),
              dice.between(5.5, 9.5)));
    }
    return row;
  }

  private double heightM(int storeys) {
    return storeys * STOREY_M + dice.between(1, 2.5);
  }

  /** Walls from the street to the courtyard, along one side of it. */
  private static List<LineSegment> partyWalls(LineSegment courtSide) {
    double spanM = courtSide.getLength() - 8;
    int lots = Math.max(1, (int) Math.round(spanM / 18));
    List<LineSegment> walls = new ArrayList<>();
    for (int i = 0; i <= lots; i++) {
      double alongM = 4 + spanM * i / lots;
      walls.add(
          new LineSegment(
              Shapes.beside(courtSide, alongM, -WING_DEPTH_M),
              Shapes.beside(courtSide, alongM, 0)));
    }
    return walls;
  }

  private static Polygon between(LineSegment wall, LineSegment next) {
    return Shapes.polygon(wall.p0, next.p0, next.p1, wall.p1);
  }
}
