package org.radioshed.internal.testdata;

import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A mast with three sectors, 120 degrees apart. */
record Site(
    String name, Coordinate position, double heightM, int firstAzimuthDeg, int downtiltDeg) {
  private static final double ABOVE_ROOF_M = 5;

  /** One site on a roof in the centre, one on a hillside over the west end and one at the works. */
  static List<Site> plan(Settlement settlement) {
    Coordinate centre = Valley.at(Valley.CENTRE_ALONG_M, 40);
    Prism roof =
        settlement.buildings().stream()
            .filter(
                building ->
                    building.heightM() < 30
                        && building.outline().getCoordinate().distance(centre) < 90)
            .max(Comparator.comparingDouble(Prism::heightM))
            .orElseThrow();
    return List.of(
        new Site(
            "centre",
            roof.outline().getInteriorPoint().getCoordinate(),
            roof.heightM() + ABOVE_ROOF_M,
            70,
            4),
        new Site("hill", Valley.at(470, 370), 30, 10, 5),
        new Site("works", Valley.at(2440, 0), 25, 10, 3));
  }
}
