package org.radioshed.internal.cli.picture;

import java.util.List;

/**
 * A site, in raster coordinates.
 *
 * @param azimuthsDeg its sectors, clockwise from the top of the raster; empty if omnidirectional
 */
public record Marker(String label, double column, double row, List<Double> azimuthsDeg) {
  public Marker {
    azimuthsDeg = List.copyOf(azimuthsDeg);
  }
}
