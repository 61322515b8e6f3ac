package org.radioshed.internal.cli.picture;

/** The ground under a raster, for the hillshade. */
@FunctionalInterface
public interface Relief {
  /** The elevation at raster coordinates, or NaN where it is unknown. Called for every pixel. */
  double elevationM(double column, double row);
}
