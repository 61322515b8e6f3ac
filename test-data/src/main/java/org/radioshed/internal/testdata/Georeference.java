package org.radioshed.internal.testdata;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Puts the town on the Earth, astride a UTM zone's central meridian so that grid north is true
 * north.
 */
final class Georeference {
  private static final double WEST_M = 498_500;
  private static final double SOUTH_M = 5_500_000;
  private static final double STEPS_PER_DEGREE = 1e6;

  private final CoordinateReferenceSystem utm;
  private final MathTransform toLonLat;

  Georeference() throws FactoryException {
    utm = CRS.decode("EPSG:32632", true);
    toLonLat = CRS.findMathTransform(utm, CRS.decode("EPSG:4326", true));
  }

  ReferencedEnvelope bounds() {
    return new ReferencedEnvelope(
        WEST_M, WEST_M + Terrain.WIDTH_M, SOUTH_M, SOUTH_M + Terrain.HEIGHT_M, utm);
  }

  /** The geometry in longitude and latitude, rounded to about a decimetre as it is written. */
  Geometry lonLat(Geometry local) throws TransformException {
    Geometry result =
        JTS.transform(
            AffineTransformation.translationInstance(WEST_M, SOUTH_M).transform(local), toLonLat);
    for (Coordinate point : result.getCoordinates()) {
      point.x = Math.rint(point.x * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
      point.y = Math.rint(point.y * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
    result.geometryChanged();
    return result;
  }
}
