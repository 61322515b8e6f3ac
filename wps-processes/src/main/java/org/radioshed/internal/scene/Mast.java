package org.radioshed.internal.scene;

/**
 * What the propagation depends on at the transmitting end. Sectors with equal masts share their
 * paths.
 *
 * @param heightM the antenna's height above the ground
 */
public record Mast(
    double lonDeg, double latDeg, double heightM, double frequencyMhz, Polarization polarization) {

  public LocalFrame frame() {
    return new LocalFrame(lonDeg, latDeg);
  }
}
